import { existsSync } from "node:fs";
import { join } from "node:path";
import { feedarc, scratchFolder } from "@feedarc/config/testing";
import { generate } from "@feedarc/generators";
import { readGraph } from "@feedarc/io-formats/node";
import { afterAll, expect, it } from "vitest";

const folder = scratchFolder(afterAll);
const sparse = ["generate", "er", "--nodes", "100", "--density", "0.3"];

it("prints the library's graph as an edge list", () => {
  const { sources, targets } = generate({ model: "sfc", nodes: 50, gammaIn: 2.2, minDegree: 3, maxDegree: 9, seed: 4 });
  const flags = "--nodes 50 --gamma-in 2.2 --min-degree 3 --max-degree 9 --seed 4".split(" ");
  const { stdout, stderr } = feedarc(["generate", "sfc", ...flags]);
  expect(stdout).toBe(Array.from(sources, (source, arc) => `${source} ${targets[arc]}\n`).join(""));
  expect(stderr).toBe("");
});

it("keeps isolated nodes in every format that lists nodes", async () => {
  const paths = ["net", "json", "graphml", "gexf", "gml", "dot"].map((extension) => join(folder, `g.${extension}`));
  expect(feedarc([...sparse, ...paths.flatMap((path) => ["-o", path])])).toMatchObject({ status: 0, stderr: "" });
  for (const path of paths) expect((await readGraph(path, {})).graph).toMatchObject({ nodeCount: 100, arcCount: 30 });
});

it("says how many nodes an edge list leaves out", () => {
  const { stdout, stderr } = feedarc(sparse);
  expect(stderr).toContain(`leaves out ${100 - new Set(stdout.trim().split(/\s/)).size} isolated nodes`);
});

it.each([
  ["brr", "bad.txt", /whole number/],
  ["lattice", "bad.txt", /Use one of er, rr/],
  ["er", "bad.png", /extension/],
])("refuses %s to %s, and writes nothing", (model, name, message) => {
  const { status, stderr } = feedarc(["generate", model, "--nodes", "9", "--density", "1.5", "-o", join(folder, name)]);
  expect(status).toBe(2);
  expect(stderr).toMatch(message);
  expect(existsSync(join(folder, name))).toBe(false);
});
