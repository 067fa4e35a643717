import { readFileSync, writeFileSync } from "node:fs";
import { citations, hubs, planted, tournament } from "@feedarc/config/shapes";
import type { SolveResult } from "@feedarc/graph-core";
import { atLeast, atMost, below, type Figures, type Row, type Suite } from "../suite.js";

type Shape = ReturnType<typeof planted>;
type Judge = (result: SolveResult, optimum: number) => Figures;

const gapOf = ({ cost, lowerBound }: SolveResult): number => (100 * (cost - lowerBound)) / lowerBound;
const boundShare =
  (least: number): Judge =>
  (result) => ({ "bound, % of cost": atLeast((100 * result.lowerBound) / result.cost, least) });
const narrow: Judge = (result, optimum) => ({
  "% above optimum": atMost((100 * (result.cost - optimum)) / optimum, 0.2),
  "gap %": below(gapOf(result), 1),
});

const THIN = { nodes: 50_000, cycles: 30_000, extraArcs: 30_000, longest: 8, window: 60 };
const WIDE = { nodes: 130_000, cycles: 600_000, extraArcs: 2_500_000, longest: 5, weighted: true };

const row = (name: string, make: () => Shape, seconds: number, judge: Judge): Row => ({
  name,
  run(bench) {
    const { arcs, optimum } = bench.smoke ? planted({ ...THIN, nodes: 100, cycles: 50, extraArcs: 50 }) : make();
    const path = bench.scratch(`${name}.txt`);
    const isWeighted = arcs.some(([, , weight]) => weight !== 1);
    writeFileSync(path, arcs.map((arc) => `${arc.slice(0, isWeighted ? 3 : 2).join(" ")}\n`).join(""));
    const solved = bench.solve(path, [...(isWeighted ? ["--weighted"] : []), ...bench.timeLimit(seconds)]);
    const { cost, lowerBound } = solved.result;
    if (optimum !== undefined && (lowerBound > optimum || cost < optimum)) {
      throw new Error(`the optimum ${optimum} is not between ${lowerBound} and ${cost}`);
    }
    const figures = { arcs: arcs.length, optimum: optimum ?? "", cost, bound: lowerBound, seconds: solved.seconds };
    return { ...figures, ...judge(solved.result, optimum ?? cost) };
  },
});

/** Each node becomes one arc, and the arcs between them are protected, so that cutting an arc removes a node. */
const splitNodes: Row = {
  name: "P1000-3500, split",
  run(bench) {
    const [path, keep] = [bench.scratch("split.txt"), bench.scratch("keep.txt")];
    const rows = readFileSync(bench.data("vertex/P1000-3500"), "utf8")
      .split("\n")
      .filter((line) => !line.startsWith("%"));
    const successors = rows.slice(1, 1 + Number.parseInt(rows[0], 10)).map((line) => line.match(/\d+/g) ?? []);
    const between = successors.flatMap((list, node) => list.map((next) => `out${node + 1} in${next}\n`)).join("");
    writeFileSync(keep, between);
    writeFileSync(path, between + successors.map((_, node) => `in${node + 1} out${node + 1}\n`).join(""));
    const { result, seconds } = bench.solve(path, ["--keep", keep, ...bench.timeLimit(10)]);
    return { arcs: result.graph.arcs, cost: atMost(result.cost, 165), bound: result.lowerBound, seconds };
  },
};

export const shapes: Suite = {
  description:
    "Generated graphs that are hard in different ways: 30 s each, 60 s for wide and 10 s for the split nodes.",
  rows: () => [
    row("thin", () => planted(THIN), 30, narrow),
    row("thin-weighted", () => planted({ ...THIN, weighted: true }), 30, narrow),
    row("wide", () => planted(WIDE), 60, narrow),
    row("citations", () => citations(300_000), 30, boundShare(84)),
    row("hubs", () => hubs(200_000), 30, boundShare(90)),
    row("tournament", () => tournament(2500), 30, boundShare(56)),
    splitNodes,
  ],
};
