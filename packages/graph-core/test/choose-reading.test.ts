import { expect, test } from "vitest";
import { type Graph, graphFromArcs, inputIndexOf, isProtected, openGraph } from "../src/index.js";
import { describeEntry, keepArcs } from "../src/internal.js";

const arcs = [
  { source: "x/a", target: "y/b", weight: 1, kind: "type" },
  { source: "x/a", target: "y/b", weight: 2, kind: "static" },
  { source: "x/a", target: "y/b", weight: 4, kind: "dev" },
  { source: "y/b", target: "x/a", weight: 8, kind: "static" },
  { source: "y/b", target: "y/b", weight: 16, kind: "static" },
  { source: "y/b", target: "y/c", weight: 32, kind: "static" },
];
const onNotice = () => {};
const leftOutOf = ({ reading }: Graph) => reading.leftOut.map(({ code, count }) => `${count} ${code}`);

test("each choice accounts for the arcs that it drops, once", () => {
  const options = { where: "kind!=type", groupBy: "folder", mergeRepeats: true, ignoreSelfLoops: true };
  const { graph } = openGraph(arcs, options);
  expect(leftOutOf(graph)).toEqual(["1 where", "2 inside-group", "1 repeats"]);
  expect(describeEntry(graph.reading.leftOut[0])).toBe("1 arc not chosen by --where (x/a -> y/b)");
  expect(openGraph(graph, options).graph.reading).toEqual(graph.reading);
  expect(keepArcs(graph, (arc) => arc > 0).reading).toBe(graph.reading);
  expect(leftOutOf(openGraph(arcs, { ignoreSelfLoops: true, simple: true }).graph)).toEqual([
    "1 self-loops",
    "4 simple",
  ]);
});

test("mergeRepeats adds weights up, and keeps opposite pairs, self-loops and protection", () => {
  const { graph } = openGraph(arcs, { mergeRepeats: true, keepWhere: "kind=dev" });
  expect([...graph.weights]).toEqual([7, 8, 16, 32]);
  expect([0, 1].map((arc) => isProtected(graph, arc))).toEqual([true, false]);
});

test("a merged arc is as unwelcome to cut as any of its repeats", () => {
  const read = { ...graphFromArcs(arcs), preference: Float64Array.of(0, 3, 1, 2, 0, 0) };
  const { graph } = openGraph(read, { mergeRepeats: true, groupBy: "folder", reverse: true });
  expect([0, 1].map((arc) => graph.preference[inputIndexOf(graph, arc)])).toEqual([3, 2]);
});

test("a mistyped value that leaves no arc makes the reading incomplete", () => {
  expect(openGraph(arcs, { where: "kind=sttic", onNotice }).graph.reading).toMatchObject({
    complete: false,
    unread: [{ code: "nothing-chosen", count: 6 }],
    assumed: [{ code: "unknown-value" }],
  });
  expect(openGraph(arcs, { where: ["kind=dev", "kind=type"], onNotice }).graph.reading.complete).toBe(true);
});

test("weights of nodes and edges that go unused get a notice", () => {
  const open = (edges, options = {}) => {
    const notices = [];
    const { graph } = openGraph(
      { nodes: ["x/a", "y/b", "y/c"], edges },
      { ...options, onNotice: (text) => notices.push(text) },
    );
    return [notices.length, graph.reading.assumed.map(({ code }) => code)];
  };
  expect(open(arcs)).toEqual([1, ["unused-weights"]]);
  expect(open(arcs, { weighted: true })).toEqual([0, []]);
  expect(open(arcs.slice(0, 1))).toEqual([0, []]);
});
