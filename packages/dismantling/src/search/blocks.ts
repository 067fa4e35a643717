// No component exceeds a size if the nodes lie in a row of blocks of that size, and no arc points to an earlier block.
// This anneals the nodes' blocks. By arcs, those that point back are removed. By nodes, a node that moves evicts the
// neighbours in conflict. A block may overflow at a price, which rises while it does and falls while it does not.
import { type Adjacency, identityOrder, incoming, outgoing, type Random, strongComponents } from "@feedarc/graph-core";
import { arcsLost, type Network, sizesOf, typicalCost } from "../network.js";

const REMOVED = -1;
/** The factor by which a price moves in one sweep. More follows faster, and swings wider. */
const PRICE_STEP = 1.08;
const LEAST_PRICE = 0.02;
/** An overflow of this share of the capacity doubles the price, which stops a rush into one block. */
const DOUBLING_OVERFLOW = 0.02;
/** The share of a kept node's moves that try to remove it. */
const REMOVAL_SHARE = 0.2;

export class Blocks {
  private readonly blockOf: Int32Array;
  private readonly sizes: Int32Array;
  private readonly prices: Float64Array;
  private readonly costs: Float64Array;
  private readonly ahead: Adjacency;
  private readonly behind: Adjacency;

  /** Starts from the components that `removed` leaves, with an empty block between any two full ones. */
  constructor(
    private readonly network: Network,
    private readonly capacity: number,
    removed: Uint8Array,
    private readonly random: Random,
  ) {
    const { graph, target, costs } = network;
    const typical = typicalCost(costs);
    this.costs = costs.map((cost) => cost / typical);
    this.ahead = outgoing(graph);
    this.behind = incoming(graph);
    const components = strongComponents(graph, arcsLost(target, graph, removed));
    const isGone = (node: number): boolean => target === "nodes" && removed[node] === 1;
    const sizes = sizesOf(components);
    for (let node = 0; node < graph.nodeCount; node++) if (isGone(node)) sizes[components.componentOf[node]] = 0;
    let block = 1;
    let filled = 0;
    const blocks = sizes.map((size) => {
      if (filled > 0 && filled + size > capacity) {
        block += 2;
        filled = 0;
      }
      filled += size;
      return block;
    });
    this.blockOf = components.componentOf.map((component, node) => (isGone(node) ? REMOVED : blocks[component]));
    this.sizes = new Int32Array(block + 2);
    for (const each of this.blockOf) if (each !== REMOVED) this.sizes[each]++;
    this.prices = new Float64Array(block + 2).fill(
      target === "nodes" ? 1 : Math.sqrt(graph.arcCount / graph.nodeCount),
    );
  }

  /** The elements that the blocks remove. */
  get removed(): Int32Array {
    const { blockOf } = this;
    const { graph, target } = this.network;
    if (target === "nodes") return identityOrder(graph.nodeCount).filter((node) => blockOf[node] === REMOVED);
    return identityOrder(graph.arcCount).filter((arc) => blockOf[graph.sources[arc]] > blockOf[graph.targets[arc]]);
  }

  get overflows(): boolean {
    return this.sizes.some((size) => size > this.capacity);
  }

  /** Tries one move for each node, and returns the work. While `squeezing`, no price falls. */
  sweep(temperature: number, squeezing: boolean): number {
    const { blockOf, sizes, prices, random } = this;
    const byNodes = this.network.target === "nodes";
    let work = 12 * blockOf.length + sizes.length;
    for (let node = 0; node < blockOf.length; node++) {
      const from = blockOf[node];
      const to = byNodes && from !== REMOVED && random.float() < REMOVAL_SHARE ? REMOVED : this.propose(node);
      if (to === from) continue;
      const allowance = -temperature * Math.log(1 - random.float()) + this.priceOf(from, 0) - this.priceOf(to, 1);
      work += byNodes ? this.tryEvicting(node, to, allowance) : this.tryCutting(node, to, allowance);
    }
    for (let block = 0; block < sizes.length; block++) {
      if (sizes[block] > this.capacity) prices[block] *= PRICE_STEP;
      else if (!squeezing && sizes[block] === this.capacity)
        prices[block] = Math.max(LEAST_PRICE, prices[block] / PRICE_STEP);
    }
    return work;
  }

