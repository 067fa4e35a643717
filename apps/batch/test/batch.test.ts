import { readFileSync } from "node:fs";
import { join } from "node:path";
import { feedarc, feedarcCli, repositoryRoot } from "@feedarc/config/testing";
import { beforeAll, describe, expect, it } from "vitest";
import { study, sweep, TRIANGLES, timedSearch, until } from "./batch-kit.js";

const schema = JSON.parse(feedarc(["batch", "--schema"]).stdout);

it("publishes the schema that --schema prints", () => {
  expect(JSON.parse(readFileSync(join(repositoryRoot, "docs/jobs.schema.json"), "utf8"))).toEqual(schema);
});

describe("a task", () => {
  const cases = [
    ["solve", { weight: "w", keep: "keep.txt", seed: 3 }, "--weight w --keep keep.txt --seed 3"],
    [
      "solve",
      { where: ["w<5", "w>1"], nodes: "n.csv", groupBy: "team" },
      "--where w<5 --where w>1 --nodes n.csv --group-by team",
    ],
    ["rank", { weight: "w", where: "w<5", smooth: 1 }, "--weight w --where w<5 --smooth 1"],
    ["feedback-nodes", { keepNodes: "c.txt", ignoreSelfLoops: true }, "--keep-nodes c.txt --ignore-self-loops"],
    ["dismantle", { remove: "nodes", maxSize: 2 }, "--remove nodes --max-size 2"],
    ["optima", { limit: 1, keepWhere: ["w=5"] }, "--limit 1 --keep-where w=5"],
    ["scarcity", { replicas: 3, simple: true }, "--replicas 3 --simple"],
    ["importance", { runs: 3, weight: "w" }, "--runs 3 --weight w"],
    ["theory", { beta: [[1, 2]], levels: 4, nodes: "n.csv" }, "--beta 1,2 --levels 4 --nodes n.csv"],
  ] as const;
  const { batch, run, answers, read } = study(
    cases.map(([command, options]) => ({ command, graphs: "g.csv", options })),
    {
      "g.csv": "source,target,w\na,b,1\nb,c,2\nc,a,3\nc,d,1\nd,b,5\nd,c,2\n",
      "keep.txt": "b c\n",
      "c.txt": "c\n",
      "n.csv": "id,team\na,x\nb,x\nc,y\nd,z\n",
    },
  );
  beforeAll(async () => expect(await batch("out", "--threads", "1")).toMatchObject({ status: 0 }));

  it.each(cases.map(([command, , flags], index) => [command, flags, index] as const))(
    "gives the answer of %s %s",
    async (command, flags, index) => {
      const { id } = JSON.parse(read("out/batch.json")).tasks[index];
      const { task: _task, notices: _notices, ...answer } = answers("out").find(({ task }) => task === id);
      const direct = await run(command, "g.csv", "--json", ...flags.split(" "));
      expect(answer).toEqual({ ...JSON.parse(direct.stdout), seconds: 0 });
    },
  );

  it("has its command's figures in the summary", () => {
    const [header, ...rows] = read("out/summary.csv")
      .split("\n")
      .map((line) => line.split(","));
    const cell = (row: number, name: string) => rows[row][header.indexOf(name)];
    expect([cell(2, "entrants"), cell(2, "games"), cell(3, "feedbackNodes")]).toEqual(["4", "5", "2"]);
    expect([cell(4, "removed"), cell(4, "largestBefore"), cell(4, "largestAfter")]).toEqual(["1", "4", "1"]);
  });

  it.each(["solve", "rank"])("takes every flag of %s but those of its output", async (command) => {
    const help = await run(command, "--help-all");
    const listed = help.stdout.replace(/^Output:\n(.+\n)+/m, "").matchAll(/^ {2}--(?!no-|help)([\w-]+)/gm);
    const names = [...listed].map(([, name]) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()));
    // It is listed under Output, but it adds to the result.
    if (command === "rank") names.push("headToHead");
    expect(Object.keys(schema.definitions[command].properties).sort()).toEqual(names.sort());
  });
});

it("names the line and key of every mistake before any work", async () => {
  const { batch, list } = study(`jobs:
  - command: solve
    graphs: [none/*.txt]
    options:
      time-limit: 3
      method: [anneal, magic]
  - command: solve
    generate: { model: er, nodes: -1 }
    options: { method: greedy, levels: 5 }
  - command: dance
`);
  const { status, stderr } = await batch("out");
  for (const words of [
    "line 3: jobs[0].graphs[0]: No file matches",
    "line 5: jobs[0].options.time-limit: there is no such key. Did you mean timeLimit?",
    "line 6: jobs[0].options.method[1]: Allowed choices",
    "line 8: jobs[1].generate.nodes: Give a whole number",
    "line 8: jobs[1].generate: The key density is missing",
    "line 9: jobs[1].options: levels is an option of",
    "line 10: jobs[2].command",
  ]) {
    expect(stderr).toContain(words);
  }
  expect([status, list(".")]).toEqual([2, ["jobs.yaml"]]);
});

