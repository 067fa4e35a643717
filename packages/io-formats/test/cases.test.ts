// Walks fixtures/cases/expected.tsv: small files in the shapes that users bring, with their right counts and costs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { attributesOfArc, inputIndexOf, weightOf } from "@feedarc/graph-core";
import { describe, expect, test } from "vitest";
import { formatGraph, parseGraph } from "../src/index.js";
import { arcsIn } from "./read.js";
import { leastCut } from "./solve.js";

const bytesOf = (file: string) => readFileSync(join(import.meta.dirname, "fixtures/cases", file));
const [, ...rows] = `${bytesOf("expected.tsv")}`
  .trimEnd()
  .split("\n")
  .map((line) => line.split("\t"));

function optionsOf(flags: string) {
  const pairs = Array.from(flags.matchAll(/--([\w-]+)(?: (?!--)(\S+))?/g), ([, name, value]) => [
    name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase()),
    value ?? true,
  ]);
  return Object.fromEntries(pairs);
}

const open = (file: string) =>
  parseGraph(bytesOf(file), { ...optionsOf(rows.find(([name]) => name === file)?.[1] ?? ""), fileName: file });

test.each(rows)("%s %s", async (file, _, nodes, arcs, cost) => {
  if (cost === "refuse") return expect(open(file)).rejects.toMatchObject({ name: "InputError" });
  const { graph } = await open(file);
  const least = leastCut(graph).reduce((sum, arc) => sum + weightOf(graph, arc), 0);
  expect([graph.nodeCount, graph.arcCount, least]).toEqual([nodes, arcs, cost].map(Number));
});

describe("what the notes ask for", () => {
  test.each([
    ["r-sci-ids.csv", /1e\+05.*100000|100000.*1e\+05/],
    ["madge-circular.json", /--format json-cycles/],
    ["graphml-yed-arrows.graphml", /only changes? arrowheads/],
  ])("%s has its notice", async (file, notice) => {
    expect((await open(file)).notices.join("\n")).toMatch(notice);
  });

  test.each([
    ["dot-record.dot", ["main.c", "util.h"]],
    ["dot-node-default-label.dot", ["mod a", "mod b"]],
    ["ig.dot", ["a", "b", "c"]],
    ["graphml-port-data.graphml", ["Adder", "b"]],
    ["graphml-yfiles3.graphml", ["Start", "End"]],
    ["flow.mmd", ["Begin", "Ok?", "End"]],
    ["terms.obo", ["gland cell", "secreting cell"]],
  ])("%s has its labels", async (file, labels) => {
    expect((await open(file)).graph.labels).toEqual(labels);
  });

  test.each(["jdeps.dot", "jdeps.txt"])("%s has no jar in its ids", async (file) => {
    expect((await open(file)).graph.ids).toEqual(["shop.cart", "java.lang", "shop.price"]);
  });

  test.each(rows.filter(([file]) => /\.(json|dot|graphml|mmd|obo|mtx|net)$|^jdeps\./.test(file)))(
    "%s reads the same on standard input",
    async (file, flags) => {
      expect(arcsIn((await parseGraph(bytesOf(file), optionsOf(flags))).graph)).toEqual(
        arcsIn((await open(file)).graph),
      );
    },
  );

  test("cargo has one arc of the kind dev", async () => {
    const { graph } = await open("cargo-metadata.json");
    expect([0, 1].map((arc) => attributesOfArc(graph, arc)?.kind)).toEqual(["static", "dev"]);
  });

  test("the cut of fk-nullable.csv carries its row", async () => {
    const { graph } = await open("fk-nullable.csv");
    expect(Object.values(attributesOfArc(graph, leastCut(graph)[0]) ?? {})).toContain("fk_captain");
  });

  test("the arcs between folders are the file's imports", async () => {
    const { graph } = await open("folder-cycle.json");
    const imports = arcsIn((await parseGraph(bytesOf("folder-cycle.json"))).graph);
    expect(arcsIn(graph).map((arc, place) => [arc, imports[inputIndexOf(graph, place)]])).toEqual([
      ["pkg/a>pkg/b", "pkg/a/one.py>pkg/b/two.py"],
      ["pkg/b>pkg/a", "pkg/b/three.py>pkg/a/four.py"],
    ]);
  });

  test.each([
    ["write-columns.csv", "csv", [/^.*\bweight\b/, /^.*\btype\b/, /^.*\byear\b/]],
    [
      "write-attributes.dot",
      "dot",
      [/subgraph cluster_ui/, /color=blue/, /color=green/, /label="calls"/, /rankdir=LR/],
    ],
    ["write-txt-header.json", "edgelist", [/^a b 2\n/]],
  ] as const)("%s is written whole", async (file, format, marks) => {
    const text = formatGraph((await open(file)).graph, format);
    for (const mark of marks) expect(text).toMatch(mark);
  });
});
