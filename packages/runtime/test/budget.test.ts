import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { Budget, contextOf } from "../src/index.js";
import { rootContext } from "../src/node.js";

test("work adds up in every ancestor, and a budget ends with any of them", async () => {
  const root = new Budget({ maxWork: 100 });
  const half = root.share(0.5);
  const inner = half.within({ maxWork: 1000 });
  while (await inner.proceed()) inner.spend(10);
  expect([root.work, half.work, inner.work]).toEqual([50, 50, 50]);
  expect([inner.due, inner.stoppedBy, root.spent, root.workLeft]).toEqual([true, "effort", false, 50]);
});

test("a context is narrowed by a time limit, a signal and a number of threads", () => {
  const context = rootContext({ timeLimit: 100, threads: 4 });
  const aborting = new AbortController();
  const inner = contextOf({ context, timeLimit: 1000, signal: aborting.signal, threads: 2 });
  expect(inner.budget.timeLimit).toBeLessThanOrEqual(100);
  expect(inner.threads.count).toBe(2);
  expect(contextOf({ context }).budget.timeLimit).toBe(Infinity);
  expect(contextOf({ context, timeLimit: 0 }).budget.stoppedBy).toBe("time-limit");
  aborting.abort();
  expect([inner.budget.stoppedBy, context.budget.spent]).toEqual(["signal", false]);
});

test("the clock stands still during a pause, and an abort ends the wait", async () => {
  const aborting = new AbortController();
  const budget = new Budget({ signal: aborting.signal, pause: () => new Promise(() => {}) }).within();
  const waiting = budget.paused();
  const { seconds } = budget;
  await sleep(5);
  expect(budget.seconds).toBe(seconds);
  aborting.abort();
  await waiting;
  expect(await budget.proceed()).toBe(false);
});
