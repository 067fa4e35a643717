// Plumbing that feedarc's own packages share. It is not for users, and may change in any release.
import type { Scripts } from "@feedarc/runtime";

export const NODE_SCRIPTS: Scripts = { nodes: new URL("./feedback-nodes-worker.js", import.meta.url) };
