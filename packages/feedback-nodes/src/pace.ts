import { InputError, type NodeId } from "@feedarc/graph-core";
import { shown } from "@feedarc/graph-core/internal-text";
import type { FeedbackNodesResult } from "./schema.js";

/** Throws unless the id is a number from 1, as the PACE format has them. */
export function checkPaceId(id: NodeId): void {
  if (/^[1-9]\d*$/.test(String(id))) return;
  throw new InputError(`The PACE format numbers nodes from 1, and cannot name ${shown(String(id))}. Use CSV or JSON.`);
}

/** The answer as PACE 2022 asks for it: the number of each removed node on a line of its own. */
export function formatPaceAnswer({ feedbackNodes }: Pick<FeedbackNodesResult<NodeId>, "feedbackNodes">): string {
  for (const { id } of feedbackNodes) checkPaceId(id);
  return feedbackNodes.map(({ id }) => `${id}\n`).join("");
}
