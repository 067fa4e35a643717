import {
  BOUND_KINDS,
  counted,
  describeGap,
  formatFacts,
  formatNumber,
  formatSeconds,
  formatShare,
  graphFact,
  hasExtension,
  inputRecord,
  STOPS,
  writeReport,
} from "@feedarc/cli-kit";
import { type FeedbackNodesOptions, type FeedbackNodesResult, formatPaceAnswer } from "@feedarc/feedback-nodes";
import { checkPaceId } from "@feedarc/feedback-nodes/internal";
import { feedbackNodes } from "@feedarc/feedback-nodes/node";
import { NODE_SEARCH_OPTIONS } from "@feedarc/feedback-nodes/options";
import type { Graph } from "@feedarc/graph-core";
import { pickOptions } from "@feedarc/graph-core/internal";
import type { AnalysisFlags } from "../analysis/flags.js";
import { prepare } from "../analysis/run.js";
import { PACE_EXTENSIONS } from "./node-extensions.js";
import { formatList, formatNode, LISTED, nodeColumns, noticeArcWeights, readNodeList } from "./node-list.js";

type Flags = AnalysisFlags & { keepNodes?: string; nodeWeight?: string; pace?: boolean };
type Live = FeedbackNodesOptions & { notice: (message: string) => void };

/** The result that `--json` prints. It prints and writes nothing. */
export async function answerFeedbackNodes(graph: Graph, flags: Flags, live: Live): Promise<FeedbackNodesResult> {
  if (flags.effort && flags.timeLimit) live.notice("--effort has no effect under --time-limit.");
  noticeArcWeights(graph, live.notice);
  const {
    feedbackNodes: removed,
    nodes,
    ...head
  } = await feedbackNodes(graph, {
    ...pickOptions<object>(NODE_SEARCH_OPTIONS, flags),
    keepNodes: await readNodeList(flags.keepNodes, graph),
    ...pickOptions<object>(NODE_SEARCH_OPTIONS, live),
  });
  return { ...head, input: inputRecord(flags), feedbackNodes: removed, nodes };
}

export async function runFeedbackNodes(path: string, flags: Flags): Promise<void> {
  const { graph, notice, run } = await prepare(path, flags, { extensions: PACE_EXTENSIONS, inputs: [flags.keepNodes] });
  if (flags.pace || flags.output?.some((file) => hasExtension(file, ...PACE_EXTENSIONS)))
    graph.ids.forEach(checkPaceId);
  const result = await run((live) => answerFeedbackNodes(graph, flags, { ...live, notice }));
  const pace = (): string => formatPaceAnswer(result);
  await writeReport(
    {
      json: result,
      table: nodeColumns(result.feedbackNodes),
      text: flags.pace ? pace() : summary(graph, result),
      files: Object.fromEntries(PACE_EXTENSIONS.map((extension) => [extension, pace])),
    },
    flags,
  );
}

function summary(graph: Graph, result: FeedbackNodesResult): string {
  const { feedbackNodes: removed, cost, lowerBound, boundKind, nodes } = result;
  const facts = [graphFact({ ...graph, weights: undefined })];
  if (removed.length === 0) facts.push(["Cost", "0 (optimal): the graph has no cycle"]);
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
