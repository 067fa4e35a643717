import type { Suite } from "../suite.js";

export const importance: Suite = { description: "importance", rows: () => [] };
