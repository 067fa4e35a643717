import type { Budget } from "@feedarc/runtime";

/** Work that pauses now and then, and yields the steps that it has taken since it last did. */
export type Steps<Result> = Generator<number, Result>;

/** Steps that a later stage takes even on a spent budget, some 20 ms, so that a small graph gets its whole result. */
const FREE_STEPS = 2e6;
const STEPS_BETWEEN_CLOCK_READS = 10_000;

/** Does the work on the budget. There is no result if the budget ends first. */
export async function within<Result>(budget: Budget, work: Steps<Result>): Promise<Result | undefined> {
  for (let taken = 0, unread = 0; ; ) {
    const { done, value } = work.next();
    if (done) {
      budget.spend(unread);
      return value;
    }
    unread += value;
    if (unread < STEPS_BETWEEN_CLOCK_READS) continue;
    budget.spend(unread);
    taken += unread;
    unread = 0;
    if (!budget.due || (await budget.proceed()) || taken <= FREE_STEPS) continue;
    work.return(undefined as Result);
    return undefined;
  }
}
