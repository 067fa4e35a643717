import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { feedarc, repositoryRoot, scratchFolder } from "@feedarc/config/testing";
import { readGraph } from "@feedarc/io-formats/node";
import { afterAll, expect, test } from "vitest";
import { formatOptima } from "../../../packages/commands/src/optima/summary.js";
import { optima } from "../src/index.js";

const cwd = scratchFolder(afterAll);
cpSync(join(repositoryRoot, "tooling/ship/fixtures/stored/optima-1"), cwd, { recursive: true });
const read = (name: string) => readFileSync(join(cwd, name), "utf8");
const { graph } = await readGraph(join(cwd, "modules.csv"));
const { seconds, ...stored } = JSON.parse(read("optima.json"));

test("a stored result's recorded options give every field of it again", async () => {
  expect(await optima(join(cwd, "modules.csv"), { ...stored.input, ...stored.options, onNotice() {} })).toMatchObject(
    stored,
  );
});

test("the summary shows the choices, and claims nothing without a proof", () => {
  const text = formatOptima(graph, { ...stored, seconds }, 20);
  expect(text).toMatch(/Sets +15; the list in --json is complete/);
  expect(text).toMatch(/Cut this arc:\n {2}app -> app.*\n\nand one of these 3:\n {2}cart -> prices/);
  expect(text).toMatch(/and one of these 5 ways:\n {2}either {2}users -> mail.*\n {5}and {2}users -> mail/);
  const unproved = { ...stored, seconds, optimal: false, lowerBound: 3, stoppedBy: "effort", always: [], choices: [] };
  expect(formatOptima(graph, unproved, 20)).toMatch(/not proved.*\n.*nothing is claimed/);
});

test("the command protects arcs, and gives each arc's verdict", () => {
  writeFileSync(join(cwd, "keep.txt"), "cart prices\n");
  const flags = ["--keep", "keep.txt", "--keep-where", "kind=type", "--csv"];
  const { stdout } = feedarc(["optima", "modules.csv", ...flags], { cwd });
  expect(stdout).toMatch(/^index,source,target,weight,verdict,choice,kind\r?$/m);
  expect(stdout).toMatch(/^2,prices,offers,1,always,,value/m);
  expect(stdout).toMatch(/^6,mail,pages,1,sometimes,1,value/m);
  expect(stdout).toMatch(/^4,users,mail,1,never,,value/m);
});

test("check offers alternatives to the cuts that its baseline leaves", () => {
  writeFileSync(join(cwd, "accepted.txt"), "users mail\n");
  const { stdout } = feedarc(["check", "modules.csv", "--baseline", "accepted.txt", "--alternatives", "--json"], {
    cwd,
  });
  const [loop, ring, ...others] = JSON.parse(stdout).alternatives;
  expect([loop, others]).toEqual([{ index: 0, verdict: "always", swaps: [] }, []]);
  expect([ring.index, ...ring.swaps.flatMap(({ cut }: { cut: number[] }) => cut)].sort()).toEqual([1, 2, 3]);
});
