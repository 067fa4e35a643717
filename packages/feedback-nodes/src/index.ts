import type { GraphInput, IdOf } from "@feedarc/graph-core";
import { CALLING_THREAD } from "@feedarc/solver/internal";
import { feedbackNodesWith } from "./feedback-nodes.js";
import type { FeedbackNodesOptions } from "./options.js";
import type { FeedbackNodesResult } from "./schema.js";

export { formatPaceAnswer } from "./pace.js";
export type { FeedbackNode } from "./schema.js";
export { verifyFeedbackNodes } from "./verify.js";
export type { FeedbackNodesOptions, FeedbackNodesResult };

/** The fewest or lightest nodes whose removal breaks every cycle, with a lower bound. It runs on the calling thread. */
export const feedbackNodes = <Input extends GraphInput>(
  input: Input,
  options: FeedbackNodesOptions = {},
): Promise<FeedbackNodesResult<IdOf<Input>>> => feedbackNodesWith(CALLING_THREAD, input, options);
