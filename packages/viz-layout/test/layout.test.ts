import { graphFromArcs, identityOrder, Random } from "@feedarc/graph-core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { annealColumns } from "../src/layout/columns.js";
import { countCrossings } from "../src/layout/crossings.js";
import { spread } from "../src/layout/spread.js";
import { graphs, ringOf } from "./graphs.js";

const connectionCost = ({ sources, targets }, columns) =>
  sources.reduce((sum, source, arc) => sum + Math.abs(columns[source] - columns[targets[arc]]), 0);

const permutations = (items: number[]): number[][] =>
  items.length < 2
    ? [items]
    : items.flatMap((first) => permutations(items.filter((item) => item !== first)).map((rest) => [first, ...rest]));

it("anneals small graphs to the least connection cost that enumeration finds", () => {
  fc.assert(
    fc.property(graphs(7, 14), (graph) => {
      const all = [...identityOrder(graph.nodeCount)];
      const columns = annealColumns(graph, new Random());
      expect([...columns.toSorted()]).toEqual(all);
      const least = Math.min(...permutations(all).map((order) => connectionCost(graph, order)));
      expect(connectionCost(graph, columns)).toBe(least);
    }),
    { numRuns: 30 },
  );
});

it("anneals a ring to within a quarter of its optimum, 2(n - 1)", () => {
  const ring = graphFromArcs(ringOf(40));
  expect(connectionCost(ring, annealColumns(ring, new Random()))).toBeLessThanOrEqual(1.25 * 78);
});

it("counts crossings as a check of every pair of segments does", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(5), fc.nat(5)), { maxLength: 20 }), (segments) => {
      const rows = [0, 1].map((row) =>
        Array.from({ length: 6 }, (_, rank) => ({ row, rank, x: 0, above: [], below: [] })),
      );
      for (const [top, bottom] of segments) rows[0][top].below.push(rows[1][bottom]);
      const crossing = segments.flatMap(([a, b]) => segments.filter(([c, d]) => a < c && b > d));
      expect(countCrossings(rows)).toBe(crossing.length);
    }),
  );
});

it("moves crowded items apart by the least amount, and leaves the others", () => {
  expect(spread([0, 0, 0, 100], [0, 10, 10, 10])).toEqual([-10, 0, 10, 100]);
  expect(spread([0, 0], [0, 8], [3, 1])).toEqual([-2, 6]);
});
