// A folder under fixtures/stored holds the files of one version, or of one later format. Never change one: add a
// folder when a format changes.
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { backbone } from "@feedarc/analysis";
import { feedarc, scratchFolder } from "@feedarc/config/testing";
import { readGraph } from "@feedarc/io-formats/node";
import { alternativesTo } from "@feedarc/optima";
import { rankingMarkdown, rankingTable, upsetTable } from "@feedarc/ranking";
import { rankingChart } from "@feedarc/ranking/chart";
import { afterAll, describe, expect, test } from "vitest";
import { fixtures, readText } from "../workspace.js";

const stored = join(fixtures, "stored");

const sets = readdirSync(stored);
const isVersion = (name: string) => /^\d/.test(name);

const plannedIn = (folder: string) => JSON.parse(readText(folder, "batch.json")).tasks.map(({ id }) => id);
const columnsOf = (folder: string) => readText(folder, "summary.csv").split("\n")[0].split(",");

describe.each(sets.filter(isVersion))("the files of version %s", (version) => {
  const cwd = scratchFolder(afterAll);
  cpSync(join(stored, version), cwd, { recursive: true });
  const results = readdirSync(join(cwd, "batch/results")).sort();
  function run(line: string): string {
    const { status, stdout, stderr } = feedarc(line.split(" "), { cwd });
    expect(status, stdout + stderr).toBe(0);
    return stdout;
  }

  test("the result verifies, draws, converts and starts a new search", () => {
    const { cost } = JSON.parse(readText(cwd, "result.json"));
    const verdict = JSON.parse(run("verify shop-modules.csv result.json --json"));
    expect(verdict).toMatchObject({ valid: true, cost, certifiedBound: cost });
    run("draw shop-modules.csv --result result.json -o shop.svg");
    expect(readText(cwd, "shop.svg")).toContain("<svg");
    expect(run("convert shop-modules.csv --result result.json --to dot")).toContain("digraph");
    expect(JSON.parse(run("solve shop-modules.csv --start result.json --method degree --json")).cost).toBe(cost);
  });

  test("the batch folder merges, and its job file finds nothing left to do", () => {
    run("merge batch --out merged");
    expect(readText(cwd, "merged/summary.csv").trim().split("\n")).toHaveLength(results.length + 1);
    expect(columnsOf(join(cwd, "merged"))).toEqual(expect.arrayContaining(columnsOf(join(stored, version, "batch"))));
    run("batch jobs.yaml --out batch");
    expect(plannedIn(join(cwd, "batch"))).toEqual(plannedIn(join(stored, version, "batch")));
    for (const name of results) {
      expect(readText(cwd, "batch/results", name)).toBe(readText(stored, version, "batch/results", name));
    }
  });
});

describe("a job that draws a list of winners and losers", () => {
  const cwd = scratchFolder(afterAll);
  const games = ["ab", "bc", "ca", "ab", "bc"].map(([winner, loser]) => ({ winner, loser }));
  const files = {
    "games.csv": `winner,loser\n${games.map(({ winner, loser }) => `${winner},${loser}\n`).join("")}`,
    "games.json": JSON.stringify(games),
  };

  test.each(Object.entries(files))("stores the result of solve for %s", (name, text) => {
    const out = `${name}.out`;
    writeFileSync(join(cwd, name), text);
    writeFileSync(join(cwd, "jobs.yaml"), `jobs:\n  - { command: draw, graphs: ${name} }\n`);
    expect(feedarc(["batch", "jobs.yaml", "--out", out, "--threads", "1"], { cwd }).status).toBe(0);
    const [file] = readdirSync(join(cwd, out, "results"));
    expect(JSON.parse(readText(cwd, out, "results", file))).toMatchObject({
      schema: "feedarc.result/1",
      feedbackArcs: [{ source: "c", target: "a" }],
    });
  });
});

