import type { GraphInput, IdOf } from "@feedarc/graph-core";
import { withThreads } from "@feedarc/runtime/node";
import type { ThreadOptions } from "@feedarc/solver/options";
import { feedbackNodes as plain } from "./feedback-nodes.js";
import { NODE_SCRIPTS } from "./internal-node.js";
import type { FeedbackNodesOptions } from "./options.js";
import type { FeedbackNodesResult } from "./schema.js";

/** `feedbackNodes` on worker threads. Without a time limit, the answer does not depend on their number. */
export const feedbackNodes = async <Input extends GraphInput>(
  input: Input,
  options: FeedbackNodesOptions & ThreadOptions = {},
): Promise<FeedbackNodesResult<IdOf<Input>>> => plain(input, withThreads(options, NODE_SCRIPTS));
