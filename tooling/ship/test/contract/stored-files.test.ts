// A folder under fixtures/stored holds the files of one version, or of one later format. Never change one: add a
// folder when a format changes.
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { feedarc, scratchFolder } from "@feedarc/config/testing";
import { afterAll, describe, expect, test } from "vitest";
import { fixtures, readText } from "../workspace.js";

const stored = join(fixtures, "stored");

const sets = readdirSync(stored);
const isVersion = (name: string) => /^\d/.test(name);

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

  test("the job file plans the same tasks", () => {
    run("batch jobs.yaml --out fresh --threads 1");
    expect(readdirSync(join(cwd, "fresh/results")).sort()).toEqual(results);
  });

  test("the batch folder merges, and resumes with nothing left to do", () => {
    run("merge batch --out merged");
    expect(readText(cwd, "merged/summary.csv").trim().split("\n")).toHaveLength(results.length + 1);
    run("batch jobs.yaml --out batch");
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
const TESTED_APART = ["strict-baseline"];

/** The path and type of each value within, such as ".removed[].source: string". */
function fieldsOf(value: unknown, path = ""): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (value === null || typeof value !== "object") return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, inner]) => fieldsOf(inner, `${path}.${key}`));
}

test.each(Object.entries(ANSWERS))("every field of %s is still written", (set, [file, line]) => {
  const { status, stdout, stderr } = feedarc([...line.split(" "), "--json"], { cwd: join(stored, set) });
  expect(status, stderr).toBe(0);
  const written = new Set(fieldsOf(JSON.parse(stdout)));
  expect(fieldsOf(JSON.parse(readText(stored, set, file))).filter((field) => !written.has(field))).toEqual([]);
});

test("a stored set of feedback nodes verifies", () => {
  const { stdout } = feedarc(["verify", "circuit.csv", "result.json", "--json"], {
    cwd: join(stored, "feedback-nodes-1"),
  });
  expect(JSON.parse(stdout)).toMatchObject({ valid: true, cost: 3.5 });
});

test("every stored set is opened", () => {
  expect(sets.filter((set) => !isVersion(set)).sort()).toEqual([...Object.keys(ANSWERS), ...TESTED_APART].sort());
});
