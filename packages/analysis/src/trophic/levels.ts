// Trophic levels: MacKay, Johnson & Sansom, "How directed is a directed network?" (2020). They are the heights h that
// minimise the sum of weight × (h[source] - h[target] - 1)², a Laplacian system that conjugate gradients solve.
import { type Digraph, identityOrder, selectArcs } from "@feedarc/graph-core";
import type { Steps } from "../stepwise.js";
import { approximateCholesky } from "./cholesky.js";

export interface TrophicLevels {
  /** By node. The lowest of each connected part is at 0. */
  levels: Float64Array;
  /** The weighted mean of (h[source] - h[target] - 1)²: 0 if every arc goes down one level, and 1 if all nodes are level. */
  incoherence: number;
}

export type Network = Required<Digraph>;
/** Writes a guess at the solution for the right-hand side `residual` into `guess`. */
export type Preconditioner = (residual: Float64Array, guess: Float64Array) => void;

interface Stop {
  /** The correction that counts as none, as a share of the hierarchy's height. */
  tolerance: number;
  /** The preconditioner is given up when this many iterations fail to shrink the correction by this factor. */
  iterations: number;
  factor: number;
}

/** The diagonal's correction can be far smaller than the error. The factorisation's is close to it. */
const STOPS: Record<"diagonal" | "cholesky", Stop> = {
  diagonal: { tolerance: 1e-13, iterations: 12, factor: 0.1 },
  cholesky: { tolerance: 1e-11, iterations: 100, factor: 0.5 },
};
const DECIMALS = 1e10;

/** The arcs that pull on two nodes, with weights of at most 1. */
function networkOf(graph: Digraph): Network {
  const { sources, targets, weights = new Float64Array(graph.arcCount).fill(1) } = graph;
  const pulling = identityOrder(graph.arcCount).filter((arc) => sources[arc] !== targets[arc] && weights[arc] > 0);
  const network = selectArcs({ ...graph, weights }, pulling) as Network;
  const heaviest = network.weights.reduce((most, weight) => Math.max(most, weight), 0);
  for (let arc = 0; arc < network.arcCount; arc++) network.weights[arc] /= heaviest;
  return network;
}

/** For each node, the one that stands for its connected part. */
function partsOf({ nodeCount, arcCount, sources, targets }: Digraph): Int32Array {
  const parents = identityOrder(nodeCount);
  const rootOf = (start: number): number => {
    let node = start;
    for (; parents[node] !== node; node = parents[node]) parents[node] = parents[parents[node]];
    return node;
  };
  for (let arc = 0; arc < arcCount; arc++) parents[rootOf(sources[arc])] = rootOf(targets[arc]);
  return parents.map((_, node) => rootOf(node));
}

/** Sets `forces` to the sum, at each node, of weight × (h[source] - h[target] - `drop`), negated at the target. */
function pull({ arcCount, sources, targets, weights }: Network, h: Float64Array, drop: number, forces: Float64Array) {
  forces.fill(0);
  for (let arc = 0; arc < arcCount; arc++) {
    const force = weights[arc] * (h[sources[arc]] - h[targets[arc]] - drop);
    forces[sources[arc]] += force;
    forces[targets[arc]] -= force;
  }
}

function dot(one: Float64Array, other: Float64Array): number {
  let sum = 0;
  for (let node = 0; node < one.length; node++) sum += one[node] * other[node];
  return sum;
}

function setSum(sum: Float64Array, one: Float64Array, factor: number, other: Float64Array): void {
  for (let node = 0; node < sum.length; node++) sum[node] = one[node] + factor * other[node];
}

function largest(values: Float64Array): number {
  let most = 0;
  for (let node = 0; node < values.length; node++) most = Math.max(most, Math.abs(values[node]));
  return most;
}

/** Improves `heights`, and returns whether they converged. */
function* conjugateGradients(
  network: Network,
  heights: Float64Array,
  precondition: Preconditioner,
  stop: Stop,
): Steps<boolean> {
  const { nodeCount, arcCount } = network;
  const [residual, guess, direction, product] = Array.from({ length: 4 }, () => new Float64Array(nodeCount));
  pull(network, heights, 1, residual);
  let [energy, earlierError] = [Infinity, Infinity];
  for (let iteration = 0; ; iteration++) {
    precondition(residual, guess);
    const error = largest(guess);
    if (error <= stop.tolerance * Math.max(1, largest(heights))) return true;
    if (iteration % stop.iterations === 0) {
      if (!(error < stop.factor * earlierError)) return false;
      earlierError = error;
    }
    const earlierEnergy = energy;
    energy = dot(residual, guess);
    setSum(direction, guess, energy / earlierEnergy, direction);
    pull(network, direction, 0, product);
    const length = energy / dot(direction, product);
    if (!Number.isFinite(length)) return false;
    setSum(heights, heights, -length, direction);
    setSum(residual, residual, -length, product);
    yield arcCount + nodeCount;
  }
}

function diagonalOf({ nodeCount, arcCount, sources, targets, weights }: Network, partOf: Int32Array): Preconditioner {
  const [strengths, partStrengths, partSums] = Array.from({ length: 3 }, () => new Float64Array(nodeCount));
  for (let arc = 0; arc < arcCount; arc++) {
    strengths[sources[arc]] += weights[arc];
    strengths[targets[arc]] += weights[arc];
    partStrengths[partOf[sources[arc]]] += 2 * weights[arc];
  }
  return (residual, guess) => {
    // The forces on a part add up to 0. What rounding adds would otherwise move the whole part for ever.
    partSums.fill(0);
    for (let node = 0; node < nodeCount; node++) partSums[partOf[node]] += residual[node];
    for (let node = 0; node < nodeCount; node++) {
      if (strengths[node] === 0) continue;
      residual[node] -= (partSums[partOf[node]] * strengths[node]) / partStrengths[partOf[node]];
      guess[node] = residual[node] / strengths[node];
    }
  };
}

function incoherenceOf({ arcCount, sources, targets, weights }: Digraph, levels: Float64Array): number {
  const heaviest = weights?.reduce((most, weight) => Math.max(most, weight), 0) || 1;
  let [strain, total] = [0, 0];
  for (let arc = 0; arc < arcCount; arc++) {
    const weight = weights ? weights[arc] / heaviest : 1;
    strain += weight * (levels[sources[arc]] - levels[targets[arc]] - 1) ** 2;
    total += weight;
  }
  return total > 0 ? strain / total : 0;
}

/** The diagonal is enough for a well-knit network. A long or very unevenly weighted one needs the factorisation. */
export function* trophicSteps(graph: Digraph): Steps<TrophicLevels> {
  const network = networkOf(graph);
  const partOf = partsOf(network);
  const heights = new Float64Array(graph.nodeCount);
  if (!(yield* conjugateGradients(network, heights, diagonalOf(network, partOf), STOPS.diagonal))) {
    yield* conjugateGradients(network, heights, yield* approximateCholesky(network), STOPS.cholesky);
  }
  const lowest = new Float64Array(graph.nodeCount).fill(Infinity);
  for (let node = 0; node < heights.length; node++)
    lowest[partOf[node]] = Math.min(lowest[partOf[node]], heights[node]);
  const levels = heights.map((height, node) => Math.round((height - lowest[partOf[node]]) * DECIMALS) / DECIMALS);
  return { levels, incoherence: incoherenceOf(graph, levels) };
}
