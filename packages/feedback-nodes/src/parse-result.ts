import { InputError } from "@feedarc/graph-core";
import { type FeedbackNodesResult, SCHEMA } from "./schema.js";

const isId = (value: unknown): boolean => typeof value === "string" || typeof value === "number";

/** Checks the shape of a result that was read from JSON. `verifyFeedbackNodes` checks its claims. */
export function checkShape(value: unknown): FeedbackNodesResult {
  const result = value as FeedbackNodesResult;
  if (result?.schema !== SCHEMA) {
    throw new InputError(
      String(result?.schema).startsWith("feedarc.feedback-nodes/")
        ? `The result has the format ${result.schema}, and this version reads ${SCHEMA}. Upgrade feedarc.`
        : `The result's "schema" is not "${SCHEMA}". Write one with feedarc feedback-nodes -o result.json.`,
    );
  }
  const { graph, cost, lowerBound, feedbackNodes, nodes, options } = result;
  const { keepNodes = [], nodeWeight = "" } = options ?? {};
  const listOf = <Item>(list: readonly Item[], fits: (item: Item) => boolean): boolean =>
    Array.isArray(list) && list.every(fits);
  const shapes = {
    '"graph" lacks its counts': typeof graph?.nodes === "number" && typeof graph.arcs === "number",
    '"cost" or "lowerBound" is not a number': typeof cost === "number" && typeof lowerBound === "number",
    '"feedbackNodes" is not a list of nodes with ids': listOf(feedbackNodes, (node) => isId(node?.id)),
    '"nodes" is not a list of ids and levels': listOf(nodes, (node) => isId(node?.id) && Number.isInteger(node.level)),
    '"options.keepNodes" is not a list of ids': listOf(keepNodes as unknown[], isId),
    '"options.nodeWeight" is not a name': typeof nodeWeight === "string",
  };
  const fault = Object.entries(shapes).find(([, holds]) => !holds);
  if (fault) throw new InputError(`The result is damaged: ${fault[0]}.`);
  return result;
}
