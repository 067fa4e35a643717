export { feedbackNodes } from "./feedback-nodes.js";
export type { FeedbackNodesOptions } from "./options.js";
export { formatPaceAnswer } from "./pace.js";
export type { FeedbackNode, FeedbackNodesResult } from "./schema.js";
export { verifyFeedbackNodes } from "./verify.js";
