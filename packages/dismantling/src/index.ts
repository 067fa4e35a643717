import type { GraphInput, IdOf } from "@feedarc/graph-core";
import { findFeedback } from "@feedarc/solver";
import { CALLING_THREAD } from "@feedarc/solver/internal";
import { type DismantleResult, dismantleWith } from "./dismantle.js";
import type { DismantleOptions } from "./options.js";

export { type Baseline, dismantlingBaselines } from "./baselines.js";
export type { DismantleOptions, DismantleResult };

/** The arcs or nodes to remove, in order, to break up the strongly connected components. It runs on the calling thread. */
export const dismantle = <Input extends GraphInput>(
  input: Input,
  options: DismantleOptions = {},
): Promise<DismantleResult<IdOf<Input>>> =>
  dismantleWith({ findFeedback, nodeThreads: CALLING_THREAD, threads: CALLING_THREAD }, input, options);
