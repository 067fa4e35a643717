// The tuned annealer's inner loops, as one module. test/reference-kernel.ts is the same in plain TypeScript.

import { PLACE, PROPOSE } from "./constants";
import { propose } from "./tuned/jump";
import { placeChunk } from "./tuned/order";
import { sort } from "./tuned/sort";
import { state } from "./tuned/state";

export { exhausted, read, reset, take, touched } from "../../graph-core/assembly/arena";
export { begin, countArcs, fillArcs, finishRows, openRows, sampleCut } from "./tuned/build";
export { greedyOrder } from "./tuned/greedy";
export { commit } from "./tuned/jump";
export { adopt, place, recount } from "./tuned/order";
export { accepted, cost, isExact, loopCost, orderOf, planRound, planStretch, rowsOf, tried } from "./tuned/state";

/** The steps that threads share. They only read what others read, and write to places of the job's own. */
export function doJob(step: i32, job: i32, member: i32): void {
  const annealer = state();
  if (step === PROPOSE) propose(annealer, job, annealer.scratch[member]);
  else if (step === PLACE) placeChunk(annealer, job);
  else sort(annealer, annealer.stretches[job], annealer.scratch[member]);
}