/** Each set that holds the answer of one command: its file, and the command's arguments. */
const ANSWERS: Record<string, [file: string, line: string]> = {
  "dismantle-1": ["result.json", "dismantle circuit.csv --effort fast"],
  "feedback-nodes-1": [
    "result.json",
    "feedback-nodes circuit.csv --nodes genes.csv --node-weight cost --keep-nodes essential.txt",
  ],
  "optima-1": ["optima.json", "optima modules.csv"],
  "rank-1": ["ranking.json", "rank games.csv --bootstrap 20 --where date>=2024-01-01"],
};
const TESTED_APART = ["strict-baseline", "weighted-results"];

/** The path and type of each value within, such as ".removed[].source: string". */
function fieldsOf(value: unknown, path = ""): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (value === null || typeof value !== "object") return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, inner]) => fieldsOf(inner, `${path}.${key}`));
}

/** A version lists its answers in answers.txt, each as its file and then its arguments. */
const answers = [
  ...Object.entries(ANSWERS).map(([set, [file, line]]) => ({ set, file, words: line.split(" ") })),
  ...readText(stored, "0.2.0/answers.txt")
    .trim()
    .split("\n")
    .map((line) => line.split(" "))
    .map(([file, ...words]) => ({ set: "0.2.0", file: `answers/${file}`, words })),
];

test.each(answers)("every field of $file in $set is still written", ({ set, file, words }) => {
  const { status, stdout, stderr } = feedarc([...words, "--json"], { cwd: join(stored, set) });
  expect(status, stderr).toBe(JSON.parse(readText(stored, set, file)).passed === false ? 1 : 0);
  const written = new Set(fieldsOf(JSON.parse(stdout)));
  expect(fieldsOf(JSON.parse(readText(stored, set, file))).filter((field) => !written.has(field))).toEqual([]);
});

test.each([
  ["shop", "shop.json"],
  ["shop", "shop-runtime.json"],
  ["league.csv", "league.json.gz"],
  ["pond.gml", "pond.json"],
  ["shop-modules.csv", "grouped.json"],
  ["circuit.csv", "circuit.json"],
])("%s is read with the flags that %s records, and the result verifies", (graph, result) => {
  const { stdout, stderr } = feedarc(["verify", graph, `results/${result}`, "--json"], { cwd: join(stored, "0.2.0") });
  expect(JSON.parse(stdout || "{}"), stderr).toMatchObject({ valid: true, problems: [] });
});

test("a stored set of feedback nodes verifies", () => {
  const { stdout } = feedarc(["verify", "circuit.csv", "result.json", "--json"], {
    cwd: join(stored, "feedback-nodes-1"),
  });
  expect(JSON.parse(stdout)).toMatchObject({ valid: true, cost: 3.5 });
});

test("stored answers go back into the functions that take them", async () => {
  const json = (...path: string[]) => JSON.parse(readText(stored, ...path));
  const ranked = json("rank-1/ranking.json");
  expect(rankingTable(ranked).rows).toHaveLength(ranked.ranking.length);
  expect(upsetTable(ranked).rows).toHaveLength(ranked.upsets.length);
  for (const text of [rankingMarkdown(ranked), rankingChart(ranked)]) expect(text).toContain(ranked.ranking[0].id);

  const modules = (await readGraph(join(stored, "optima-1/modules.csv"))).graph;
  const all = json("optima-1/optima.json");
  const feedbackArcs = all.arcs.filter(({ index }) => all.sets[0].includes(index));
  expect(alternativesTo(modules, { feedbackArcs }, all)?.map(({ index }) => index)).toEqual(all.sets[0]);

  const circuit = (await readGraph(join(stored, "0.2.0/circuit.csv"))).graph;
  const { cost } = await backbone(circuit, { importance: json("0.2.0/answers/importance.json") });
  expect(cost).toBe(json("0.2.0/answers/backbone.json").cost);
});

test("every stored set is opened", () => {
  expect(sets.filter((set) => !isVersion(set)).sort()).toEqual([...Object.keys(ANSWERS), ...TESTED_APART].sort());
});
