// The best that some results of one problem show together.
import type { SolveResult } from "@feedarc/graph-core";

/** A result of `solve`, as a task stores it. */
export type StoredResult = SolveResult & { task?: string; resumedAfter?: number };

type Claims = Pick<SolveResult, "cost" | "lowerBound" | "optimal"> & { certificate?: { bound: number } };

const firstWithMost = <T>(items: readonly T[], scoreOf: (item: T) => number): T =>
  items.reduce((best, item) => (scoreOf(item) > scoreOf(best) ? item : best));

export const cheapest = <T extends Claims>(results: readonly T[]): T => firstWithMost(results, ({ cost }) => -cost);

/** Those with the least cost, the highest bound and the best certificate. Ties go to the first. */
export const leadersOf = <T extends Claims>(results: readonly T[]): [answer: T, bound: T, certificate: T] => [
  cheapest(results),
  firstWithMost(results, ({ lowerBound, optimal }) => (optimal ? Infinity : lowerBound)),
  firstWithMost(results, ({ certificate }) => certificate?.bound ?? -1),
];

/** Sums of fractional weights differ by their order, so a result's own word for its proof counts too. */
export function showOptimum(results: readonly Claims[]): boolean {
  const [{ cost }, { lowerBound, optimal }] = leadersOf(results);
  return optimal || lowerBound >= cost;
}

/** The cheapest answer, with the highest bound and the best certificate of any. */
export function bestOf(results: readonly StoredResult[]): StoredResult {
  const [answer, { lowerBound, boundKind }, { certificate }] = leadersOf(results);
  const optimal = showOptimum(results);
  return { ...answer, lowerBound: optimal ? answer.cost : lowerBound, boundKind, optimal, certificate };
}
