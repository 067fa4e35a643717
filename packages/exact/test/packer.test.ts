import { hubs, planted, tournament } from "@feedarc/config/shapes";
import { digraph, multigraphs, reaches } from "@feedarc/config/small-graphs";
import { costOfOrder, feedbackOfOrder, identityOrder, reduce } from "@feedarc/graph-core";
import { Workspace } from "@feedarc/runtime/kernels";
import fc from "fast-check";
import { expect, test } from "vitest";
import { CyclePool } from "../src/cycle-pool.js";
import { buildCertificate, checkCertificate, packCycles } from "../src/index.js";
import { packGreedily } from "../src/packer/greedy.js";
import { PackerKernel } from "../src/packer/kernel.js";
import { packPaced } from "../src/packer/packing.js";
import { loadsOf, repair } from "../src/repair.js";

const cores = fc
  .oneof(multigraphs(40, 160), multigraphs(16, 160, fc.nat(9)))
  .map((graph) => reduce(graph).components[0])
  .filter(Boolean);
const weightsOf = (graph) => graph.weights ?? new Float64Array(graph.arcCount).fill(1);
const startOf = (graph) => ({
  order: identityOrder(graph.nodeCount),
  cost: costOfOrder(graph, identityOrder(graph.nodeCount)),
});

function expectPacking(graph, cycles, value) {
  const { count, starts, arcs, amounts } = cycles;
  const weights = weightsOf(graph);
  const follows = (arc, next) => graph.targets[arc] === graph.sources[next];
  const closed = Array.from({ length: count }, (_, cycle) =>
    arcs
      .subarray(starts[cycle], starts[cycle + 1])
      .every((arc, step, own) => follows(arc, own[(step + 1) % own.length])),
  );
  expect(closed).not.toContain(false);
  expect(loadsOf(cycles, amounts, graph.arcCount).every((load, arc) => load <= weights[arc] * (1 + 1e-12))).toBe(true);
  expect(amounts.reduce((sum, amount) => sum + amount, 0)).toBeCloseTo(value, 9);
}

test("the greedy packing fits the weights, and leaves no cycle with room", () => {
  const workspace = new Workspace();
  fc.assert(
    fc.property(cores, (graph) => {
      const { order } = startOf(graph);
      const kernel = new PackerKernel(graph, order, { seed: 1 }, workspace);
      Array.from(packGreedily(kernel));
      const cycles = kernel.bestCycles();
      expectPacking(graph, cycles, kernel.read("bestValue"));
      const full = loadsOf(cycles, cycles.amounts, graph.arcCount).map(
        (load, arc) => +(load === weightsOf(graph)[arc]),
      );
      const closes = (cut, arc) => cut && !full[arc] && reaches(graph, full, graph.targets[arc], graph.sources[arc]);
      expect(feedbackOfOrder(graph, order).some(closes)).toBe(false);
    }),
    { numRuns: 60 },
  );
});

test("the ascent gives a packing that the plain repair cannot lower, and prices that cover nearly as much", () =>
  fc.assert(
    fc.asyncProperty(cores, async (graph) => {
      const seen = [];
      const afterRound = async (progress) => void seen.push(progress.prices());
      const { cycles, value } = await packPaced(graph, {
        start: startOf(graph),
        keepCycles: true,
        onValue: () => false,
        afterRound,
      });
      expectPacking(graph, cycles, value);
      expect(repair(CyclePool.of(cycles), weightsOf(graph)).value).toBeGreaterThan(value - 1e-9);
      // Any cover of all cycles costs at least the best packing, so the two meet at the relaxation's value.
      const cover = weightsOf(graph).reduce((sum, weight, arc) => sum + weight * seen.at(-1)[arc], 0);
      expect(Math.abs(cover / value - 1)).toBeLessThan(0.02);
    }),
    { numRuns: 25 },
  ));

test.each([
  // A third of the leaves close a pair of arcs with a hub, and the others pair up in cycles of four.
  ["hubs", { ...hubs(3000), near: 2000 }, 0.97],
  ["a tournament", tournament(120), 0.7],
  ["a wide planted graph", planted({ nodes: 1000, cycles: 4500, extraArcs: 19_000, longest: 5, weighted: true }), 0.97],
])("on %s, a certificate proves most of the cost", async (_, { arcs, optimum = Infinity, near = optimum }, share) => {
  const nodeCount = 1 + arcs.reduce((most, [source, target]) => Math.max(most, source, target), 0);
  const graph = { ...digraph(nodeCount, arcs), ids: Array.from({ length: nodeCount }, (_, node) => `n${node}`) };
  const start = settled(graph);
  const { bound, cycles } = await packCycles(graph, { start, maxWork: 3e7, keepCycles: true });
  const checked = checkCertificate(graph, buildCertificate(graph, cycles));
  expect(checked.bound).toBeGreaterThanOrEqual(bound);
  expect(checked.bound).toBeLessThanOrEqual(Math.min(optimum, start.cost));
  expect(checked.bound).toBeGreaterThan(share * Math.min(near, start.cost));
});

/** A fair order: the nodes by their outgoing less their incoming weight. */
function settled(graph) {
  const balance = new Float64Array(graph.nodeCount);
  graph.weights.forEach((weight, arc) => {
    balance[graph.sources[arc]] += weight;
    balance[graph.targets[arc]] -= weight;
  });
  const order = identityOrder(graph.nodeCount).sort((a, b) => balance[b] - balance[a]);
  return { order, cost: costOfOrder(graph, order) };
}
