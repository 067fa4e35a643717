import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "@feedarc/config/testing";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { study, TRIANGLES } from "./batch-kit.js";

const jobsOf = (size: string) => {
  const folder = join(repositoryRoot, "examples/paper", size);
  return readdirSync(folder).map((name) => ({ name, text: readFileSync(join(folder, name), "utf8") }));
};
const NETWORKS = {
  "baywet.paj": "*Vertices 3\n*Arcs\n1 2\n2 3\n3 1\n",
  "celegansneural.gml": readFileSync(join(repositoryRoot, "examples/pond.gml"), "utf8"),
  ...Object.fromEntries(["s838_st.txt", "Wiki-Vote.txt", "p2p-Gnutella31.txt"].map((name) => [name, TRIANGLES])),
};
const TINY: Record<string, unknown> = {
  ...{ nodes: 40, density: 5, gammaOut: 3, maxDegree: 6, seed: 1, levels: 6, beta: 2, population: 100 },
  ...{ warmup: 5, sweeps: 5, replicas: 2, runs: 2 },
};

it("accepts every job of the paper's size", async () => {
  const jobs = jobsOf("full").flatMap(({ text }) => parse(text).jobs);
  const { status, stdout } = await study(jobs, NETWORKS).run("batch", "jobs.yaml", "--dry-run");
  expect(status).toBe(0);
  expect(stdout).toContain("solve er(nodes=10000 density=5 seed=40) method=bpd-e");
});

it("makes every table and plot from tiny versions of the quick jobs", async () => {
  const shrunk = (text: string) => JSON.stringify(parse(text), (key, value) => TINY[key] ?? value);
  const files = Object.fromEntries(jobsOf("quick").map(({ name, text }) => [name, shrunk(text)]));
  const { launch, list } = study([], { ...NETWORKS, ...files });
  const script = join(repositoryRoot, "packages/jobs/dist/paper.js");
  const { status, stdout, stderr } = await launch(
    process.execPath,
    script,
    "--out",
    "out",
    "--jobs",
    ".",
    "--networks",
    ".",
  ).ended;
  expect(status, stderr).toBe(0);
  expect(stdout).toContain("| Food web | 3 (128) | 3 (2,044) | 1 (6) |");
  expect(stdout.match(/^## /gm)).toHaveLength(6);
  expect(stdout).not.toMatch(/NaN|undefined/);
  expect(list("out/plots")).toHaveLength(5);
});
