// Plumbing that feedarc's own packages share. It is not for users, and may change in any release.
import { MODEL_E_SCRIPTS } from "@feedarc/bp-model-e/internal-node";
import type { Scripts } from "@feedarc/runtime";

/** What `withThreads` needs for a solve. */
export const SOLVER_SCRIPTS: Scripts = { solver: new URL("./solver-worker.js", import.meta.url), ...MODEL_E_SCRIPTS };
