import type { Budget } from "@feedarc/runtime";

/** Work that yields where it could let the event loop run, and is told whether any of its budget is left. */
export type Steps<Result> = Generator<undefined, Result, boolean>;

export async function takePaced<Result>(steps: Steps<Result>, budget: Budget): Promise<Result> {
  let step = steps.next();
  while (!step.done) step = steps.next(await budget.proceed());
  return step.value;
}

export function takeNow<Result>(steps: Steps<Result>, budget: Budget): Result {
  let step = steps.next();
  while (!step.done) step = steps.next(!budget.spent);
  return step.value;
}
