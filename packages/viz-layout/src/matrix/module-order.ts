// An order that keeps modules together and follows the flow between them, though not every single arc.
import { type Digraph, identityOrder, positionsOf } from "@feedarc/graph-core";
import { MinHeap } from "@feedarc/graph-core/engine";
import { sortByKey } from "@feedarc/graph-core/internal";
import { findModules, mergeModules } from "./modules.js";
import { AFTER, BEFORE, type Neighbours, neighboursOf } from "./neighbours.js";

const MAX_SWEEPS = 8;

/** Takes next the node whose arcs from the remaining nodes are the least share of its arcs to and from them. */
function flowOrder({ starts, nodes, pulls, sides }: Neighbours): Int32Array {
  const nodeCount = starts.length - 1;
  const inward = new Float64Array(nodeCount);
  const all = new Float64Array(nodeCount);
  const heap = new MinHeap(nodeCount + nodes.length);
  const order = new Int32Array(nodeCount);
  const placed = new Uint8Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
      if (sides[slot] === BEFORE) inward[node] += pulls[slot];
      all[node] += pulls[slot];
    }
    heap.push(node, inward[node] / (all[node] || 1));
  }
  for (let length = 0; length < nodeCount; ) {
    const node = heap.pop();
    if (placed[node]) continue;
    placed[node] = 1;
    order[length++] = node;
    for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
      const next = nodes[slot];
      if (placed[next] || sides[slot] !== AFTER) continue;
      inward[next] -= pulls[slot];
      // Of the nodes that nothing holds back, the one freed last goes first, so that it follows its neighbour.
      heap.push(next, inward[next] > 1e-9 * all[next] ? inward[next] / all[next] : -length);
    }
  }
  return order;
}

/**
 * Sorts `order` by module, within modules of modules. `work` is how many neighbours it may visit.
 * `volumes` is the weight of the arcs at each node.
 */
export function groupByModule(
  graph: Digraph,
  neighbours: Neighbours,
  volumes: Float64Array,
  order: Int32Array,
  work: number,
): Int32Array {
  const slots = neighbours.nodes.length;
  const sweeps = Math.min(MAX_SWEEPS, Math.floor(work / (2 * slots)));
  if (slots === 0 || sweeps === 0) return order;
  const modules = findModules(neighbours, volumes, sweeps);
  if (modules.count === graph.nodeCount) return order;
  const merged = mergeModules(graph, modules);
  const around = neighboursOf(merged);
  const moduleVolumes = new Float64Array(modules.count);
  for (const node of identityOrder(graph.nodeCount)) moduleVolumes[modules.moduleOf[node]] += volumes[node];
  const ranks = positionsOf(groupByModule(merged, around, moduleVolumes, flowOrder(around), work - sweeps * slots));
  const keys = modules.moduleOf.map((module) => ranks[module]);
  return sortByKey(order, keys, modules.count);
}
