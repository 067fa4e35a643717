import { graphlib } from "@dagrejs/dagre";
import Graphology from "graphology";
import { expect, test } from "vitest";
import { solve, verify } from "../src/index.js";

const links = [
  { source: "a", target: "b", flow: 1 },
  { source: "b", target: "c", flow: 5 },
  { source: "c", target: "a", flow: 5 },
];
const ids = ["a", "b", "c", "alone"];

function asGraphology(type) {
  const graph = new Graphology({ type });
  for (const id of ids) graph.addNode(id);
  for (const { source, target, flow } of links) graph.addEdge(source, target, { flow });
  return graph;
}

function asGraphlib(directed) {
  const graph = new graphlib.Graph({ directed, multigraph: true });
  for (const id of ids) graph.setNode(id, {});
  for (const { source, target, flow } of links) graph.setEdge(source, target, { flow }, "name");
  return graph;
}

test.each([
  ["graphology", asGraphology("directed"), asGraphology("undirected")],
  ["graphlib", asGraphlib(true), asGraphlib(false)],
  ["{ nodes, links }", { nodes: ids.map((id) => ({ id })), links }, { nodes: ids, links, directed: false }],
])("one call solves a %s graph", async (_, graph, undirected) => {
  const plain = await solve(graph);
  expect(plain.feedbackArcs).toMatchObject([{ index: 2, source: "c", target: "a", weight: 1 }]);
  expect(plain.nodes.map(({ id }) => id)).toEqual(ids);
  const weighted = await solve(graph, { weight: "flow" });
  expect(weighted.feedbackArcs).toMatchObject([{ index: 0, source: "a", target: "b", weight: 1 }]);
  expect(verify(graph, weighted).valid).toBe(true);
  await expect(solve(graph, { weight: "size" })).rejects.toThrow('no number in its attribute "size"');
  await expect(solve(undirected)).rejects.toThrow(/undirected/);
});

test("numbers come back as numbers, and links may hold nodes or indices", async () => {
  const nodes = [{ id: 7 }, { id: "007" }];
  const linked = await solve({ nodes, links: [{ source: nodes[1], target: 7 }] });
  expect(linked.nodes.map(({ id }) => id)).toEqual(["007", 7]);
  const indexed = await solve({ nodes: [{ name: "x" }, { name: "y" }], links: [{ source: 1, target: 0 }] });
  expect(indexed.nodes.map(({ id }) => id)).toEqual([1, 0]);
  await expect(solve({ nodes, links: [{ source: 7, target: 8 }] })).rejects.toThrow(/node 8/);
  await expect(solve({ edges: [] })).rejects.toThrow(/Expected arcs/);
});
