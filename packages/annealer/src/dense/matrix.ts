import { type Digraph, InputError, weightOf } from "@feedarc/graph-core";
import { type ArenaExports, Workspace } from "@feedarc/graph-core/engine";
import bytes from "../../assembly/dense.wasm";

type Exports = Record<"matrix" | "order" | "tried", WebAssembly.Global> &
  Record<"reserve" | "cost" | "descend", (...values: number[]) => number> &
  ArenaExports;

const MAX_NODES = 8192;
/** The finite weights at one node add up to less than this many units, so nothing outweighs a protected arc. */
const NODE_UNITS = 2 ** 29;
const PROTECTED_UNITS = 2 ** 30;

/** A graph as a matrix of whole units in the kernel of assembly/dense.ts. */
export class Matrix {
  private readonly workspace = Workspace.take();
  private readonly wasm = this.workspace.open<Exports>(bytes).wasm;
  private readonly order: Int32Array;

  constructor(graph: Digraph) {
    const { nodeCount, arcCount, sources, targets } = graph;
    if (nodeCount > MAX_NODES) {
      throw new InputError(`The dense search takes at most ${MAX_NODES} nodes, not ${nodeCount}. Use anneal.`);
    }
    this.wasm.reserve(nodeCount);
    const { buffer } = this.workspace.memory;
    this.order = new Int32Array(buffer, this.wasm.order.value, nodeCount);
    const entries = new Int32Array(buffer, this.wasm.matrix.value, nodeCount * nodeCount).fill(0);
    const unit = unitOf(graph);
    for (let arc = 0; arc < arcCount; arc++) {
      const forward = sources[arc] * nodeCount + targets[arc];
      const backward = targets[arc] * nodeCount + sources[arc];
      if (forward === backward || Math.abs(entries[forward]) === PROTECTED_UNITS) continue;
      const weight = weightOf(graph, arc);
      entries[forward] = Number.isFinite(weight) ? entries[forward] + Math.round(weight / unit) : PROTECTED_UNITS;
      entries[backward] = -entries[forward];
    }
  }

  /** Nodes whose best place has been sought. */
  get tried(): number {
    return this.wasm.tried.value;
  }

  /** Improves the order in place until no node has a better place. Returns its cost in units, less a constant. */
  descend(order: Int32Array, seed: number): number {
    this.order.set(order);
    this.wasm.descend(seed);
    order.set(this.order);
    return this.wasm.cost();
  }

  release(): void {
    this.workspace.giveBack();
  }
}

/** A power of two, so whole weights stay exact unless a node's add up to more than `NODE_UNITS`. */
function unitOf(graph: Digraph): number {
  const totals = new Float64Array(graph.nodeCount);
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const weight = weightOf(graph, arc);
    if (!Number.isFinite(weight) || graph.sources[arc] === graph.targets[arc]) continue;
    totals[graph.sources[arc]] += weight;
    totals[graph.targets[arc]] += weight;
  }
  const heaviest = totals.reduce((most, total) => Math.max(most, total), 0) || 1;
  return 2 ** Math.ceil(Math.log2(heaviest / NODE_UNITS));
}
