import { type GraphInput, type IdOf, openGraph } from "@feedarc/graph-core";
import { checkOptions } from "@feedarc/graph-core/internal-options";
import { type FoundNodes, findNodes } from "./find.js";
import { FEEDBACK_NODES_OPTIONS, type FeedbackNodesOptions } from "./options.js";
import { listedNodes, nodeProblem } from "./problem.js";
import { buildResult } from "./result.js";
import type { FeedbackNodesResult } from "./schema.js";

/** The fewest or lightest nodes whose removal breaks every cycle, with a lower bound. It runs on the calling thread. */
export async function feedbackNodes<Input extends GraphInput>(
  input: Input,
  given: FeedbackNodesOptions = {},
): Promise<FeedbackNodesResult<IdOf<Input>>> {
  const checked = checkOptions(FEEDBACK_NODES_OPTIONS, given);
  const options = { ...checked, keepNodes: listedNodes(checked.keepNodes) };
  const opened = openGraph(input, options);
  const { graph } = opened;
  const problem = nodeProblem(graph, options);
  const withTextIds = (soFar: FoundNodes) =>
    buildResult({ graph, ids: graph.ids }, problem, soFar, options) as FeedbackNodesResult;
  const onCheckpoint = options.onCheckpoint && ((soFar: FoundNodes) => checked.onCheckpoint?.(withTextIds(soFar)));
  const found = await findNodes(problem, { ...options, onCheckpoint });
  return buildResult(opened, problem, found, options) as FeedbackNodesResult<IdOf<Input>>;
}
