import { DEFAULT_SEED, type Digraph, deriveSeed, type Ordering, Pacer } from "@feedarc/graph-core";
import bytes from "../assembly/anneal.wasm";
import { firstOrdering, orderingOf, type SearchOptions } from "./search.js";

export interface AnnealOptions extends SearchOptions {
  /** Each round tries every feedback arc and re-sorts. With `timeLimit`, the cooling ends at whichever comes first. */
  rounds?: number;
}

type Kernel = Record<"sources" | "targets" | "weights" | "order" | "bestOrder", WebAssembly.Global> &
  Record<"cost" | "bestCost" | "proposals" | "accepted", WebAssembly.Global> &
  Record<"reserve" | "open" | "sweep" | "resort", (...values: number[]) => number> & { memory: WebAssembly.Memory };

let compiled: WebAssembly.Module | undefined;

export async function anneal(graph: Digraph, options: AnnealOptions = {}): Promise<Ordering> {
  const { nodeCount, arcCount } = graph;
  const { rounds = 1000, timeLimit = Number.POSITIVE_INFINITY, seed = DEFAULT_SEED, goal = 0 } = options;
  const pacer = new Pacer(options);
  const first = firstOrdering(graph, options);
  let best = first;
  compiled ??= new WebAssembly.Module(bytes);
  const kernel = new WebAssembly.Instance(compiled).exports as unknown as Kernel;
  kernel.reserve(nodeCount, arcCount);
  const { buffer } = kernel.memory;
  const finite = graph.weights?.filter(Number.isFinite).sort() ?? [];
  const unit = finite[finite.length >> 2] || 1;
  new Int32Array(buffer, kernel.sources.value, arcCount).set(graph.sources);
  new Int32Array(buffer, kernel.targets.value, arcCount).set(graph.targets);
  new Float32Array(buffer, kernel.weights.value, arcCount).fill(1).set(graph.weights ?? []);
  new Int32Array(buffer, kernel.order.value, nodeCount).set(first.order);
  kernel.open(nodeCount, deriveSeed(seed));
  const collect = (): void => {
    if (kernel.bestCost.value >= best.cost) return;
    const ranks = new Int32Array(buffer, kernel.bestOrder.value, nodeCount);
    const found = orderingOf(
      graph,
      ranks.map((rank) => first.order[rank]),
    );
    if (found.cost < best.cost) best = found;
  };
  let reported = 0;
  for (let round = 0; round < rounds && !pacer.stopped && kernel.bestCost.value > goal; round++) {
    const fraction = Math.max(round / rounds, pacer.seconds / timeLimit);
    const temperature = unit * (0.5 - 0.4 * fraction);
    kernel.sweep(temperature);
    kernel.resort(round & 1);
    if (!pacer.due) continue;
    collect();
    const moves = kernel.proposals.value - reported;
    reported += moves;
    const acceptanceRate = kernel.accepted.value / reported;
    options.onUpdate?.({ fraction, cost: kernel.cost.value, best, moves, temperature, acceptanceRate });
    await pacer.rest();
  }
  collect();
  return best;
}
