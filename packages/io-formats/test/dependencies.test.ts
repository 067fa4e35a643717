// The files in fixtures/tools are what each tool printed for a small project.
import { join } from "node:path";
import { attributesOfArc, attributesOfNode, type Graph } from "@feedarc/graph-core";
import { expect, test } from "vitest";
import { parseGraph } from "../src/index.js";
import { readGraph } from "../src/node.js";
import { arcsIn } from "./read.js";

const open = async (file: string) => (await readGraph(join(import.meta.dirname, "fixtures/tools", file))).graph;

/** The arcs in order of name, each with its kind unless that is `static`. */
const kindsIn = (graph: Graph) =>
  arcsIn(graph)
    .map((arc, place) => `${arc}:${attributesOfArc(graph, place)?.kind}`.replace(/src\/|\.ts|:static/g, ""))
    .sort()
    .join(" ");

test.each([
  ["depcruise.json", "a>b a>c:type a>d:dynamic a>fs a>missing b>a c>a:type d>b"],
  ["dpdm.json", "a>b a>c a>d:dynamic a>node:fs b>a c>a d>b"],
  ["madge.json", "a>b a>c a>d b>a c>a d>b"],
  ["skott.json", "a>b a>c a>d b>a c>a d>b"],
  ["nx.json", "core>ui ui>core web>ui:build"],
  ["cargo.json", "a-x>b-x a-x>c-x:optional b-x>a-x:dev b-x>c-x:build"],
  ["cargo-no-deps.json", "a-x>b-x a-x>c-x:optional b-x>a-x:dev b-x>c-x:build"],
  ["jdeps-summary.txt", "shop.jar>java.base shop.jar>util.jar util.jar>java.base util.jar>shop.jar"],
  ["jdeps-summary.dot", "shop.jar>java.base shop.jar>util.jar util.jar>java.base util.jar>shop.jar"],
  ["jdeps-module.txt", "app>java.lang app>java.sql"],
  [
    "jdeps-package.dot",
    "shop.cart>gone shop.cart>java.lang shop.cart>lib shop.cart>shop.price shop.price>java.lang shop.price>shop.cart",
  ],
  [
    "jdeps-package.txt",
    "lib>java.lang lib>shop.cart shop.cart>gone shop.cart>java.lang shop.cart>lib shop.cart>shop.price shop.price>java.lang shop.price>shop.cart",
  ],
])("%s", async (file, arcs) => {
  expect(kindsIn(await open(file))).toBe(arcs);
});

test("madge's cycles of two are a guess, which a flag settles", async () => {
  const path = join(import.meta.dirname, "fixtures/tools/madge-circular.json");
  expect((await readGraph(path)).guesses?.join()).toContain("--format json-cycles");
  expect(kindsIn((await readGraph(path, { format: "json-cycles" })).graph)).toBe("a>b a>c b>a c>a");
});

test("jdeps' classes know their archive", async () => {
  const graph = await open("jdeps-class.txt");
  expect(arcsIn(graph)).toContain("shop.cart.Cart$In>shop.cart.Cart");
  expect([graph.arcCount, attributesOfNode(graph, graph.ids.indexOf("lib.Util"))]).toEqual([
    11,
    { archive: "util.jar" },
  ]);
});

test("jdeps of Java 8 names each package once", async () => {
  const text =
    "a.jar -> /jre/lib/rt.jar\n   p (a.jar)\n      -> java.lang   \n      -> q   a.jar\n   q (a.jar)\n      -> p   a.jar\n";
  expect(kindsIn((await parseGraph(text)).graph)).toBe("p>java.lang p>q q>p");
});

test("two versions of a crate are two nodes", async () => {
  const packages = ["1.0.0", "2.0.0"].map((version) => ({ id: `x ${version}`, name: "x", version }));
  const resolve = { nodes: [{ id: "x 1.0.0", dependencies: ["x 2.0.0"] }] };
  const { graph } = await parseGraph(JSON.stringify({ packages, workspace_members: [], resolve }));
  expect(kindsIn(graph)).toBe("x@1.0.0>x@2.0.0");
});

test("an ontology has its relations, and neither obsolete terms nor relation types", async () => {
  const text = `format-version: 1.4

[Term]
id: X:1
name: a \\! b ! comment
def: "says ! and {this=that}" []
is_a: X:2 {source="y"} ! b
relationship: part_of X:2 ! b

[Term]
id: X:2

[Term]
id: X:3
is_obsolete: true

[Typedef]
id: part_of
is_a: overlaps
`;
  const { graph, notices } = await parseGraph(text);
  expect(graph.labels).toEqual(["a ! b", "X:2"]);
  expect(attributesOfNode(graph, 0)).toEqual({ def: '"says ! and {this=that}" []' });
  expect(arcsIn(graph).map((arc, place) => `${arc} ${attributesOfArc(graph, place)?.relation}`)).toEqual([
    "X:1>X:2 is_a",
    "X:1>X:2 part_of",
  ]);
  expect(notices.join()).toMatch(/1 obsolete term.*--where relation=is_a/);
});

test("a chain of jars is no output of jdeps", async () => {
  expect(arcsIn((await parseGraph("a.jar -> b.jar -> c.jar\n")).graph)).toEqual(["a.jar>b.jar", "b.jar>c.jar"]);
});
