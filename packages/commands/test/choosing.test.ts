import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { solve } from "@feedarc/solver";
import { afterAll, expect, test } from "vitest";
import { checkOutputPaths, formatJson } from "../src/index.js";
import { run } from "../src/library.js";
import { typed } from "./typed.js";

const folder = mkdtempSync(join(tmpdir(), "feedarc-choosing-"));
afterAll(() => rmSync(folder, { recursive: true }));

function written(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const fixture = (name) => join(import.meta.dirname, "fixtures", name);
const solveFile = (path, words) => typed("solve", path, words);
const problemsOf = async (path, result) => (await run("verify", path, { result, onNotice() {} })).problems;

test.each([
  ["kgx.tsv", "--where predicate=biolink:subclass_of", [3, 3, 1], /EX:3 -> EX:1 .*provided_by=srcB/],
  [
    "fk-nullable.csv",
    "--keep-where nullable=NO --ignore-self-loops",
    [3, 3, 1],
    /(team|player) +constraint=fk_captain/,
  ],
  ["tsort-lone.txt", "--ignore-self-loops", [4, 2, 0], /has no cycle/],
  ["depcruise-type-only.json", "--where kind!=type", [2, 1, 0], /has no cycle/],
  ["folder-cycle.json", "--group-by folder", [2, 2, 1], /pkg\/b -> pkg\/a +\(pkg\/b\/three.py -> pkg\/a\/four.py\)/],
  ["go-mod-graph.txt", "--group-by /^[^@]+/", [4, 5, 1], /common@v0.9.0 -> ex.org\/client@v1.0.0/],
])("%s %s is solved, shown and verified from its record", async (name, words, counts, line) => {
  const { graph, result, summary } = await solveFile(fixture(name), words);
  expect([graph.nodeCount, graph.arcCount, result.cost]).toEqual(counts);
  expect(summary).toMatch(line);
  expect(await problemsOf(fixture(name), written("result.json", formatJson(result)))).toEqual([]);
});

test("a node table gives labels and groups, and the table of arcs names the original ends", async () => {
  const arcs = written("calls.txt", "1 2\n2 3\n3 1\n");
  const nodes = written("nodes.csv", "name;id;team\nAda;1;x\nBo;2;x\nCy;3;y\n");
  const { summary } = await solveFile(arcs, `--nodes ${nodes} --group-by team --output ${join(folder, "cut.csv")}`);
  expect(summary).toContain("y -> x  (Cy -> Ada)");
  expect(readFileSync(join(folder, "cut.csv"), "utf8")).toMatch(/original_source,original_target[\s\S]*^y,x,.*3,1/m);
});

test("rows that --where leaves out need no valid weight", async () => {
  const votes = written("votes.csv", "source,target,score\na,b,2\nb,a,3\nb,c,-1\nc,a,\n");
  expect((await solveFile(votes, "--weight score --where score>0")).result.cost).toBe(2);
  await expect(solveFile(votes, "--weight score --where source=b")).rejects.toThrow(
    /line 4: the weight "-1" is negative/,
  );
});

test("a library's result is read with the options that chose its graph, once", async () => {
  const result = await solve(
    [
      ["a", "b"],
      ["b", "a"],
      ["a", "a"],
    ],
    { reverse: true, ignoreSelfLoops: true },
  );
  const stored = written("library.json", JSON.stringify(result));
  expect(await problemsOf(written("pair.txt", "a b\nb a\na a\n"), stored)).toEqual([]);
});

test("the flags of a folder are refused for a file", async () => {
  await expect(solveFile(fixture("kgx.tsv"), "--imports all")).rejects.toThrow(/is not a folder.*--where/);
});

test.runIf(process.platform === "linux")("a folder that takes no files is refused before any work", () => {
  expect(() => checkOutputPaths("/proc/result.json")).toThrow(/^Cannot write \/proc\/result.json: the (folder|disk)/);
  expect(() => checkOutputPaths("/dev/null")).not.toThrow();
});
