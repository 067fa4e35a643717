import { type BackboneOptions, type BackboneResult, backbone } from "@feedarc/analysis/node";
import type { GraphAnswer, GraphSource, Work } from "../definition.js";
import { withOriginalColumns, writeGraphFile } from "../output/graph-file.js";
import { graphFact } from "../text/answers.js";
import { formatProbabilities, probabilityTable } from "../text/lists.js";
import { counted, formatNumber } from "../text/numbers.js";
import { formatFacts } from "../text/table.js";

export const work: Work<GraphSource, BackboneOptions, GraphAnswer<BackboneResult>, { top?: number }> = {
  run: async ({ graph }, options) => ({ graph, result: await backbone(graph, options) }),
  outputs: {
    summary({ graph, result }, { top = 20 }) {
      const { arcs, feedbackArcs, nodes, cost } = result;
      const facts = [graphFact(graph)];
      facts.push(
        ["Backbone", `${counted(arcs.length, "arc")} on ${counted((nodes[0]?.level ?? -1) + 1, "level")}`],
        ["Skipped", `${counted(feedbackArcs.length, "arc")} that would close a cycle, of cost ${formatNumber(cost)}`],
      );
      if (result.stoppedBy === "signal") facts.push(["Search", "interrupted; the probabilities rest on fewer runs"]);

      return formatFacts(facts) + formatProbabilities(graph, feedbackArcs, top);
    },
    csv: ({ result }) => probabilityTable(result.arcs),
    graph: ({ graph, result }, delivery) =>
      writeGraphFile(withOriginalColumns(graph), { result, acyclic: "remove" }, delivery),
  },
};