it("refuses in a dry run each job that would fail in the real one", async () => {
  const jobs = [
    { command: "theory", options: { ensemble: "er" } },
    { command: "draw", graphs: "g.txt", options: { component: "largest", componentOf: "a" } },
    { command: "solve", generate: { model: "er", nodes: 1e10, density: 2 } },
    { command: "solve", graphs: "bad.gml" },
    { command: "solve", graphs: "g.txt", options: { weight: "price" } },
    { command: "solve", graphs: "g.txt", options: { keep: "g.txt" } },
    { command: "importance", graphs: "g.txt", options: { by: "bp", runs: 3 } },
    {
      command: "theory",
      options: { ensemble: "rr", nodes: 20, density: [2, 2.3], levels: 2, beta: 1, population: 100 },
    },
    ...["solve", "scarcity", "importance", "theory", "draw", "feedback-nodes", "dismantle", "optima"].map(
      (command) => ({
        command,
        graphs: "g.txt",
      }),
    ),
  ];
  const { batch, list, read } = study(jobs, { "g.txt": TRIANGLES, "bad.gml": "graph [ node [" });
  const { status, stderr } = await batch("out", "--dry-run");
  expect([status, list("out")]).toEqual([2, []]);
  await batch("out", "--threads", "1");
  const failed = [...read("out/summary.csv").matchAll(/^\w+,\w+-(\d+),.*,failed,/gm)].map(([, job]) => job - 1);
  expect([...stderr.matchAll(/jobs\[(\d+)\]/g)].map(([, job]) => Number(job))).toEqual(failed);
  expect(failed).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
});

it("solves a folder of sources again only when its imports change", async () => {
  const files = { "src/a.ts": 'import "./b";', "src/b.ts": 'import type { A } from "./a";' };
  const { batch, write, answers } = study(
    [{ command: "solve", graphs: "src", options: { imports: ["runtime", "all"] } }],
    files,
  );
  await batch("out", "--threads", "1");
  const costs = Object.fromEntries(answers("out").map(({ input, cost }) => [input.imports, cost]));
  expect(costs).toEqual({ runtime: 0, all: 1 });
  write("src/a.ts", 'import "./b"; export type A = 1;');
  write("src/b.ts", "");
  expect(JSON.parse((await batch("out", "--threads", "1")).stdout)).toMatchObject({ done: 2, reused: 1 });
});

it("redoes only changed inputs and damaged results, and keeps names as text", async () => {
  const files = { "=<b>.txt": TRIANGLES, "two.txt": "x y\ny x\n", "z.txt": "x x\n" };
  const { batch, write, read, list } = study([{ command: "draw", graphs: "*.txt" }], files);
  await batch("out");
  expect(read("out/summary.csv")).toContain("'=<b>.txt");
  expect(read("out/report.html")).not.toContain("<b>");
  expect(list("out/drawings")).toHaveLength(6);
  write(`out/results/${read("out/summary.csv").split("\n")[1].split(",")[0]}.json`, "{");
  write("two.txt", "x y\n");
  expect(JSON.parse((await batch("out")).stdout)).toMatchObject({ done: 3, reused: 1 });
  write("out/batch.json", '{"schema":"feedarc.batch/2"}');
  expect(await batch("out")).toMatchObject({ status: 2, stderr: expect.stringContaining("Update feedarc") });
});

it("prints what its readers assumed, each notice once and twenty at most", async () => {
  const files = Object.fromEntries(
    Array.from({ length: 22 }, (_, i) => [`g${i}.csv`, `source,target,weight\na,b,${i + 2}\n`]),
  );
  const { batch } = study([{ command: "solve", graphs: "*.csv", options: { seed: [1, 2] } }], files);
  const { status, stderr } = await batch("out", "--threads", "1");
  const notices = stderr.match(/g\d+\.csv: its weights are unused/g);
  expect([status, notices.length, new Set(notices).size]).toEqual([0, 20, 20]);
  expect(stderr.match(/More notices/g)).toHaveLength(1);
});

