import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { solve, verify } from "@feedarc/solver";
import { Command } from "commander";
import { afterAll, expect, test } from "vitest";
import {
  addInputOptions,
  checkOutputPaths,
  declarationOf,
  formatJson,
  formatSummary,
  loadGraph,
  mergedInput,
  printData,
  readResult,
  writeSolveFiles,
} from "../src/index.js";
import { answerSolve } from "../src/solve.js";

const folder = mkdtempSync(join(tmpdir(), "feedarc-choosing-"));
afterAll(() => rmSync(folder, { recursive: true }));

function written(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const fixture = (name) => join(import.meta.dirname, "fixtures", name);
const notice = () => {};

async function solveFile(path, words) {
  const flags = addInputOptions(new Command()).parse(words.split(" "), { from: "user" }).opts();
  const graph = await loadGraph(path, flags, notice);
  const result = await answerSolve(graph, flags, { notice, threads: 1 });
  return { graph, result, summary: formatSummary(graph, result) };
}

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
  const stored = await readResult(written("result.json", formatJson(result)));
  const again = await loadGraph(fixture(name), mergedInput({ encoding: "utf-8" }, stored, "result.json"), notice);
  expect(verify(again, stored).problems).toEqual([]);
});

test("a node table gives labels and groups, and the table of arcs names the original ends", async () => {
  const arcs = written("calls.txt", "1 2\n2 3\n3 1\n");
  const nodes = written("nodes.csv", "name;id;team\nAda;1;x\nBo;2;x\nCy;3;y\n");
  const { graph, result, summary } = await solveFile(arcs, `--nodes ${nodes} --group-by team`);
  expect(summary).toContain("y -> x  (Cy -> Ada)");
  await writeSolveFiles(graph, result, { output: [join(folder, "cut.csv")] });
  expect(readFileSync(join(folder, "cut.csv"), "utf8")).toMatch(/original_source,original_target[\s\S]*^y,x,.*3,1/m);
});

test("rows that --where leaves out need no valid weight", async () => {
  const votes = written("votes.csv", "source,target,score\na,b,2\nb,a,3\nb,c,-1\nc,a,\n");
  expect((await solveFile(votes, "--weight score --where score>0")).result.cost).toBe(2);
  await expect(solveFile(votes, "--weight score --where source=b")).rejects.toThrow(/b -> c has weight -1/);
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
  const stored = await readResult(written("library.json", JSON.stringify(result)));
  const graph = await loadGraph(written("pair.txt", "a b\nb a\na a\n"), mergedInput({}, stored, ""), notice);
  expect(verify(graph, stored).problems).toEqual([]);
});

test("the flags of a folder are refused for a file", async () => {
  await expect(solveFile(fixture("kgx.tsv"), "--imports all")).rejects.toThrow(/is not a folder.*--where/);
});

test("a flag shows whether it repeats", () => {
  const repeating = addInputOptions(new Command()).options.filter((flag) => declarationOf(flag)?.repeatable);
  expect(repeating.map(({ long }) => long)).toEqual(["--where", "--keep-where", "--exclude"]);
});

test("CSV keeps its control codes for a pipe, and spells them out for a terminal", () => {
  const printed = [];
  for (const isTTY of [false, true]) printData("a\x1b[2J,b\n", { isTTY, write: (text) => printed.push(text) });
  expect(printed).toEqual(["a\x1b[2J,b\n", "a\\u001b[2J,b\n"]);
});

test.runIf(process.platform === "linux")("a folder that takes no files is refused before any work", () => {
  expect(() => checkOutputPaths("/proc/result.json")).toThrow(/^Cannot write \/proc\/result.json: the (folder|disk)/);
  expect(() => checkOutputPaths("/dev/null")).not.toThrow();
});
