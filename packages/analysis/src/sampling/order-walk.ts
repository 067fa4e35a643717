// A random walk through the orders of one cost. Each node has a coordinate, and moves to another at which it costs the same.
import { type Digraph, identityOrder, pairArcs, type Random, weightOf } from "@feedarc/graph-core";

/** Changes of cost below this share of the weights that were passed are rounding. */
const ROUNDING = 1e-14;

/** Each node's neighbours, in compressed rows. Repeats add up and opposite arcs cancel, which leaves one entry or none. */
export interface Neighbours {
  readonly starts: Int32Array;
  readonly neighbours: Int32Array;
  /** The change in cost when the node passes that neighbour going forward. */
  readonly changes: Float64Array;
}

export function neighboursOf(graph: Digraph): Neighbours {
  const { nodeCount, arcCount, sources, targets } = graph;
  const { first, opposite } = pairArcs(graph);
  const pooled = new Float64Array(arcCount);
  for (let arc = 0; arc < arcCount; arc++) pooled[first[arc]] += weightOf(graph, arc);
  const surplusOf = (arc: number): number => pooled[arc] - (opposite[arc] < 0 ? 0 : pooled[opposite[arc]]);
  const arcs = identityOrder(arcCount).filter((arc) => sources[arc] !== targets[arc] && surplusOf(arc) > 0);
  const starts = new Int32Array(nodeCount + 1);
  for (const arc of arcs) {
    starts[sources[arc]]++;
    starts[targets[arc]]++;
  }
  for (let node = 0; node < nodeCount; node++) starts[node + 1] += starts[node];
  const [neighbours, changes] = [new Int32Array(2 * arcs.length), new Float64Array(2 * arcs.length)];
  for (const arc of arcs) {
    neighbours[--starts[sources[arc]]] = targets[arc];
    changes[starts[sources[arc]]] = surplusOf(arc);
    neighbours[--starts[targets[arc]]] = sources[arc];
    changes[starts[targets[arc]]] = -surplusOf(arc);
  }
  return { starts, neighbours, changes };
}

export class OrderWalk {
  /** Whole numbers between 0 and `end`. One times the node count, plus a node, is exact, so a plain sort orders both. */
  private readonly coordinates: Float64Array;
  private readonly end: number;
  private readonly keys: Float64Array;

  /** The walk changes `order` in place. */
  constructor(
    private readonly rows: Neighbours,
    readonly order: Int32Array,
    private readonly random: Random,
  ) {
    this.coordinates = new Float64Array(order.length);
    this.keys = new Float64Array(order.length);
    this.end = Math.floor(Math.min(2 ** 40, 2 ** 52 / order.length));
  }

  /** Moves each node to any gap of its cost, however narrow. That finds other answers soonest. */
  explore(): void {
    this.spread();
    for (const node of this.random.shuffle(this.order)) this.move(node, "gaps");
    this.sort();
  }

  /** Gibbs sweeps, under which all the orders within reach are equally likely. Passing neighbours is dear, so few may. */
  mix(sweeps: number): void {
    this.spread();
    for (let sweep = 0; sweep < sweeps; sweep++) {
      for (let node = 0; node < this.order.length; node++) this.move(node, sweep === 0 ? "coordinates" : "own gap");
    }
    this.sort();
  }

  /** New coordinates in the same order, spaced as uniform draws are. */
  private spread(): void {
    const { order, coordinates, random, end } = this;
    const draw = (): number => -Math.log(1 - random.float());
    let sum = 0;
    for (const node of order) {
      sum += draw();
      coordinates[node] = sum;
    }
    const scale = (end - order.length - 1) / (sum + draw());
    for (let place = 0; place < order.length; place++) {
      coordinates[order[place]] = place + 1 + Math.floor(scale * coordinates[order[place]]);
    }
  }

  private sort(): void {
    const { order, coordinates, keys } = this;
    const count = order.length;
    for (let node = 0; node < count; node++) keys[node] = coordinates[node] * count + node;
    keys.sort();
    for (let place = 0; place < count; place++) order[place] = keys[place] - Math.floor(keys[place] / count) * count;
  }

  private move(node: number, evenlyOver: "gaps" | "coordinates" | "own gap"): void {
    const { coordinates } = this;
    const { starts, neighbours, changes } = this.rows;
    const own = coordinates[node];
    let before = 0;
    let after = this.end;
    let hasBackwardArc = false;
    for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
      const other = coordinates[neighbours[slot]];
      if (other < own) before = Math.max(before, other);
      else after = Math.min(after, other);
      if (other < own ? changes[slot] > 0 : changes[slot] < 0) hasBackwardArc = true;
    }
    if (hasBackwardArc && evenlyOver !== "own gap") this.passNeighbours(node, evenlyOver === "coordinates");
    else this.putBetween(node, before, after);
  }

  private putBetween(node: number, before: number, after: number): void {
    this.coordinates[node] = before + 1 + Math.floor((after - before - 1) * this.random.float());
  }

  private passNeighbours(node: number, byWidth: boolean): void {
    const { coordinates, keys, random, end } = this;
    const { starts, neighbours, changes } = this.rows;
    const [first, count] = [starts[node], starts[node + 1] - starts[node]];
    for (let entry = 0; entry < count; entry++) keys[entry] = coordinates[neighbours[first + entry]] * count + entry;
    keys.subarray(0, count).sort();
    const coordinateAt = (rank: number): number => (rank < 0 ? 0 : rank < count ? Math.floor(keys[rank] / count) : end);
    // Gap `g` lies between the neighbours of ranks `g - 1` and `g`.
    const chanceOf = (gap: number): number => {
      const room = Math.max(0, coordinateAt(gap) - coordinateAt(gap - 1) - 1);
      return byWidth ? room : Math.min(1, room);
    };
    let present = 0;
    while (present < count && keys[present] < coordinates[node] * count) present++;
    let chosen = present;
    let chances = chanceOf(present);
    for (let step = 1; step >= -1; step -= 2) {
      let change = 0;
      let passed = 0;
      for (let gap = present + step; gap >= 0 && gap <= count; gap += step) {
        const rank = step > 0 ? gap - 1 : gap;
        const crossing = changes[first + keys[rank] - coordinateAt(rank) * count];
        change += step * crossing;
        passed += Math.abs(crossing);
        if (passed === Number.POSITIVE_INFINITY) break;
        if (Math.abs(change) > ROUNDING * passed) continue;
        chances += chanceOf(gap);
        if (random.float() * chances < chanceOf(gap)) chosen = gap;
      }
    }
    this.putBetween(node, coordinateAt(chosen - 1), coordinateAt(chosen));
  }
}
