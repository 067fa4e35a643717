// Plumbing that feedarc's own packages share. It is not for users, and may change in any release.
import type { Graph } from "@feedarc/graph-core";
import { withThreads } from "@feedarc/runtime/node";
import { SOLVER_SCRIPTS } from "./internal-node.js";
import type { SolveOptions, ThreadOptions } from "./options.js";
import { prepare } from "./prepare.js";
import type { NumberedResult } from "./result.js";
import { solvePrepared } from "./solve.js";

export type { NumberedResult };

/** `solve` on worker threads, for a graph that the options do not choose from. */
export const solveNumbered = async (graph: Graph, options: SolveOptions & ThreadOptions): Promise<NumberedResult> =>
  solvePrepared(prepare(graph, withThreads(options, SOLVER_SCRIPTS)));
