import { digraph } from "@feedarc/config/small-graphs";
import { identityOrder, Random } from "@feedarc/graph-core";
import { describe, expect, it } from "vitest";
import { scoreOf, traceOf } from "../src/curve.js";
import { arcFormOf } from "../src/network.js";
import { GrowingGraph } from "../src/search/growing-graph.js";
import { curveByHand, smallGraph, survey } from "./oracle.js";

describe.each(["arcs", "nodes"] as const)("by %s", (target) => {
  const cases = Array.from({ length: 60 }, (_, seed) => {
    const small = smallGraph(seed, 14, 15 + (seed % 30));
    const count = target === "arcs" ? small.arcs.length : small.nodeCount;
    const form = arcFormOf({ target, graph: digraph(14, small.arcs), costs: new Float64Array(count).fill(1) });
    const order = new Random(seed).shuffle(identityOrder(count)).slice(0, count - (seed % 5) * 3);
    return { small, form, order, expected: curveByHand(small, target, [...order]) };
  });

  it("the curve is that of one component search after each removal", () => {
    for (const { form, order, expected } of cases) expect([...traceOf(form, order).curve]).toEqual(expected);
  });

  it("a growing graph foresees each size, and agrees on what closes a cycle", () => {
    for (const { form, order, expected } of cases) {
      const growing = new GrowingGraph(form);
      const { needless } = traceOf(form, order);
      growing.reset(order);
      for (let step = order.length - 1; step >= 0; step--) {
        const trial = growing.trial(order[step]);
        expect(Math.max(trial.size, growing.largest)).toBe(expected[step]);
        expect(trial.size === 0).toBe(needless[order[step]] === 1);
        growing.putBack(order[step], trial);
      }
    }
  });

  it("the needless removals change nothing at the end", () => {
    for (const { small, form, order } of cases) {
      const { needless } = traceOf(form, order);
      const fewer = survey(small, target, (element) => order.includes(element) && !needless[element]);
      expect(fewer).toEqual(survey(small, target, (element) => order.includes(element)));
    }
  });
});

it("traces a long curve", () => {
  // Each removal opens a path of opposite pairs at its end, and frees one node.
  const length = 5000;
  const forward = Array.from({ length }, (_, node) => [node, node + 1]);
  const graph = digraph(length + 1, [...forward, ...forward.map((arc) => arc.toReversed())]);
  const { curve } = traceOf({ ...graph, counted: length + 1 }, identityOrder(length));
  expect(curve.every((size, step) => size === length + 1 - step)).toBe(true);
});

it("scores the mean share, with the curve held at its last value", () => {
  expect(scoreOf([4, 2, 1], 4, 4)).toBe((4 + 2 + 1 + 1) / 16);
});
