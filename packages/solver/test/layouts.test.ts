// Runs the examples of docs/layouts.md.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import dagre from "@dagrejs/dagre";
import { repositoryRoot } from "@feedarc/config/testing";
import ELK from "elkjs";
import { expect, test } from "vitest";
import { solveSync } from "../src/index.js";
import { randomArcs } from "./graphs.js";

const page = readFileSync(join(repositoryRoot, "docs/layouts.md"), "utf8");
const examples = Array.from(page.matchAll(/```js\n(.*?)```/gs), ([, code]) => code.replace(/^import .*\n/gm, "")).join(
  "\n",
);
const { layOutWithDagre, layOutWithElk } = new Function(
  "dagre",
  "ELK",
  "solveSync",
  `${examples}; return { layOutWithDagre, layOutWithElk };`,
)(dagre, ELK, solveSync);

const arcs = randomArcs(14, 36).filter(([source, target]) => source !== target);
const ids = [...new Set(arcs.flat())];
const { cost } = solveSync(arcs);

test("dagre draws exactly the feedback arcs upward, each from its own source", () => {
  const graph = new dagre.graphlib.Graph({ multigraph: true }).setGraph({});
  for (const id of ids) graph.setNode(id, { width: 20, height: 20 });
  for (const [index, [source, target]] of arcs.entries()) graph.setEdge(source, target, {}, `${index}`);
  layOutWithDagre(graph);
  const upward = graph.edges().filter(({ v, w }) => graph.node(v).y >= graph.node(w).y);
  expect([graph.edgeCount(), upward.length]).toEqual([arcs.length, cost]);
  for (const edge of upward) expect(graph.edge(edge).points[0].y).toBeGreaterThan(graph.edge(edge).points.at(-1).y);
});

test("ELK draws exactly the feedback arcs backward", async () => {
  const children = ids.map((id) => ({ id, width: 20, height: 20 }));
  const edges = arcs.map(([source, target], index) => ({ id: `e${index}`, sources: [source], targets: [target] }));
  const laidOut = await layOutWithElk({ id: "root", children, edges });
  const xOf = (id) => laidOut.children.find((child) => child.id === id).x;
  expect(arcs.filter(([source, target]) => xOf(source) >= xOf(target))).toHaveLength(cost);
});
