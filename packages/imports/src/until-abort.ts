import { Budget, type Context } from "@feedarc/runtime";

const WATCH_MILLISECONDS = 20;

/** Runs `work` in a context that heeds an abort, but no limit on time or work. A verdict must not depend on those. */
export async function untilAbort<Result>(outer: Context, work: (context: Context) => Promise<Result>): Promise<Result> {
  const stop = new AbortController();
  const watch = (): void => (outer.budget.stoppedBy === "signal" ? stop.abort() : undefined);
  const timer = setInterval(watch, WATCH_MILLISECONDS);
  watch();
  try {
    return await work({ ...outer, budget: new Budget({ signal: stop.signal }) });
  } finally {
    clearInterval(timer);
  }
}
