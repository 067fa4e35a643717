import { readFileSync } from "node:fs";
import { trophicLevels } from "@feedarc/analysis";
import { generate } from "@feedarc/generators";
import { type Graph, graphFromArcs } from "@feedarc/graph-core";
import type { Bench } from "../bench.js";
import { readProblem } from "../problem.js";
import { atLeast, atMost, type Row, type Suite } from "../suite.js";

const HIRING = "hierarchy/hiring-arcs.tsv";
/** That node stands for every other institution. */
const WITHOUT_206 = ["--where", "source!=206", "--where", "target!=206"];

type Values = Map<string, number>;

/** Ties share the mean of their ranks. */
const ranksOf = (values: number[]): number[] =>
  values.map((value) => values.reduce((rank, other) => rank + Math.sign(value - other) / 2, 0));

function spearman(one: Values, other: Values): number {
  const ids = [...one.keys()];
  const [xs, ys] = [one, other].map((values) => ranksOf(ids.map((id) => values.get(id) as number)));
  const dot = (a: number[], b: number[]): number => a.reduce((sum, value, place) => sum + value * b[place], 0);
  return dot(xs, ys) / Math.sqrt(dot(xs, xs) * dot(ys, ys));
}

function positionsIn(bench: Bench, file: string, flags: readonly string[]): { positions: Values; seconds: number } {
  const runs = bench.smoke ? ["--runs", "2"] : [];
  const { stdout, seconds } = bench.feedarc(["importance", bench.data(file), ...flags, ...runs, "--json", "--quiet"]);
  const nodes: { id: string; position: number }[] = JSON.parse(stdout).nodes;
  return { positions: new Map(nodes.map(({ id, position }) => [id, position])), seconds };
}

const prestigeRow = (name: string, flags: readonly string[]): Row => ({
  name: `${name}, against the published prestige`,
  run(bench) {
    const { positions, seconds } = positionsIn(bench, HIRING, [...WITHOUT_206, ...flags]);
    if (bench.smoke) return { Spearman: "", seconds };
    const rows = readFileSync(bench.data("hierarchy/hiring-nodes.tsv"), "utf8").trim().split("\n").slice(1);
    // `pi` is a mean rank, so the lowest is the best.
    const prestige = new Map(rows.map((row) => row.split("\t")).map(([id, pi]) => [id, -Number(pi)]));
    return { Spearman: atLeast(spearman(positions, prestige), 0.97), seconds };
  },
});

const reversedRow = (name: string, file: string): Row => ({
  name: `${name}, against its reverse`,
  run(bench) {
    const [own, reversed] = [[], ["--reverse"]].map((flags) => positionsIn(bench, file, flags));
    return { Spearman: atMost(spearman(own.positions, reversed.positions), -0.99), seconds: own.seconds };
  },
});

/** Gaussian elimination of the Laplacian of a connected graph, with its last node held at 0. */
function solvedDirectly({ nodeCount, sources, targets }: Graph): number[] {
  const rows = Array.from({ length: nodeCount }, () => new Float64Array(nodeCount + 1));
  for (const [arc, source] of sources.entries()) {
    for (const [near, far, drop] of [
      [source, targets[arc], 1],
      [targets[arc], source, -1],
    ]) {
      rows[near][near]++;
      rows[near][far]--;
      rows[near][nodeCount] += drop;
    }
  }
  rows[nodeCount - 1].fill(0)[nodeCount - 1] = 1;
  for (const [pivot, row] of rows.entries()) {
    for (const other of rows) {
      const factor = other === row ? 0 : other[pivot] / row[pivot];
      for (let column = pivot; factor !== 0 && column <= nodeCount; column++) other[column] -= factor * row[column];
    }
  }
  const heights = rows.map((row, node) => row[nodeCount] / row[node]);
  const lowest = Math.min(...heights);
  return heights.map((height) => height - lowest);
}

const directRow: Row = {
  name: "trophic levels of the neural network, against a direct solve",
  async run(bench) {
    const { sources, targets } = readProblem(bench.data("paper/celegansneural.gml"), []);
    const graph = graphFromArcs(sources.map((source, arc) => [source, targets[arc]]));
    const direct = solvedDirectly(graph);
    const { nodes } = await trophicLevels(graph);
    const errors = nodes.map(({ trophicLevel }, node) => Math.abs(trophicLevel - direct[node]));
    return { "largest error": atMost(Math.max(...errors), 1e-8) };
  },
};

/** A square of nodes, each with an arc to the right and one down. Simple iteration takes thousands of steps on it. */
function grid(side: number): Graph {
  const nodes = Int32Array.from({ length: side * side }, (_, node) => node);
  const [across, down] = [nodes.filter((node) => node % side < side - 1), nodes.subarray(0, side * (side - 1))];
  const sources = Int32Array.from([...across, ...down]);
  const targets = sources.map((node, arc) => node + (arc < across.length ? 1 : side));
  return { nodeCount: nodes.length, arcCount: sources.length, sources, targets, ids: Array.from(nodes, String) };
}

const largeRow = (name: string, make: (isSmoke: boolean) => Graph): Row => ({
  name: `trophic levels of ${name}`,
  async run(bench) {
    const graph = make(bench.smoke);
    const started = performance.now();
    const { nodes } = await trophicLevels(graph);
    const seconds = (performance.now() - started) / 1000;
    // At the solution, the arcs at each node pull equally up and down.
    const pulls = new Float64Array(graph.nodeCount);
    for (const [arc, source] of graph.sources.entries()) {
      const pull = nodes[source].trophicLevel - nodes[graph.targets[arc]].trophicLevel - 1;
      pulls[source] += pull;
      pulls[graph.targets[arc]] -= pull;
    }
    const error = pulls.reduce((most, pull) => Math.max(most, Math.abs(pull)), 0);
    return { arcs: graph.arcCount, "largest error": atMost(error, 1e-6), seconds: atMost(seconds, 30) };
  },
});

export const positions: Suite = {
  description:
    "The positions of `feedarc importance` at its defaults, and `trophicLevels`. " +
    "On a large graph, the error is the largest imbalance of the equations.",
  rows: () => [
    prestigeRow("hiring", []),
    prestigeRow("hiring without repeats", ["--merge-repeats"]),
    reversedRow("hiring", HIRING),
    reversedRow("TRRUST", "hierarchy/trrust.tsv"),
    directRow,
    largeRow("a random graph", (isSmoke) => generate({ model: "er", nodes: isSmoke ? 100 : 1e6, density: 5 })),
    largeRow("a grid", (isSmoke) => grid(isSmoke ? 100 : 1582)),
  ],
};
