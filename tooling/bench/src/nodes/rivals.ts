// Repeated removal of the arc of highest betweenness or degree, from the largest strongly connected component.
import { arcLists, largestComponent, type Network } from "./graphs.js";

/** A score for each arc of a component, whose arcs are given by source. */
type Scorer = (network: Network, nodes: number[], lists: number[][]) => Float64Array;

/** A larger component loses this share of its arcs between two scorings, and its betweenness is sampled. */
const ONE_BY_ONE_ARCS = 3000;
const BATCH_SHARE = 0.005;
const SAMPLED_SOURCES = 300;

/** Brandes's method (2001). */
const betweenness: Scorer = ({ nodeCount, targets }, nodes, lists) => {
  const scores = new Float64Array(targets.length);
  const stride = Math.ceil(nodes.length / SAMPLED_SOURCES);
  for (const root of nodes.filter((_, place) => place % stride === 0)) {
    const distances = new Int32Array(nodeCount).fill(-1);
    const paths = new Float64Array(nodeCount);
    const dependence = new Float64Array(nodeCount);
    const queue = [root];
    distances[root] = 0;
    paths[root] = 1;
    for (const node of queue) {
      for (const arc of lists[node]) {
        const next = targets[arc];
        if (distances[next] < 0) {
          distances[next] = distances[node] + 1;
          queue.push(next);
        }
        if (distances[next] === distances[node] + 1) paths[next] += paths[node];
      }
    }
    for (const node of queue.reverse()) {
      for (const arc of lists[node]) {
        if (distances[targets[arc]] !== distances[node] + 1) continue;
        const share = (paths[node] / paths[targets[arc]]) * (1 + dependence[targets[arc]]);
        scores[arc] += share;
        dependence[node] += share;
      }
    }
  }
  return scores;
};

/** The arcs into the source times the arcs out of the target. */
const degree: Scorer = ({ nodeCount, sources, targets }, nodes, lists) => {
  const scores = new Float64Array(targets.length);
  const arcs = nodes.flatMap((node) => lists[node]);
  const ins = new Int32Array(nodeCount);
  for (const arc of arcs) ins[targets[arc]]++;
  for (const arc of arcs) scores[arc] = ins[sources[arc]] * lists[targets[arc]].length;
  return scores;
};

export const RIVALS = { betweenness, degree };

/** How many arcs go until each size is reached. Of a last batch only one arc counts, which favours the rival. */
export function arcsNeeded(network: Network, score: Scorer, sizes: readonly number[]): number[] {
  const { nodeCount, sources, targets } = network;
  const cut = new Set<number>();
  const needed = sizes.map(() => 0);
  for (let nodes = largestComponent(network, cut); nodes.length > Math.min(...sizes); ) {
    for (const [place, size] of sizes.entries()) if (nodes.length > size) needed[place] = cut.size + 1;
    const inside = new Set(nodes);
    const isInside = (arc: number): boolean => inside.has(targets[arc]) && sources[arc] !== targets[arc];
    const lists = arcLists(nodeCount, sources, cut).map((arcs, node) =>
      inside.has(node) ? arcs.filter(isInside) : [],
    );
    const scores = score(network, nodes, lists);
    const arcs = nodes.flatMap((node) => lists[node]).sort((one, other) => scores[other] - scores[one]);
    for (const arc of arcs.slice(0, arcs.length > ONE_BY_ONE_ARCS ? BATCH_SHARE * arcs.length : 1)) cut.add(arc);
    nodes = largestComponent(network, cut);
  }
  return needed;
}
