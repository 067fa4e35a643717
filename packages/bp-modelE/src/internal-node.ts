// Plumbing that feedarc's own packages share. It is not for users, and may change in any release.
import type { Scripts } from "@feedarc/runtime";

/** With these, `modelE` shares its sweeps between the threads of the context that it is started in. */
export const MODEL_E_SCRIPTS: Scripts = { modelE: new URL("./model-e-worker.js", import.meta.url) };