  /** What the last node of a block pays, once `added` more are in it. */
  private priceOf(block: number, added: number): number {
    const overflow = block === REMOVED ? 0 : this.sizes[block] + added - this.capacity;
    return overflow > 0 ? this.prices[block] * (1 + (overflow - 1) / (1 + DOUBLING_OVERFLOW * this.capacity)) : 0;
  }

  /** A neighbour's block or the one beyond it, or a block beside the node's own. */
  private propose(node: number): number {
    const bits = this.random.uint32();
    const step = bits & 1 ? 1 : -1;
    const { starts, neighbours } = bits & 1 ? this.behind : this.ahead;
    const own = this.blockOf[node];
    const other = this.blockOf[neighbours[starts[node] + ((bits >>> 4) % (starts[node + 1] - starts[node]))]];
    const nextDoor = own !== REMOVED && (other === REMOVED || (bits & 12) === 0);
    if (!nextDoor && other === REMOVED) return this.random.below(this.sizes.length);
    const block = nextDoor ? own + step : other + (bits & 2 ? step : 0);
    return Math.max(0, Math.min(this.sizes.length - 1, block));
  }

  private tryCutting(node: number, to: number, allowance: number): number {
    const { blockOf, costs, ahead, behind } = this;
    const from = blockOf[node];
    const low = Math.min(from, to);
    const high = Math.max(from, to);
    let cutByRising = 0;
    let cutByFalling = 0;
    for (let slot = ahead.starts[node]; slot < ahead.starts[node + 1]; slot++) {
      const block = blockOf[ahead.neighbours[slot]];
      if (block >= low && block < high && ahead.neighbours[slot] !== node) cutByRising += costs[ahead.arcs[slot]];
    }
    for (let slot = behind.starts[node]; slot < behind.starts[node + 1]; slot++) {
      const block = blockOf[behind.neighbours[slot]];
      if (block > low && block <= high && behind.neighbours[slot] !== node) cutByFalling += costs[behind.arcs[slot]];
    }
    if ((to > from ? cutByRising - cutByFalling : cutByFalling - cutByRising) <= allowance) this.move(node, to);
    return ahead.starts[node + 1] - ahead.starts[node] + behind.starts[node + 1] - behind.starts[node];
  }

  private tryEvicting(node: number, to: number, allowance: number): number {
    const { blockOf, costs } = this;
    if (to === REMOVED) {
      if (costs[node] <= allowance) this.move(node, to);
      return 0;
    }
    let room = allowance + (blockOf[node] === REMOVED ? costs[node] : 0);
    let work = 0;
    const evicted: number[] = [];
    for (let sign = -1; sign <= 1; sign += 2) {
      const { starts, neighbours } = sign > 0 ? this.behind : this.ahead;
      for (let slot = starts[node]; slot < starts[node + 1]; slot++, work++) {
        const other = neighbours[slot];
        if (blockOf[other] === REMOVED || sign * (blockOf[other] - to) <= 0 || other === node) continue;
        if (evicted.includes(other)) continue;
        room -= costs[other];
        if (room < 0) return work;
        evicted.push(other);
      }
    }
    if (room < 0) return work;
    for (const other of evicted) this.move(other, REMOVED);
    this.move(node, to);
    return work;
  }

  private move(node: number, to: number): void {
    if (this.blockOf[node] !== REMOVED) this.sizes[this.blockOf[node]]--;
    if (to !== REMOVED) this.sizes[to]++;
    this.blockOf[node] = to;
  }
}
