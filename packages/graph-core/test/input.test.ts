import { expect, test } from "vitest";
import { attributesOfArc, openGraph } from "../src/index.js";
import { checkOptions, recordOptions, withDefaults } from "../src/internal-options.js";

function arcsIn(input, options) {
  const { graph, ids } = openGraph(input, options);
  return Array.from(graph.sources, (source, arc) => [ids[source], ids[graph.targets[arc]], graph.weights?.[arc]]);
}

const [a, b, c] = ["a", "b", "c"].map((id) => ({ id }));
const ends = ["ab", "bc"].map(([source, target], place) => ({ source, target, w: place + 2 }));
const fromTo = ends.map(({ source, target, w }) => ({ from: source, to: target, w }));

test.each([
  ["{ from, to }", fromTo],
  [
    "a generator",
    (function* () {
      yield* ends;
    })(),
  ],
  ["pairs with attributes", ends.map(({ source, target, w }) => [source, target, { w }])],
  [
    "d3's links",
    [
      { source: a, target: b, w: 2 },
      { source: b, target: c, w: 3 },
    ],
  ],
  ["{ nodes, edges }", { nodes: [a, b, c], edges: fromTo }],
  ["React Flow", { nodes: [a, b, c], edges: ends.map(({ w, ...edge }) => ({ ...edge, id: `e${w}`, data: { w } })) }],
  ["Cytoscape", { nodes: [a, b, c].map((data) => ({ data })), edges: ends.map((data) => ({ data })) }],
  ["a map of maps", new Map(ends.map(({ source, target, w }) => [source, new Map([[target, { w }]])]))],
  ["an object of objects", { a: { b: { w: 2 } }, b: { c: { w: 3 } } }],
])("takes %s", (_, input) => {
  expect(arcsIn(input, { weight: "w" })).toEqual([
    ["a", "b", 2],
    ["b", "c", 3],
  ]);
});

test.each([
  [
    new Map([
      [1, new Set([2])],
      [2, []],
    ]),
    [[1, 2, undefined]],
  ],
  [new Map([["a", "b"]]), [["a", "b", undefined]]],
  [{ a: { b: 2, c: 0 } }, [["a", "b", 2]]],
  [
    { 1: [2], 2: [1] },
    [
      [1, 2, undefined],
      [2, 1, undefined],
    ],
  ],
  [JSON.parse('{ "__proto__": ["a"] }'), [["__proto__", "a", undefined]]],
  [
    { nodes: ["links"], links: ["nodes"] },
    [
      ["nodes", "links", undefined],
      ["links", "nodes", undefined],
    ],
  ],
  [{ nodes: ["a"], links: [], selected: ["a"] }, []],
  [{ nodes: ["a"], links: [], a: [] }, [["nodes", "a", undefined]]],
  [{ forEachEdge: ["isDirected"] }, [["forEachEdge", "isDirected", undefined]]],
  [
    [
      [7, "007"],
      ["7.0", 7],
    ],
    [
      [7, "007", undefined],
      ["7.0", 7, undefined],
    ],
  ],
])("reads %o", (input, arcs) => expect(arcsIn(input)).toEqual(arcs));

test("where nodes have no ids, text names them and numbers count them", () => {
  const nodes = ["1", "2", "3"].map((name) => ({ name }));
  const read = (...pairs) => arcsIn({ nodes, links: pairs.map(([source, target]) => ({ source, target })) }).join(" ");
  expect(read(["1", "2"], ["2", "3"])).toBe("0,1, 1,2,");
  expect(read([1, 2], [2, 3])).toBe("0,1, 1,2,");
  expect(read([0, 1], [1, 2])).toBe("0,1, 1,2,");
  expect(read(["0", "1"], ["1", "2"])).toBe("0,1, 1,2,");
  expect(() => read(["0", "3"])).toThrow(/names the node 0/);
});

test("attributes are plain values, whatever their names", () => {
  const link = JSON.parse('{ "source": "a", "target": "b", "weight": 2, "__proto__": "x", "tags": ["p"] }');
  link.layout = { link };
  const attributes = attributesOfArc(openGraph([link]).graph, 0);
  expect(Object.entries(attributes)).toEqual([
    ["__proto__", "x"],
    ["tags", '["p"]'],
  ]);
});

test.each([
  ["edges.csv", /readGraph/],
  [null, /Expected arcs/],
  [Promise.resolve([]), /Await it/],
  [new Date(0), /Expected arcs/],
  [{ graph: {}, format: "csv", notices: [] }, /Pass its graph/],
  [{ name: "x", version: "1" }, /keys "name", "version"/],
  [{ nodes: { a: {} }, edges: [{ source: "a", target: "a" }] }, /Expected arcs/],
  [{ nodeCount: 1, arcCount: 1, sources: Int32Array.of(0), targets: Int32Array.of(0) }, /Expected arcs/],
  [[{ src: "a", dst: "b" }], /Arc 0 is neither/],
  [[["a", "b"], ["a"]], /Arc 1 is neither/],
  [[{ source: {}, target: {} }], /Arc 0 is neither/],
  [[["a", "b", -1]], /has weight -1/],
])("refuses %o", (input, message) => expect(() => openGraph(input)).toThrow(message));

const DECLARED = {
  method: { type: "choice", choices: ["p", "q"], default: "p", recorded: false },
  maxSize: { type: "whole", min: 1, default: 4, methods: ["q"] },
  where: { type: "text", repeatable: true },
  onNotice: { type: "code" },
};

test("one declaration gives an option's check, default and record", () => {
  const notices = [];
  const given = { method: "q", where: ["a=1"], maxsize: 2, onNotice: (notice) => notices.push(notice) };
  const options = checkOptions(DECLARED, given);
  given.where.push("b=2");
  expect(notices).toEqual([expect.stringMatching(/"maxsize" is unknown.*Did you mean maxSize/)]);
  expect(recordOptions(DECLARED, withDefaults(DECLARED, options))).toEqual({ maxSize: 4, where: ["a=1"] });
  expect(() => checkOptions(DECLARED, { maxSize: 2 })).toThrow("maxSize is an option of the method q, not of p.");
  expect(() => checkOptions(DECLARED, { maxSize: 0.5 })).toThrow(
    "maxSize must be a whole number, at least 1, not 0.5.",
  );
  expect(() => checkOptions(DECLARED, { where: ["a=1", 2] })).toThrow("where must be text, not 2.");
});
