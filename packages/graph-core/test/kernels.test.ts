import { multigraphs } from "@feedarc/config/small-graphs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { membersOf, surveyWeights, weighOrder } from "../src/engine.js";
import {
  arcsOf,
  costOfOrder,
  feedbackOfOrder,
  hasWholeWeights,
  identityOrder,
  levelsOf,
  makeMinimal,
  PathFinder,
  Random,
  reduce,
  strongComponents,
  topologicalOrder,
} from "../src/index.js";
import * as plainComponents from "./reference/components.js";
import * as plainLevels from "./reference/levels.js";
import * as plainMinimal from "./reference/minimal.js";
import * as plainReduce from "./reference/reduce/reduce.js";

const graphs = fc.oneof(multigraphs(60, 90), multigraphs(40, 160), multigraphs(50, 110, fc.nat(4)));
const randomSet = (graph, seed) => feedbackOfOrder(graph, new Random(seed).shuffle(identityOrder(graph.nodeCount)));

test("components and levels equal the reference's", () => {
  fc.assert(
    fc.property(graphs, fc.nat(), (graph, seed) => {
      const set = randomSet(graph, seed);
      const some = set.map((member, arc) => member & arc);
      expect(strongComponents(graph)).toEqual(plainComponents.strongComponents(graph));
      expect(strongComponents(graph, some)).toEqual(plainComponents.strongComponents(graph, some));
      expect(levelsOf(graph, set)).toEqual(plainLevels.levelsOf(graph, set));
    }),
  );
});

test("the single passes equal their plain twins", () => {
  const weights = fc.oneof(
    fc.nat(4).map((whole) => 6 * whole),
    fc.constantFrom(0.1, 3, 2 ** 52, Infinity),
  );
  fc.assert(
    fc.property(fc.oneof(graphs, multigraphs(6, 5, weights)), (graph) => {
      const order = new Random().shuffle(identityOrder(graph.nodeCount));
      const feedback = feedbackOfOrder(graph, order);
      const written = new Uint8Array(graph.arcCount);
      expect([weighOrder(graph, order, written), written]).toEqual([costOfOrder(graph, order), feedback]);
      expect(membersOf(feedback)).toEqual(arcsOf(feedback));
      const { least, divisor } = surveyWeights(graph);
      const finite = [...(graph.weights ?? [1])].filter(Number.isFinite);
      const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));
      expect([least, divisor]).toEqual([
        Math.min(...(graph.weights ?? [1])),
        hasWholeWeights(graph) ? finite.reduce(gcd, 0) : undefined,
      ]);
    }),
  );
});

test("the reductions equal the reference's", () => {
  fc.assert(
    fc.property(graphs, fc.boolean(), (graph, contract) => {
      const [tuned, plain] = [reduce(graph, { contract }), plainReduce.reduce(graph, { contract })];
      expect([tuned.fixedCost, tuned.components]).toEqual([plain.fixedCost, plain.components]);
      const orders = plain.components.map(({ nodeCount }) => new Random().shuffle(identityOrder(nodeCount)));
      expect(tuned.lift(orders)).toEqual(plain.lift(orders));
    }),
    { numRuns: 400 },
  );
});

test("the minimality pass equals the reference", () => {
  fc.assert(
    fc.property(graphs, fc.nat(), (graph, seed) => {
      const set = randomSet(graph, seed);
      const tryOrder = new Random(seed).shuffle(arcsOf(set));
      expect(makeMinimal(graph, set, { tryOrder })).toEqual(plainMinimal.makeMinimal(graph, set, tryOrder));
    }),
  );
});

test("the minimality pass stays exact on a graph so large that it postpones arcs", () => {
  const random = new Random();
  const [nodeCount, arcCount] = [30_000, 100_000];
  // Short arcs, so that the plain search of the check stays short too.
  const sources = Int32Array.from({ length: arcCount }, () => random.below(nodeCount));
  const targets = sources.map((node) => node - (node % 500) + random.below(500));
  const graph = { nodeCount, arcCount, sources, targets };
  const minimal = makeMinimal(graph, randomSet(graph, 1));
  const paths = new PathFinder(graph, minimal);
  expect(topologicalOrder(graph, minimal)).toBeDefined();
  expect(arcsOf(minimal).filter((arc) => !paths.shortestCycleThrough(arc))).toHaveLength(0);
});

test.each([
  ["one giant with fringes", (below, n) => [below(n), below(n)]],
  [
    "two giants, one above the other",
    (below, n, arc) => [2 * below(n / 2) + (arc & 1), 2 * below(n / 2) + +(arc % 100 > 0 && arc % 2 > 0)],
  ],
  ["no giant", (below, n, arc) => [(arc % n) - (arc % 50) + below(50), (arc % n) - (arc % 50) + below(50)]],
])("a graph large enough for sweeps has the reference's components: %s", (_, endsOf) => {
  const random = new Random();
  const [nodeCount, arcCount] = [100_000, 250_000];
  const arcs = Array.from({ length: arcCount }, (_, arc) => endsOf((limit) => random.below(limit), nodeCount, arc));
  const [sources, targets] = [0, 1].map((end) => Int32Array.from(arcs, (ends) => ends[end]));
  const graph = { nodeCount, arcCount, sources, targets };
  const { count, componentOf } = strongComponents(graph);
  const plain = plainComponents.strongComponents(graph);
  const pairs = new Set(Array.from(componentOf, (component, node) => component * nodeCount + plain.componentOf[node]));
  expect([count, new Set(componentOf).size, pairs.size]).toEqual([plain.count, plain.count, plain.count]);
  expect(arcs.filter(([source, target]) => componentOf[source] > componentOf[target])).toEqual([]);
});
