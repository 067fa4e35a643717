import type { GraphInput, IdOf } from "@feedarc/graph-core";
import type { ThreadOptions } from "@feedarc/solver/options";
import { feedbackNodesWith } from "./feedback-nodes.js";
import { nodeThreads } from "./internal-node.js";
import type { FeedbackNodesOptions } from "./options.js";
import type { FeedbackNodesResult } from "./schema.js";

/** `feedbackNodes` on worker threads. Without a time limit, the answer does not depend on their number. */
export const feedbackNodes = async <Input extends GraphInput>(
  input: Input,
  options: FeedbackNodesOptions & ThreadOptions = {},
): Promise<FeedbackNodesResult<IdOf<Input>>> => feedbackNodesWith(nodeThreads(options?.threads), input, options);
