// The seed fixes which faults come, to whom, and after how many results. The machine's timing decides the rest.
import { Random } from "@feedarc/graph-core";
import { PATIENCE_SECONDS } from "./cluster.js";

export const FAULT_KINDS = [
  "kill",
  "stop",
  "suspend",
  "fill disk",
  "fill Redis",
  "suspend Redis",
  "kill Redis",
] as const;
export type FaultKind = (typeof FAULT_KINDS)[number];

const LOCAL_KINDS = FAULT_KINDS.filter((kind) => !kind.includes("Redis"));
const FAULTS_PER_TRIAL = 3;
const LOCAL_SHARE = 0.2;
/** Below the number of tasks, so that a fault finds some of them unfinished. */
const LATEST_RESULT = 10;

export interface Fault {
  kind: FaultKind;
  /** 0 is the batch, and the workers follow. */
  victim: number;
  afterResults: number;
  /** Seconds from that result to the fault. */
  delay: number;
  /** How long it lasts, if it is one that passes. Some outlast a lock and some do not. */
  seconds: number;
}

/** A batch without workers runs locally. Seed 0 is the undisturbed run. */
export function scheduleOf(seed: number): { workers: number; faults: Fault[] } {
  if (seed === 0) return { workers: 0, faults: [] };
  const random = new Random(seed);
  const workers = random.float() < LOCAL_SHARE ? 0 : 2;
  const kinds = workers > 0 ? FAULT_KINDS : LOCAL_KINDS;
  const faults = Array.from({ length: FAULTS_PER_TRIAL }, () => ({
    kind: kinds[random.below(kinds.length)],
    victim: random.below(workers + 1),
    afterResults: random.below(LATEST_RESULT),
    delay: 0.05 * random.float(),
    seconds: 3 * PATIENCE_SECONDS * random.float(),
  }));
  return { workers, faults: faults.sort((a, b) => a.afterResults - b.afterResults) };
}
