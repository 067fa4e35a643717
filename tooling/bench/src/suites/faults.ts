import type { Suite } from "../suite.js";

export const faults: Suite = { description: "faults", rows: () => [] };
