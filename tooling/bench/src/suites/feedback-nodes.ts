import type { Suite } from "../suite.js";

export const feedbackNodes: Suite = { description: "feedback-nodes", rows: () => [] };
