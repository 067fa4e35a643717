import { hostname } from "node:os";
import { startRedis } from "@feedarc/config/redis";
import { hasCommand } from "@feedarc/config/testing";
import { Redis } from "ioredis";
import { describe, type TestContext, test } from "vitest";
import { study, until, waits } from "./kit.js";

async function setUp({ onTestFinished }: TestContext, jobs: Parameters<typeof study>[1], ...settings: string[]) {
  const started = await startRedis(...settings);
  const client = new Redis(started.url, { maxRetriesPerRequest: null }).on("error", () => {});
  onTestFinished(() => started.stop().then(() => client.disconnect()));
  // Polling through redis-cli would start a process each time.
  const ask = async (name: string, ...words: string[]) => [await client.call(name, ...words)].flat().join("\n");
  const server = { ...started, ask };
  const keys = async (kind: string) => (await server.ask("keys", `feedarc:tasks:${kind}:*`)).match(/.+/g) ?? [];
  const isQueued = async () => (await server.ask("llen", "feedarc:tasks:wait")) !== "0";
  return { ...study(onTestFinished, jobs), server, redis: server.url, keys, isQueued };
}

const gated = { options: { gate: "open" } };
const seeds = (to: number) => ({ options: { seed: { from: 1, to } } });

describe.skipIf(!hasCommand("redis-server", "--version")).concurrent("a queue", () => {
  test("keeps a result while Redis is full, and says so at both ends", async (context) => {
    const { batch, worker, redis, server, starts, write } = await setUp(context, [gated]);
    const [run, helper] = [batch("out", { redis }), worker(redis)];
    await until(() => starts().length);
    await server.ask("config", "set", "maxmemory", "1");
    write("open");
    await Promise.all([run.says("memory is full"), helper.says("memory is full")]);
    await server.ask("config", "set", "maxmemory", "0");
    context.expect(await run.ended).toMatchObject({ done: 1 });
    context.expect(starts()).toHaveLength(1);
  });

  test("gives up on a result that can never fit, and leaves it on the worker's disk", async (context) => {
    const here = await setUp(context, [{ options: { padding: 4e6 } }], "--maxmemory", "4mb");
    const { redis } = here;
    const helper = here.worker(redis);
    await helper.says("Taking");
    const patient = here.batch("out", { redis });
    await patient.says("keeps its results");
    await patient.stop();
    const hasty = here.batch("out", { redis, waits: { ...waits, giveUp: 1 } });
    await context.expect(hasty.ended).rejects.toThrow(/for 1 s/);
    await helper.stop();
    context.expect(helper.notices.at(-1)).toContain("Kept 1 uncollected answer");
    context.expect(here.list("out/failures")).toEqual([]);
  });

  test("stores uncollected results again when Redis restarts empty, and collects them before it sends", async (context) => {
    const { batch, worker, redis, server, starts, keys, isQueued } = await setUp(context, [seeds(3)]);
    const first = batch("out", { redis });
    await until(isQueued);
    await first.stop();
    const helper = worker(redis);
    await until(async () => (await keys("outcome")).length === 3);
    await server.restart();
    await until(async () => (await keys("outcome")).length === 3);
    context.expect(await batch("out", { redis }).ended).toMatchObject({ done: 3 });
    await helper.stop();
    context.expect([starts().length, await isQueued(), await keys("outcome")]).toEqual([3, false, []]);
    context.expect(helper.notices.join()).not.toContain("Kept");
  });

  test("does each task once for two folders, and then holds none of their data", async (context) => {
    const { batch, worker, redis, server, starts, keys, stored } = await setUp(context, [seeds(17)]);
    const runs = [batch("one", { redis }), batch("two", { redis })];
    await Promise.all(runs.map((run) => run.says("Waiting for `feedarc worker")));
    await runs[1].stop();
    worker(redis);
    await runs[0].ended;
    await batch("two", { redis }).ended;
    context.expect([starts().length, stored("two/results")]).toEqual([17, stored("one/results")]);
    context.expect([await keys("outcome"), await server.ask("llen", "feedarc:tasks:wait")]).toEqual([[], "0"]);
  });

  test.for(["waiting", "running", "failed"])("gives a rerun's limits to a task that is %s", async (state, context) => {
    const { batch, worker, redis, write, isQueued, server } = await setUp(context, [gated]);
    const first = batch("out", { redis, limits: { timeout: state === "running" ? 1 : 0.1 } });
    await until(isQueued);
    await first.stop();
    const early = state === "waiting" ? undefined : worker(redis);
    await early?.says(state === "failed" ? "failed" : "Task ");
    const second = batch("out", { redis, limits: { timeout: 77 } });
    const [jobKey] = await until(async () => {
      const found = (await server.ask("keys", "feedarc:tasks:task-*"))
        .split("\n")
        .filter((key) => /task-\w+$/.test(key));
      return found.length > 0 && found;
    });
    await until(async () => (await server.ask("hget", jobKey, "data")).includes('"timeout":77'));
    if (state === "waiting") worker(redis);
    await early?.says("failed");
    write("open");
    context.expect(await second.ended).toMatchObject({ done: 1, failed: 0 });
  });

  test("passes a task from a machine that is too small to a larger one, or names the machine", async (context) => {
    const { batch, worker, redis, write, stored } = await setUp(context, [gated]);
    const small = worker(redis, { memory: 1 });
    context.expect(await batch("out", { redis }).ended).toMatchObject({ failed: 1 });
    context.expect(stored("out/failures")).toMatchObject([{ cause: "memory", machine: hostname() }]);

    small.notices.length = 0;
    const run = batch("out", { redis, waits: { ...waits, patience: 10 } });
    await small.says("Handed task");
    write("open");
    await small.stop();
    worker(redis);
    context.expect([await run.ended, stored("out/failures")]).toMatchObject([{ done: 1 }, []]);
  });

  test("stores no failure for a task whose lock is another's", async (context) => {
    const { batch, worker, redis, server, starts, keys, write } = await setUp(context, [gated]);
    const [run, helper] = [batch("out", { redis }), worker(redis)];
    await until(() => starts().length);
    const lock = await until(() => server.ask("keys", "*:lock"));
    await server.ask("set", lock, "another");
    await helper.says("Left task");
    context.expect(await keys("outcome")).toEqual([]);
    write("open");
    await server.ask("del", lock);
    context.expect(await run.ended).toMatchObject({ done: 1 });
  });

  test("brings a stopped worker's best answer to the folder and to the next worker", async (context) => {
    const { batch, worker, redis, starts, write, stored, list } = await setUp(context, [gated]);
    const [run, helper] = [batch("out", { redis }), worker(redis)];
    await until(() => starts().length);
    await helper.stop();
    await until(() => list("out/checkpoints").length);
    context.expect(stored("out/checkpoints")).toEqual([{ cost: 7 }]);
    write("open");
    worker(redis);
    await run.ended;
    context.expect([stored("out/results")[0].checkpoint, list("out/checkpoints")]).toEqual(['{"cost":7}', []]);
  });

  test("has the best answer in the folder when the batch and its worker are stopped together", async (context) => {
    const { batch, worker, redis, starts, stored } = await setUp(context, [gated]);
    const [run, helper] = [batch("out", { redis }), worker(redis, { waits: { ...waits, patience: 10 } })];
    await until(() => starts().length);
    await Promise.all([run.stop(), helper.stop()]);
    context.expect(stored("out/checkpoints")).toEqual([{ cost: 7 }]);
  });

  test("says that a frozen server does not answer, and gives it up", async (context) => {
    const { batch, redis, server, isQueued } = await setUp(context, [gated]);
    const run = batch("out", { redis, waits: { ...waits, giveUp: 2 } });
    await until(isQueued);
    server.signal("SIGSTOP");
    await run.says("which has not answered");
    await context.expect(run.ended).rejects.toThrow("has not answered for 2 s");
  });

  test("points to a worker on another database, and restores a lost list of tasks", async (context) => {
    const { batch, worker, redis, server } = await setUp(context, [seeds(2)]);
    const stray = worker(`${redis}/3`);
    await stray.says("Waiting for tasks on the queue tasks of database 3");
    const run = batch("out", { redis });
    await run.says("workers on the queue tasks of database 3, but this is tasks of database 0");
    await server.ask("del", "feedarc:tasks:wait");
    worker(redis);
    context.expect(await run.ended).toMatchObject({ done: 2 });
  });

  test("sends inputs that are larger than a value, and fails only the task of one that cannot fit", async (context) => {
    const here = await setUp(context, [{ graphs: "*.big" }], "--proto-max-bulk-len", "1mb", "--maxmemory", "12mb");
    const sizes = { a: 3e6, b: 13e6, c: 0, d: 3e6 + 1, e: 3e6 + 2, f: 3e6 + 3 };
    for (const [name, size] of Object.entries(sizes)) here.write(`${name}.big`, "x".repeat(size));
    here.worker(here.redis);
    await here.batch("out", { redis: here.redis }).ended;
    const costs = here.stored("out/results").map(({ cost }) => cost);
    context.expect(costs.sort()).toEqual([0, 3e6, 3e6 + 1, 3e6 + 2, 3e6 + 3]);
    context.expect(here.stored("out/failures")[0].message).toContain("b.big is larger than the maxmemory");
    context.expect(await here.keys("input")).toEqual([]);
  });

  test("stops a worker that loses its permission", async (context) => {
    const { worker, redis, server } = await setUp(context, []);
    const helper = worker(redis);
    await helper.says("Taking");
    await server.ask("acl", "setuser", "default", "-eval", "-evalsha");
    await context.expect(helper.ended).rejects.toThrow(/NOPERM.*feedarc:\*/);
  });
});
