// How much work each effort level buys after the first answer. Work is counted, so that a seed fixes the answer.
import type { Sized } from "@feedarc/runtime/lanes";
import type { Effort, SolveOptions } from "../options.js";
import { workOfRounds } from "../tasks/searches.js";

/** The default effort. A huge graph gets more than the nominal seconds, and a small one's search needs far less. */
const DEFAULT = { seconds: 8, fewestRounds: 100, mostRoundsPerNode: 20 };
const TIMES_DEFAULT: Record<Effort, number> = { fast: 0, default: 1, thorough: 10 };

/** The budget, in nominal seconds. */
export const workOfEffort = (arcCount: number, effort: Effort = "default"): number =>
  TIMES_DEFAULT[effort] * Math.max(DEFAULT.seconds, workOfRounds(arcCount, DEFAULT.fewestRounds));

/** Each stage gets its share of what is left. `thorough` begins with all of `default`, so it ends no worse. */
export function stagesOf({ effort = "default", timeLimit }: SolveOptions): { share: number; effort?: Effort }[] {
  if (timeLimit !== undefined) return [{ share: 1 }];
  if (effort !== "thorough") return effort === "fast" ? [] : [{ share: 1, effort }];
  return [
    { share: TIMES_DEFAULT.default / TIMES_DEFAULT.thorough, effort: "default" },
    { share: 1, effort },
  ];
}

/** The most nominal seconds that a stage searches one part for. A stage without an effort uses all that it has. */
export const longestSearch = ({ nodeCount, arcCount }: Sized, effort: Effort | undefined): number =>
  effort
    ? workOfRounds(arcCount, TIMES_DEFAULT[effort] * DEFAULT.mostRoundsPerNode * nodeCount)
    : Number.POSITIVE_INFINITY;
