import type { Suite } from "../suite.js";

export const dismantle: Suite = { description: "dismantle", rows: () => [] };
