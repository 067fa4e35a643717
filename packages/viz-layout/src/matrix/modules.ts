// Groups of densely connected nodes, by the local moves of the Louvain method (Blondel et al. 2008).
import { type Digraph, identityOrder, weightOf } from "@feedarc/graph-core";
import { sortByKey } from "@feedarc/graph-core/internal";
import type { Neighbours } from "./neighbours.js";

export interface Modules {
  count: number;
  moduleOf: Int32Array;
}

/** Sums of weights by key, which cost only as much to clear as they did to fill. */
class Tally {
  size = 0;
  readonly keys: Int32Array;
  readonly sums: Float64Array;

  constructor(keyCount: number) {
    this.keys = new Int32Array(keyCount);
    this.sums = new Float64Array(keyCount);
  }

  /** The weight must be positive. */
  add(key: number, weight: number): void {
    if (this.sums[key] === 0) this.keys[this.size++] = key;
    this.sums[key] += weight;
  }

  clear(): void {
    while (this.size > 0) this.sums[this.keys[--this.size]] = 0;
  }
}

function renumbered(moduleOf: Int32Array): Modules {
  const numbers = new Int32Array(moduleOf.length).fill(-1);
  let count = 0;
  for (let node = 0; node < moduleOf.length; node++) {
    if (numbers[moduleOf[node]] < 0) numbers[moduleOf[node]] = count++;
    moduleOf[node] = numbers[moduleOf[node]];
  }
  return { count, moduleOf };
}

/** Moves each node to the module that raises modularity most. `volumes` is the weight of the arcs at each node. */
export function findModules({ starts, nodes, pulls }: Neighbours, volumes: Float64Array, sweeps: number): Modules {
  const nodeCount = volumes.length;
  const moduleOf = identityOrder(nodeCount);
  const moduleVolumes = volumes.slice();
  const total = volumes.reduce((sum, volume) => sum + volume, 0);
  const tally = new Tally(nodeCount);
  for (let sweep = 0, moved = true; sweep < sweeps && moved; sweep++) {
    moved = false;
    for (let node = 0; node < nodeCount; node++) {
      for (let slot = starts[node]; slot < starts[node + 1]; slot++) tally.add(moduleOf[nodes[slot]], pulls[slot]);
      const share = volumes[node] / total;
      let best = moduleOf[node];
      moduleVolumes[best] -= volumes[node];
      let bestGain = tally.sums[best] - share * moduleVolumes[best];
      for (let i = 0; i < tally.size; i++) {
        const module = tally.keys[i];
        const gain = tally.sums[module] - share * moduleVolumes[module];
        if (gain <= bestGain) continue;
        best = module;
        bestGain = gain;
      }
      moved ||= best !== moduleOf[node];
      moduleOf[node] = best;
      moduleVolumes[best] += volumes[node];
      tally.clear();
    }
  }
  return renumbered(moduleOf);
}

/** The graph of the modules, with one arc for all those from one module to another. Weights must be positive. */
export function mergeModules(graph: Digraph, { count, moduleOf }: Modules): Digraph {
  const from = graph.sources.map((source) => moduleOf[source]);
  const arcs = sortByKey(identityOrder(graph.arcCount), from, count);
  const sources = new Int32Array(graph.arcCount);
  const targets = new Int32Array(graph.arcCount);
  const weights = new Float64Array(graph.arcCount);
  const tally = new Tally(count);
  let arcCount = 0;
  for (let module = 0, next = 0; module < count; module++) {
    for (; next < arcs.length && from[arcs[next]] === module; next++) {
      const to = moduleOf[graph.targets[arcs[next]]];
      if (to !== module) tally.add(to, weightOf(graph, arcs[next]));
    }
    for (let i = 0; i < tally.size; i++, arcCount++) {
      sources[arcCount] = module;
      targets[arcCount] = tally.keys[i];
      weights[arcCount] = tally.sums[tally.keys[i]];
    }
    tally.clear();
  }
  return {
    nodeCount: count,
    arcCount,
    sources: sources.subarray(0, arcCount),
    targets: targets.subarray(0, arcCount),
    weights: weights.subarray(0, arcCount),
  };
}
