import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { dataFolder, feedarc, hasData, repositoryRoot, scratchFolder } from "@feedarc/config/testing";
import { afterAll, expect, it } from "vitest";
import { parse } from "yaml";
import { FIGURES } from "./reproduce.js";
import { isChosen, rowsOf } from "./rows.js";

const cwd = scratchFolder(afterAll);
const examples = join(repositoryRoot, "examples/paper");
const NETWORKS = {
  "baywet.paj": "*Vertices 3\n*Arcs\n1 2\n2 3\n3 1\n",
  "celegansneural.gml": readFileSync(join(repositoryRoot, "examples/pond.gml"), "utf8"),
  ...Object.fromEntries(
    ["s838_st.txt", "Wiki-Vote.txt", "p2p-Gnutella31.txt"].map((name) => [name, "a b\nb c\nc a\n"]),
  ),
};
const TINY: Record<string, unknown> = {
  ...{ nodes: 40, density: 5, gammaOut: 3, maxDegree: 6, seed: 1, levels: 6, beta: 2, population: 100 },
  ...{ warmup: 5, sweeps: 5, runs: 2 },
};

for (const [name, text] of Object.entries(NETWORKS)) writeFileSync(join(cwd, name), text);
for (const [size, replicas] of Object.entries({ quick: 2, full: 3 })) {
  mkdirSync(join(cwd, size));
  for (const name of readdirSync(join(examples, size))) {
    const jobs = parse(readFileSync(join(examples, size, name), "utf8"));
    const shrunk = JSON.stringify(jobs, (key, value) => (key === "replicas" ? replicas : (TINY[key] ?? value)));
    writeFileSync(join(cwd, size, name), shrunk);
  }
}

function paper(script: string, ...words: string[]): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(repositoryRoot, script), ...words], {
    cwd,
    encoding: "utf8",
  });
  expect(status, stderr).toBe(0);
  return stdout;
}
const tiny = ["--jobs", "quick", "--full-jobs", "full", "--networks", "."];

it("accepts every kind of job of the paper's size", () => {
  const jobs = readdirSync(join(cwd, "full")).flatMap(
    (name) => parse(readFileSync(join(cwd, "full", name), "utf8")).jobs,
  );
  writeFileSync(join(cwd, "all.json"), JSON.stringify({ jobs }));
  expect(feedarc(["batch", "all.json", "--dry-run"], { cwd })).toMatchObject({ status: 0 });
});

it("splits the jobs of the paper's size into rows", () => {
  const rows = rowsOf(FIGURES.density, join(examples, "full/density.yaml"));
  expect(rows.size).toBe(3 * 9 + 6);
  expect([...rows.keys()].filter((name) => isChosen(name, "ER 2"))).toEqual(["er 2"]);
  expect(rows.get("er 5")).toMatchObject([
    { name: "search", generate: { model: ["er"], density: [5], nodes: 10_000, seed: { from: 1, to: 40 } } },
    { name: "decimation" },
    { name: "theory", options: { ensemble: ["er"], density: [5] } },
  ]);
});

it("makes every table and plot, and says which rows are at the paper's size", () => {
  const markdown = paper("packages/jobs/dist/paper.js", "--out", "out", ...tiny, "--full", "table-1 food web");
  expect(markdown).toMatch(/\| Food web \| 3 \(128\) \| 3 \(2,044\) \| 1 \(6\) \|.* 3 \(96\)/);
  expect(markdown).toMatch(/\| Circuit \|.* 2 \(96\)/);
  expect(markdown).toContain("At the paper's size: Food web. The other rows are smaller.");
  expect(markdown.match(/^No row is at the paper's size/gm)).toHaveLength(4);
  expect(markdown.match(/^## /gm)).toHaveLength(6);
  expect(markdown).not.toMatch(/NaN|undefined/);
  expect(readdirSync(join(cwd, "out/plots"))).toHaveLength(5);
});

it("stops at the budget, and claims no row that is unfinished", () => {
  const words = ["density", "--out", "late", "--size", "full", "--budget", "0.5"];
  expect(paper("tooling/paper/dist/main.js", ...words)).not.toContain("At the paper's size");
});

it.skipIf(!hasData())("finds the paper's figures for the regulatory network", () => {
  mkdirSync(join(cwd, "one"));
  const [job] = rowsOf(FIGURES["table-1"], join(examples, "quick/table-1.yaml")).get("Regulatory") ?? [];
  writeFileSync(join(cwd, "one/jobs.json"), JSON.stringify({ jobs: [job] }));
  feedarc(["batch", "one/jobs.json", "--out", "one", "--base", join(dataFolder, "paper")], { cwd });
  const result = JSON.parse(readFileSync(join(cwd, "one/results", readdirSync(join(cwd, "one/results"))[0]), "utf8"));
  expect(result).toMatchObject({ cost: 7, graph: { nodes: 61, arcs: 108 } });
});
