// Searches in rounds, with the real solver in the tasks' own processes.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { startRedis } from "@feedarc/config/redis";
import { feedarcCli, hasCommand } from "@feedarc/config/testing";
import { generate } from "@feedarc/generators";
import { mergeFolders, planBatch, runBatch, serve, VOCABULARY } from "@feedarc/jobs";
import { solve, verify } from "@feedarc/solver";
import { expect, it, onTestFinished } from "vitest";
import { study, TRIANGLES, until } from "./batch-kit.js";

const thread = new URL("./task-worker.js", pathToFileURL(feedarcCli));
const waits = { patience: 0.5, giveUp: 90 };
const { commands } = VOCABULARY;

// Separate parts and a weak method, so that each of two answers is the better one somewhere.
const ARCS = [1, 2, 3, 4, 5, 6].flatMap((seed) => {
  const { sources, targets } = generate({ model: "er", nodes: 30, density: 4, seed });
  return Array.from(sources, (from, arc) => [`${seed}-${from}`, `${seed}-${targets[arc]}`]);
});
const FILES = { "g.txt": ARCS.map((ends) => `${ends.join(" ")}\n`).join("") };
const JOB = { command: "solve", graphs: "g.txt", rounds: 3, options: { method: "greedy", ties: "random" } };

function roundsStudy(job = {}, files = FILES) {
  const here = study([{ ...JOB, ...job }], files);
  const at = (name) => join(here.cwd, name);
  const notices = [];
  const shared = { commands, thread, waits, onNotice: (text) => notices.push(text) };
  const json = (name) => JSON.parse(here.read(name));
  const turnFile = (out, name) => `${out}/rounds/${here.list(`${out}/rounds`)[0]}/${name}.json`;
  const plan = () => planBatch(at("jobs.yaml"), VOCABULARY, shared);
  return {
    ...{ ...here, at, notices, plan, turnFile },
    batch: async (out, { signal = new AbortController().signal, ...more } = {}) =>
      runBatch(await plan(), { ...shared, out: at(out), threads: 1, signal, onProgress() {}, ...more }),
    merge: (out, ...parts) =>
      mergeFolders(parts.map(at), { ...shared, out: at(out), signal: new AbortController().signal }),
    turn: (out, round, worker) => json(turnFile(out, `round-${round}-worker-${worker}`)),
    only(part) {
      expect(here.list(part)).toHaveLength(1);
      return json(`${part}/${here.list(part)[0]}`);
    },
  };
}

const problemsOf = (result) => verify(ARCS, result).problems;
const mergedCost = async (...start) => (await solve(ARCS, { ...JOB.options, start })).cost;
const timeless = (result) => ({
  ...result,
  seconds: 0,
  rounds: result.rounds.map((turn) => ({ ...turn, seconds: 0 })),
});

let undisturbed = null;
function runUndisturbed() {
  const here = roundsStudy();
  undisturbed ??= here
    .batch("out", { threads: 2 })
    .then((tally) => ({ here, tally, result: here.only("out/results") }));
  return undisturbed;
}

it("starts each round from the merge of the one before, and ends with the best answer and bound of all", async () => {
  const { here, tally, result } = await runUndisturbed();
  const turns = [1, 2, 3].map((round) => [1, 2].map((worker) => here.turn("out", round, worker)));
  const merges = await Promise.all(turns.map((pair) => mergedCost(...pair)));
  expect(merges[0]).toBeLessThan(Math.min(...turns[0].map(({ cost }) => cost)));
  expect(result.rounds.map(({ startCost }) => startCost)).toEqual(
    [undefined, merges[0], merges[1]].flatMap((cost) => [cost, cost]),
  );
  expect(new Set(turns.flat().map(({ seed }) => seed)).size).toBe(6);
  expect(result).toMatchObject({ cost: merges[2], method: "greedy", seed: 1, stoppedBy: "effort" });
  for (const { lowerBound } of turns.flat()) expect(result.lowerBound).toBeGreaterThanOrEqual(lowerBound);
  expect(problemsOf(result)).toEqual([]);
  expect(tally).toMatchObject({ tasks: 1, done: 1, best: [{ cost: result.cost }] });
  expect(here.read("out/summary.csv")).toMatch(/rounds,workers,status.*\n.*,3,2,done,.*\n$/);
  expect(here.list("out/checkpoints")).toEqual([]);
});

it("holds the best so far when it is interrupted, and goes on to the same result, also with more rounds", async () => {
  const here = roundsStudy({ rounds: 2 });
  const stop = new AbortController();
  const onProgress = ({ done }) => done === 3 && stop.abort();
  expect(await here.batch("out", { signal: stop.signal, onProgress })).toMatchObject({ pending: 1 });
  const soFar = here.only("out/checkpoints");
  expect([soFar.cost, problemsOf(soFar)]).toEqual([here.turn("out", 2, 1).cost, []]);

  here.write("jobs.yaml", JSON.stringify({ jobs: [JOB] }));
  const done = [];
  await here.batch("out", { onProgress: ({ round, worker }) => round && done.push([round, worker].join()) });
  expect(done).toEqual(["2,2", "3,1", "3,2"]);
  expect(timeless(here.only("out/results"))).toEqual(timeless((await runUndisturbed()).result));
});

