import type { Suite } from "../suite.js";

export const allOptima: Suite = { description: "all-optima", rows: () => [] };
