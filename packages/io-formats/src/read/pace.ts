// PACE 2022: `nodes arcs 0`, then the successors of node i on the i-th line, which may be empty.
import type { Collector } from "../input/collector.js";
import { countFrom, linesOf, numberedNode, wordsOf } from "./lines.js";

export function readPace(text: string, collector: Collector): void {
  const { report } = collector;
  let size: number | undefined;
  let arcs = 0;
  let source = 0;
  for (const line of linesOf(text, report)) {
    if (/^[%#]/.test(line) || (size === undefined && line === "")) continue;
    const words = wordsOf(line);
    if (size === undefined) {
      size = countFrom(words[0], "nodes", report);
      arcs = countFrom(words[1], "arcs", report);
      if (Number(words[2] ?? 0) !== 0)
        throw report.error("a PACE header ends in 0. METIS files with weights are not read.");
      collector.checkClaim(size, arcs);
      continue;
    }
    if (source >= size && line !== "") {
      throw report.error(`there are more lines than the ${size} nodes. Each line counts, even an empty one.`);
    }
    for (const word of words) collector.add(source, numberedNode(word, size, collector));
    source++;
  }
  size ??= countFrom(undefined, "nodes", report);
  collector.checkCount(collector.arcCount, arcs, "arc");
  collector.nodes.addNumbered(size);
}
