// The rows of the cycle cover that a set of arcs leaves uncovered.
import { type Adjacency, type Digraph, incoming, outgoing, Random, strongComponents } from "@feedarc/graph-core";
import type { Budget } from "@feedarc/runtime";

/** Each new cover costs a pass over the graph, so one that leaves few cycles is given several for each arc. */
const ENOUGH_CYCLES = 100;
const MOST_PER_ARC = 16;

export class OpenCycles {
  private readonly sides: Adjacency[];
  /** For each side: the search that last reached each node, and the arc by which it did. */
  private readonly reachedIn: Int32Array[];
  private readonly reachedBy: Int32Array[];
  private readonly random = new Random();
  private searches = 0;

  constructor(
    private readonly graph: Required<Digraph>,
    private readonly budget: Budget,
  ) {
    this.sides = [outgoing(graph), incoming(graph)];
    this.reachedIn = this.sides.map(() => new Int32Array(graph.nodeCount));
    this.reachedBy = this.sides.map(() => new Int32Array(graph.nodeCount));
  }

  /** Every cycle has an arc of `answer`. For each such arc that is not `cut`, short cycles through it, if it has any. */
  through(answer: Int32Array, cut: Uint8Array): number[][] {
    const { graph } = this;
    const { componentOf } = strongComponents(graph, cut);
    this.budget.spend(graph.arcCount + 2 * graph.nodeCount);
    const cycles: number[][] = [];
    const open = answer.filter(
      (arc) => !cut[arc] && componentOf[graph.sources[arc]] === componentOf[graph.targets[arc]],
    );
    const each = Math.min(MOST_PER_ARC, Math.ceil(ENOUGH_CYCLES / open.length));
    for (const arc of open) {
      // Each further cycle avoids an arc of each earlier one, as the next cover might.
      const avoided: number[] = [];
      for (let cycle = this.shortestThrough(arc, cut, componentOf); cycle; ) {
        cycles.push(cycle);
        const others = cycle.filter((other) => other !== arc && graph.weights[other] < Infinity);
        if (avoided.length + 1 === each || others.length === 0) break;
        avoided.push(others[this.random.below(others.length)]);
        cut[avoided[avoided.length - 1]] = 1;
        cycle = this.shortestThrough(arc, cut, componentOf);
      }
      for (const other of avoided) cut[other] = 0;
    }
    return cycles;
  }

  /** Breadth first from both ends, a whole level of the smaller side at a time. */
  private shortestThrough(closing: number, cut: Uint8Array, componentOf: Int32Array): number[] | undefined {
    const { sides, reachedIn, reachedBy, graph } = this;
    const search = ++this.searches;
    const roots = [graph.targets[closing], graph.sources[closing]];
    const component = componentOf[roots[0]];
    const fronts = roots.map((root) => [root]);
    for (const side of [0, 1]) reachedIn[side][roots[side]] = search;
    let meeting = roots[0] === roots[1] ? roots[0] : -1;
    while (meeting < 0) {
      const side = +(fronts[1].length < fronts[0].length);
      const { starts, neighbours, arcs } = sides[side];
      const next: number[] = [];
      for (const node of fronts[side]) {
        this.budget.spend(2 + starts[node + 1] - starts[node]);
        for (let slot = starts[node]; slot < starts[node + 1] && meeting < 0; slot++) {
          const other = neighbours[slot];
          if (cut[arcs[slot]] || reachedIn[side][other] === search || componentOf[other] !== component) continue;
          reachedIn[side][other] = search;
          reachedBy[side][other] = arcs[slot];
          next.push(other);
          if (reachedIn[1 - side][other] === search) meeting = other;
        }
        if (meeting >= 0) break;
      }
      if (next.length === 0) return undefined;
      fronts[side] = next;
    }
    const cycle = [closing];
    for (const [side, ends] of [graph.sources, graph.targets].entries()) {
      for (let node = meeting; node !== roots[side]; node = ends[reachedBy[side][node]])
        cycle.push(reachedBy[side][node]);
    }
    return cycle;
  }
}
