import code from "../../assembly/passes.wasm";
import type { Digraph } from "../graph.js";
import { type ArenaExports, type Kernel, withKernel } from "./workspace.js";

type Functions = "findComponents" | "findLevels" | "reduce";
type Minimality = "beginMinimal" | "sortShortestFirst" | "openCountOf" | "finishMinimal";
type Weighing = "surveyWeights" | "weighOrder" | "listMembers";
type Globals =
  "fixedCost" | "componentCount" | "componentTable" | "inputNodes" | "positions" | "sizes" | "leastWeight" | "divisor";

/** The exports of assembly/passes.ts. */
export type Passes = ArenaExports &
  Record<Functions | Minimality | Weighing, (...values: number[]) => number> &
  Record<Globals, WebAssembly.Global>;

/** The first four arguments of every pass. */
export type GraphInMemory = [nodeCount: number, arcCount: number, sources: number, targets: number];

export const withPassesAlone = <Result>(work: (kernel: Kernel<Passes>) => Result): Result => withKernel(code, work);

/** Runs passes on a copy of the graph's arcs. */
export const withPasses = <Result>(
  { nodeCount, arcCount, sources, targets }: Digraph,
  work: (kernel: Kernel<Passes>, copy: GraphInMemory) => Result,
): Result =>
  withPassesAlone((kernel) => work(kernel, [nodeCount, arcCount, kernel.copyInts(sources), kernel.copyInts(targets)]));
