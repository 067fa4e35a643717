import { type FeedbackNodesOptions, type FeedbackNodesResult, formatPaceAnswer } from "@feedarc/feedback-nodes";
import { checkPaceId } from "@feedarc/feedback-nodes/internal";
import { feedbackNodes } from "@feedarc/feedback-nodes/node";
import type { Graph } from "@feedarc/graph-core";
import type { GraphAnswer, GraphSource, Work } from "../definition.js";
import { hasExtension } from "../output/paths.js";
import { BOUND_KINDS, describeGap, graphFact, noCycleFact, STOPS } from "../text/answers.js";
import { formatList, formatNode, LISTED, nodeColumns, noticeArcWeights } from "../text/nodes.js";
import { counted, formatNumber, formatSeconds, formatShare } from "../text/numbers.js";
import { formatFacts } from "../text/table.js";
import { PACE_EXTENSIONS } from "./definition.js";

interface Display {
  pace?: boolean;
  output?: string | string[];
}

export const work: Work<GraphSource, FeedbackNodesOptions, GraphAnswer<FeedbackNodesResult>, Display> = {
  async run({ graph }, options, { pace, output = [] }) {
    if (pace || [output].flat().some((file) => hasExtension(file, ...PACE_EXTENSIONS))) graph.ids.forEach(checkPaceId);
    noticeArcWeights(graph, options.context.notify);
    return { graph, result: await feedbackNodes(graph, options) };
  },
  outputs: {
    summary: ({ graph, result }) => summary(graph, result),
    csv: ({ result }) => nodeColumns(result.feedbackNodes),
    pace: ({ result }) => formatPaceAnswer(result),
  },
};

function summary(graph: Graph, result: FeedbackNodesResult): string {
  const { feedbackNodes: removed, cost, lowerBound, boundKind, nodes } = result;
  const facts = [graphFact({ ...graph, weights: undefined })];
  if (removed.length === 0) facts.push(noCycleFact(result));
  else {
    const share = formatShare(removed.length / graph.nodeCount);
    const argument = boundKind === "cycle-packing" ? "a packing of cycles and cliques" : BOUND_KINDS[boundKind];
    facts.push(
      ["Feedback", `removing ${counted(removed.length, "node")} (${share} of all) breaks every cycle`],
      ["Cost", `${formatNumber(cost)} (${describeGap(result)})`],
      ["Lower bound", `no answer costs less than ${formatNumber(lowerBound)}, by ${argument}`],
    );
  }
  facts.push(
    ["Levels", `${formatNumber((nodes[0]?.level ?? -1) + 1)}, among the ${counted(nodes.length, "kept node")}`],
    ["Search", `seed ${result.seed}, ${formatSeconds(result.seconds)}, ${STOPS[result.stoppedBy]}`],
  );
  return formatFacts(facts) + formatList("Feedback nodes", removed.slice(0, LISTED).map(formatNode), removed.length);
}