it("draws a file of games as the typed command does", async () => {
  const files = { "games.csv": "home,away,home_score,away_score\nCats,Ants,0,1\nCats,Bees,0,2\nBees,Ants,1,3\n" };
  const { batch, run, read, list, answers } = study([{ command: "draw", graphs: "games.csv" }], files);
  expect(JSON.parse((await batch("out")).stdout)).toMatchObject({ done: 1 });
  expect(answers("out")[0].ranking.map(({ id }) => id)).toEqual(["Ants", "Bees", "Cats"]);
  await run("draw", "games.csv", "-o", "typed.svg");
  expect(read(`out/drawings/${list("out/drawings").find((name) => name.endsWith(".svg"))}`)).toBe(read("typed.svg"));
});

it("gives the same answers after kill -9, from two runs at once, and from shards", async () => {
  const { batch, start, run, list, answers, read } = study([sweep(20)]);
  const killed = start("batch", "jobs.yaml", "--out", "killed", "--threads", "1");
  await until(() => list("killed/results").length > 0);
  killed.child.kill("SIGKILL");
  await killed.ended;
  const reused = list("killed/results").length;
  expect(JSON.parse((await batch("killed")).stdout)).toMatchObject({ done: 20, reused });

  const parts = [["both"], ["both"], ["one", "--shard", "1/2"], ["two", "--shard", "2/2"]];
  const runs = await Promise.all(parts.map(([out, ...flags]) => batch(out, "--threads", "1", ...flags)));
  expect(runs.map(({ status }) => status)).toEqual([0, 0, 0, 0]);
  expect(await run("merge", "one", "--out", "merged")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("10 pending"),
  });
  expect((await run("merge", "one", "two", "--out", "merged")).status).toBe(0);
  for (const out of ["both", "merged"]) {
    expect(answers(out)).toEqual(answers("killed"));
    expect(read(`${out}/summary.csv`).match(/,done,/g)).toHaveLength(20);
  }
});

it("stops when a file cannot grow, leaves no half of it, and goes on later", async () => {
  const { launch, batch, answers } = study([sweep(2), { ...sweep(1, 3000), options: { method: "greedy" } }]);
  const command = [process.execPath, feedarcCli, "batch", "jobs.yaml", "--out", "out", "--threads", "1"];
  const full = await launch("sh", "-c", 'ulimit -f 40 && exec "$@"', "sh", ...command).ended;
  expect(full).toMatchObject({ status: 2, stderr: expect.stringContaining("Cannot write") });
  expect(answers("out")).toHaveLength(2);
  expect(JSON.parse((await batch("out")).stdout)).toMatchObject({ done: 3, reused: 2 });
});

it("records a bad input, a hang and a lack of memory, and does the rest", async () => {
  const jobs = [
    { command: "solve", graphs: "bad.gml" },
    { ...timedSearch(100), timeout: 0.3 },
    { ...timedSearch(99), memory: 20 },
    sweep(1),
  ];
  const { batch, read } = study(jobs, { "bad.gml": "graph [ node [" });
  expect((await batch("out")).status).toBe(1);
  const rows = read("out/summary.csv").trim().split("\n").slice(1);
  expect(rows.map((row) => /,failed,+(\w+)|,done,/.exec(row)?.[1] ?? "done")).toEqual([
    "input",
    "timeout",
    "memory",
    "done",
  ]);
});

it("resumes a timed search from its checkpoint after Ctrl-C", async () => {
  const { start, batch, list, read, answers } = study([timedSearch(3)]);
  const first = start("batch", "jobs.yaml", "--out", "out", "--checkpoint-seconds", "0.1");
  await until(() => list("out/checkpoints").length > 0);
  first.child.kill("SIGINT");
  expect((await first.ended).status).toBe(130);
  const saved = JSON.parse(read(`out/checkpoints/${list("out/checkpoints")[0]}`));
  await batch("out");
  const [result] = answers("out");
  expect(result).toMatchObject({ resumedAfter: saved.seconds, options: { timeLimit: 3 } });
  expect(result.cost).toBeLessThanOrEqual(saved.cost);
  expect(list("out/checkpoints")).toEqual([]);
});

it("leaves the best answer so far at a SIGTERM that comes before the first checkpoint", async () => {
  const { start, list, read } = study([sweep(1), timedSearch(1000)]);
  const run = start("batch", "jobs.yaml", "--out", "out", "--threads", "1", "--progress", "json");
  await until(() => run.output.stderr.includes('"done":1'));
  run.child.kill("SIGTERM");
  expect((await run.ended).status).toBe(143);
  const saved = JSON.parse(read(`out/checkpoints/${list("out/checkpoints")[0]}`));
  expect(saved).toMatchObject({ stoppedBy: "signal", cost: saved.feedbackArcs.length });
});
