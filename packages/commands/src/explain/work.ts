import { type ExplainOptions, type ExplainResult, explain } from "@feedarc/analysis/node";
import { withoutGraphOptions } from "@feedarc/graph-core/internal";
import type { GraphAnswer, GraphSource, Work } from "../definition.js";
import { describeGap, graphFact, ofWhatWasRead } from "../text/answers.js";
import { cycleTable, formatCycles } from "../text/lists.js";
import { counted, formatNumber } from "../text/numbers.js";
import { formatFacts } from "../text/table.js";
import { type Alternatives, formatAlternatives, withAlternativeColumns, withAlternatives } from "./alternatives.js";

export const work: Work<GraphSource, ExplainOptions, GraphAnswer<ExplainResult & Alternatives>, { top?: number }> = {
  async run({ graph }, { result: stored, ...search }) {
    // The graph is chosen already, and must not be chosen again by what the result records.
    const result = stored && { feedbackArcs: stored.feedbackArcs, options: withoutGraphOptions(stored.options ?? {}) };
    return {
      graph,
      result: await withAlternatives(graph, search, (options) => explain(graph, { ...options, result })),
    };
  },
  outputs: {
    summary({ graph, result }, { top = Infinity }) {
      const { cost, lowerBound, optimal = false, feedbackArcs } = result;
      if (feedbackArcs.length === 0) {
        return formatFacts([graphFact(graph), ["Feedback", `none: the graph has no cycle${ofWhatWasRead(result)}`]]);
      }
      const gap = lowerBound === undefined ? "" : ` (${describeGap({ ...result, lowerBound, optimal })})`;
      const feedback = `${counted(feedbackArcs.length, "arc")} of cost ${formatNumber(cost)}${gap}`;
      const facts = formatFacts([graphFact(graph), ["Feedback", feedback]]);
      return `${facts}\n${formatCycles(graph, feedbackArcs, top)}${formatAlternatives(graph, result, top)}`;
    },
    csv: ({ result }) => withAlternativeColumns(cycleTable(result.feedbackArcs), result),
  },
};
