// How much work each effort level buys. Work is counted, never timed, so that a seed fixes the answer.
import type { Effort } from "../options.js";
import { workOfRounds } from "../tasks/searches.js";

interface Allowance {
  /** Nominal seconds for a graph of ordinary size. */
  seconds: number;
  /** A huge graph gets more, since fewer rounds of annealing would gain nothing. */
  fewestRounds: number;
}

const ALLOWANCES: Record<Effort, Allowance> = {
  fast: { seconds: 0, fewestRounds: 0 },
  default: { seconds: 5, fewestRounds: 100 },
  thorough: { seconds: 50, fewestRounds: 1000 },
};

/** The budget, in nominal seconds, for what follows the first answer. */
export function workOfEffort(arcCount: number, effort: Effort = "default"): number {
  const { seconds, fewestRounds } = ALLOWANCES[effort];
  return Math.max(seconds, workOfRounds(arcCount, fewestRounds));
}
