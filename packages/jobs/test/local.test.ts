import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { mergeFolders } from "../src/index.js";
import { commands, study, until } from "./kit.js";

const gated = { options: { gate: "open" } };

test.concurrent("counts no time for which a task was suspended, and says that it waits", async (context) => {
  const { batch, starts, write } = study(context.onTestFinished, [{}, { ...gated, timeout: 2 }]);
  const run = batch("out");
  const [, pid] = await until(() => starts()[1]);
  process.kill(pid, "SIGSTOP");
  run.notices.length = 0;
  await Promise.all([run.says("stands still"), sleep(2100)]);
  write("open");
  process.kill(pid, "SIGCONT");
  context.expect(await run.ended).toMatchObject({ done: 2 });
});

test.concurrent("starts a killed task again, and records one that is killed every time", async (context) => {
  const { batch, starts, stored } = study(context.onTestFinished, [gated]);
  const run = batch("out");
  for (const start of [0, 1, 2]) process.kill((await until(() => starts()[start]))[1], "SIGKILL");
  await run.ended;
  context.expect(stored("out/failures")).toMatchObject([{ cause: "crash", machine: hostname() }]);
});

test.concurrent("keeps the better checkpoint at a stop", async (context) => {
  const { batch, starts, stored, list, write } = study(context.onTestFinished, [gated]);
  for (const [start, cost] of [7, 5].entries()) {
    const run = batch("out");
    await until(() => starts()[start]);
    context.expect(await run.stop()).toMatchObject({ pending: 1 });
    context.expect(stored("out/checkpoints")).toEqual([{ cost }]);
    write(`out/checkpoints/${list("out/checkpoints")[0]}`, '{"cost":5}');
  }
});

test("merges only the latest version of a job file, and every other job file", async () => {
  const here = study(onTestFinished, [{ options: { seed: [1, 2] } }]);
  const notices: string[] = [];
  const merge = (...names: string[]) =>
    mergeFolders(names.map(here.at), { out: here.at("all"), commands, onNotice: (notice) => notices.push(notice) });
  const runShard = (index: number) => here.batch(`part-${index}`, { shard: { index, count: 2 } }).ended;
  await runShard(1);
  await runShard(2);
  const [{ id }] = (await here.plan()).tasks;
  here.write(`part-1/results/${id}.json`, "");
  here.write(`part-1/failures/${id}.json`, '{"cause":"crash","message":"killed"}');
  expect(await merge("part-1", "part-2")).toMatchObject({ tasks: 2, failed: 1 });

  here.write("g.txt", "a b\nb c\n");
  await runShard(1);
  expect(await merge("part-1", "part-2")).toEqual({ tasks: 2, done: 1, failed: 0, pending: 1 });
  expect(notices).toEqual([expect.stringMatching(/leave out 2 tasks of .*part-2/)]);
  await runShard(2);
  expect(await merge("part-2")).toEqual({ tasks: 2, done: 2, failed: 0, pending: 0 });
  expect(here.read("all/means.csv")).toMatch(/^.*tasks,cost.mean,cost.std\n.*,2,8,0\n$/);

  here.write("other.yaml", here.read("jobs.yaml").replace("[1,2]", "3"));
  await here.batch("other", { file: "other.yaml" }).ended;
  expect(await merge("other")).toMatchObject({ tasks: 3, done: 3 });
});

test("reads job files in UTF-16, with backslashes, and with brackets in names", async () => {
  const { write, plan } = study(onTestFinished, []);
  for (const name of ["a.txt", "b (1).txt", "c [old].txt"]) write(`nets/${name}`, name);
  const text = "jobs:\n  - command: scripted\n    graphs: ['nets\\a.txt', 'nets/* (1).txt', 'nets\\* [old].*']\n";
  const marked = Buffer.from(`\ufeff${text}`, "utf16le");
  for (const bytes of [Buffer.from(text), marked, Buffer.from(marked).swap16(), Buffer.from(text, "utf16le")]) {
    write("jobs.yaml", bytes);
    const names = (await plan()).tasks.map(({ files }) => files.graph.name);
    expect(names).toEqual(["nets/a.txt", "nets/b (1).txt", "nets/c [old].txt"]);
  }
});

test.each([
  ["[*.txt]", 'line 3: *.txt refers to no anchor. If it is a pattern, put it in quotes: "*.txt"'],
  ['"nets\\data.txt"', "single quotes"],
])("explains the slip in graphs: %s", async (graphs, words) => {
  const { write, plan } = study(onTestFinished, []);
  write("jobs.yaml", `jobs:\n  - command: scripted\n    graphs: ${graphs}\n`);
  await expect(plan()).rejects.toThrow(words);
});

test("explains a folder that cannot be written", async () => {
  await expect(study(onTestFinished, [{}]).batch("g.txt/out").ended).rejects.toThrow(/g.txt is not a folder.*--out/);
});
