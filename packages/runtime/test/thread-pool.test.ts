import { threadId } from "node:worker_threads";
import { expect, test } from "vitest";
import { contextOf, withPool } from "../src/index.js";
import { rootContext, withThreads } from "../src/node.js";
// @ts-expect-error A worker script is plain JavaScript.
import { TABLE } from "./workers/tasks.mjs";

const scripts = { test: new URL("./workers/tasks.mjs", import.meta.url) };

function setUp(options = {}) {
  const codes: string[] = [];
  const root = rootContext({ threads: 2, notify: ({ code }) => codes.push(code), ...options });
  return { codes, root, context: contextOf(withThreads({ context: root }, scripts)) };
}

test("a worker's reports, notices and work reach the caller, and it stops when the work is spent", async () => {
  const { codes, root, context } = setUp({ maxWork: 1000 });
  const reports: unknown[] = [];
  const options = { background: true, onReport: (report: unknown) => reports.push(report) };
  const outcome = await withPool(context, TABLE, (pool) => pool.run("spin", () => ({}) as never, options));
  expect(outcome?.output).toBeGreaterThan(threadId);
  expect([reports, codes, root.budget.work]).toEqual([["started"], ["began"], 1000]);
});

test("an abort ends a task on a worker", async () => {
  const aborting = new AbortController();
  const { context } = setUp({ signal: aborting.signal });
  const options = { background: true, onReport: () => aborting.abort() };
  expect(await withPool(context, TABLE, (pool) => pool.run("spin", () => ({}) as never, options))).toBeDefined();
});

test("map does each item once, and does again what a dead thread took", async () => {
  const { codes, context } = setUp();
  const table = { ...TABLE, kinds: { square: { ...TABLE.kinds.square, blocks: true } } };
  const squares: unknown[] = [];
  await withPool(context, table, (pool) =>
    pool.map("square", { dieAt: 4 } as never, 6, (square, index) => squares.push([index, square])),
  );
  expect(squares.sort()).toEqual([0, 1, 2, 3, 4, 5].map((index) => [index, index ** 2]));
  expect(codes).toContain("thread-failed");
});

test("map stops when the budget is spent", async () => {
  const { context } = setUp({ maxWork: 30, threads: 1 });
  const done: number[] = [];
  await withPool(context, TABLE, (pool) => pool.map("square", {} as never, 100, (_, index) => done.push(index)));
  expect(done).toEqual([0, 1, 2]);
});
