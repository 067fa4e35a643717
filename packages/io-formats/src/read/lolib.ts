// LOLIB: perhaps a title, then n, then an n-by-n matrix with line breaks anywhere. The diagonal is no part of it.
import type { Collector } from "../input/collector.js";
import { addEntry, countFrom, linesOf, wordsOf } from "./lines.js";

export function readLolib(text: string, collector: Collector): void {
  const { report } = collector;
  let size: number | undefined;
  let cells = 0;
  for (const line of linesOf(text, report)) {
    if (/^[#%]/.test(line) || (size === undefined && /[A-Za-z]/.test(line))) continue;
    for (const word of wordsOf(line)) {
      if (size === undefined) {
        size = countFrom(word, "rows", report);
        collector.checkClaim(size);
        continue;
      }
      const source = Math.floor(cells / size);
      const target = cells++ % size;
      if (word === "0") continue;
      if (source !== target) addEntry(collector, source, target, word);
      else if (Number(word) !== 0) report.quiet.leaveOut("diagonal", "value(s) on the diagonal, which LOLIB ignores");
    }
  }
  size ??= countFrom(undefined, "rows", report);
  collector.checkCount(cells, size * size, "matrix value");
  if (size <= 3 && !collector.options.format) {
    report.assume("layout", "read as a LOLIB matrix under its size. If the rows are arcs, remove the first line.");
  }
  collector.nodes.addNumbered(size);
}
