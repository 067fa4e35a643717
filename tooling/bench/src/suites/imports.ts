import type { Suite } from "../suite.js";

export const imports: Suite = { description: "imports", rows: () => [] };
