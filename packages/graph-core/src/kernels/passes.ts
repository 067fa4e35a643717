import { type Kernel, withKernel } from "@feedarc/runtime/kernels";
import code, { type Exports as Passes } from "../../assembly/passes.wasm";
import type { Digraph } from "../graph.js";

/** The first four arguments of every pass. */
export type GraphInMemory = [nodeCount: number, arcCount: number, sources: number, targets: number];

export const withPassesAlone = <Result>(work: (kernel: Kernel<Passes>) => Result): Result => withKernel(code, work);

/** Runs passes on a copy of the graph's arcs. */
export const withPasses = <Result>(
  { nodeCount, arcCount, sources, targets }: Digraph,
  work: (kernel: Kernel<Passes>, copy: GraphInMemory) => Result,
): Result =>
  withPassesAlone((kernel) => work(kernel, [nodeCount, arcCount, kernel.copyInts(sources), kernel.copyInts(targets)]));
