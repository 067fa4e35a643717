import type { Suite } from "../suite.js";

export const rank: Suite = { description: "rank", rows: () => [] };