it("merges the answers of shards without the graph's file, and shards in one folder start from each other's", async () => {
  const here = roundsStudy({ rounds: 2 });
  const shard = (out, index) => here.batch(out, { shard: { index, count: 2 } });
  for (const index of [1, 2]) expect(await shard(`part-${index}`, index)).toMatchObject({ tasks: 1, done: 1 });
  expect(await here.merge("shared", "part-1")).toMatchObject({
    pending: 1,
    best: [{ cost: here.turn("part-1", 2, 1).cost }],
  });
  await shard("shared", 2);
  expect(here.turn("shared", 1, 2).start.cost).toBe(here.turn("part-1", 2, 1).cost);
  expect(problemsOf(here.only("shared/results"))).toEqual([]);

  rmSync(here.at("g.txt"));
  expect(await here.merge("all", "part-1", "part-2")).toMatchObject({ tasks: 1, done: 1 });
  const lasts = [1, 2].map((index) => here.turn(`part-${index}`, 2, index));
  const result = here.only("all/results");
  expect([result.cost, problemsOf(result)]).toEqual([await mergedCost(...lasts), []]);
  expect(result.cost).toBeLessThan(Math.min(...lasts.map(({ cost }) => cost)));
});

it("loses only the round of a worker that fails", async () => {
  const here = roundsStudy({ rounds: 2 });
  // The graph is away just while the second worker's first round begins.
  const onProgress = ({ done }) => here.write("g.txt", done === 1 ? "" : FILES["g.txt"]);
  expect(await here.batch("out", { onProgress })).toMatchObject({ done: 1, failed: 0 });
  expect(here.notices).toContainEqual(expect.stringContaining("lost round 1 of worker 2"));
  const { rounds } = here.only("out/results");
  const started = { startCost: rounds[0].cost };
  expect(rounds).toMatchObject([{}, { round: 1, worker: 2, lost: "input" }, started, started]);
});

it("ends at a proof, and fails where no worker has an answer", async () => {
  const here = roundsStudy(
    { graphs: ["g.txt", "bad.gml"], rounds: 2, options: {} },
    { "g.txt": TRIANGLES, "bad.gml": "graph [" },
  );
  expect(await here.batch("out")).toMatchObject({ done: 1, failed: 1 });
  expect(here.only("out/results")).toMatchObject({ cost: 1, optimal: true, rounds: [{ round: 1 }, { round: 1 }] });
  const turns = here
    .list("out/rounds")
    .flatMap((folder) => here.list(`out/rounds/${folder}`).map((name) => `out/rounds/${folder}/${name}`));
  expect(turns.filter((name) => here.read(name).includes("searchOnly"))).toEqual([
    expect.stringMatching(/1-worker-2.json$/),
  ]);
  expect(turns).toHaveLength(4);
  expect(here.only("out/failures").cause).toBe("input");
});

it("sweeps a list of starts, merges a list in a list, and refuses rounds that cannot be", async () => {
  const here = roundsStudy({}, { ...FILES, a: "a", b: "b" });
  function plan(job) {
    here.write("jobs.yaml", JSON.stringify({ jobs: [{ ...JOB, ...job }] }));
    return here.plan();
  }
  const roles = async (start) =>
    (await plan({ options: { start } })).tasks.map(({ files }) => Object.keys(files).join());
  expect(await roles(["a", "b"])).toEqual(["graph,start", "graph,start"]);
  expect(await roles([["a", "b"]])).toEqual(["graph,start,start.2"]);
  await expect(plan({ command: "info", options: {} })).rejects.toThrow("rounds: Only solve");
  await expect(plan({ rounds: undefined, workers: 2 })).rejects.toThrow("Add rounds");
  await expect(plan({ rounds: 0 })).rejects.toThrow(/jobs\[0\].rounds: .*at least 1/);
});

it.skipIf(!hasCommand("redis-server", "--version"))(
  "gives the same result through Redis, though a worker is killed",
  async () => {
    const server = await startRedis();
    onTestFinished(server.stop);
    const here = roundsStudy();
    const victim = study([]).start("worker", "--redis", server.url, "--threads", "1");
    // Its fourth task, after two searches and a merge, is of the second round.
    victim.child.stderr.on(
      "data",
      () => victim.output.stderr.match(/Task /g)?.length >= 4 && victim.child.kill("SIGKILL"),
    );
    const batch = here.batch("out", { redis: server.url });
    await victim.ended;
    const soFar = here.only("out/checkpoints");
    const { result } = await runUndisturbed();
    expect([soFar.cost, problemsOf(soFar)]).toEqual([result.rounds[2].startCost, []]);

    const stop = new AbortController();
    const heir = serve(VOCABULARY, {
      redis: server.url,
      thread,
      waits,
      threads: 1,
      signal: stop.signal,
      onNotice() {},
    });
    expect(await batch.finally(() => stop.abort())).toMatchObject({ done: 1 });
    await heir;
    expect(timeless(here.only("out/results"))).toEqual(timeless(result));
    await until(async () => !/:input:/.test(await server.ask("keys", "*:input:*")));
  },
);
