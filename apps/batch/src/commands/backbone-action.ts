import { backbone } from "@feedarc/analysis/node";
import { counted, formatFacts, formatNumber, withOriginalColumns } from "@feedarc/cli-kit";
import { formatGraph, writeFormatOf } from "@feedarc/io-formats";
import { BACKBONE_FORMATS, type ProbabilityFlags } from "../analysis/flags.js";
import { deliver, importanceOptions, prepare } from "../analysis/run.js";
import { formatProbabilities, graphFact, probabilityTable } from "../analysis/text.js";

export async function runBackbone(path: string, flags: ProbabilityFlags): Promise<void> {
  const { graph, notice, run } = await prepare(path, flags, { extensions: BACKBONE_FORMATS });
  const result = await run((live) => backbone(graph, { ...importanceOptions(flags), ...live }));
  const { arcs, feedbackArcs, nodes, cost } = result;
  const facts = [graphFact(graph)];
  facts.push(
    ["Backbone", `${counted(arcs.length, "arc")} on ${counted((nodes[0]?.level ?? -1) + 1, "level")}`],
    ["Skipped", `${counted(feedbackArcs.length, "arc")} that would close a cycle, of cost ${formatNumber(cost)}`],
  );
  if (result.stoppedBy === "signal") facts.push(["Search", "interrupted; the probabilities rest on fewer runs"]);
  const asGraph = (extension: string) => () =>
    formatGraph(withOriginalColumns(graph), writeFormatOf(`backbone${extension}`), {
      result,
      acyclic: "remove",
      onNotice: notice,
    });
  await deliver(
    {
      json: result,
      table: probabilityTable(arcs),
      text: formatFacts(facts) + formatProbabilities(graph, feedbackArcs, flags.top ?? 20),
      files: Object.fromEntries(BACKBONE_FORMATS.map((extension) => [extension, asGraph(extension)])),
    },
    flags,
  );
}
