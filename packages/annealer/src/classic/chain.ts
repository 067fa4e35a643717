// The state of the paper's annealer. Invariant: each feedback arc is in both sets of lists under the true change in
// cost of its move. A move changes the scores at the moved node and at all its neighbours.
import { type Adjacency, costOfOrder, type Digraph, incoming, outgoing, weightOf } from "@feedarc/graph-core";
import { LinkedOrder } from "./linked-order.js";
import { ScoreLists } from "./score-lists.js";

/** One of the two moves: a feedback arc's source goes just before its target, or its target just after its source. */
interface Move {
  readonly side: 1 | -1;
  readonly mover: Int32Array;
  readonly anchor: Int32Array;
  readonly lists: ScoreLists;
  /** For each node, the feedback arcs whose move would move it. */
  readonly arcsAt: number[][];
}

export class ClassicChain {
  readonly order: LinkedOrder;
  readonly moves: readonly [Move, Move];
  cost: number;
  feedbackCount = 0;
  private readonly out: Adjacency;
  private readonly into: Adjacency;

  /** The graph has no self-loops, and small whole weights. */
  constructor(
    private readonly graph: Digraph,
    start: Int32Array,
  ) {
    const { nodeCount, arcCount, sources, targets } = graph;
    const move = (side: 1 | -1, mover: Int32Array, anchor: Int32Array): Move => {
      const arcsAt = Array.from({ length: nodeCount }, (): number[] => []);
      return { side, mover, anchor, lists: new ScoreLists(arcCount), arcsAt };
    };
    this.moves = [move(-1, sources, targets), move(1, targets, sources)];
    this.order = new LinkedOrder(start);
    this.cost = costOfOrder(graph, start);
    this.out = outgoing(graph);
    this.into = incoming(graph);
    const { positions } = this.order;
    for (let arc = 0; arc < arcCount; arc++) if (positions[sources[arc]] > positions[targets[arc]]) this.enlist(arc);
  }

  apply(move: Move, chosen: number): void {
    const node = move.mover[chosen];
    this.cost += move.lists.scores[chosen];
    const old = this.order.moveBeside(node, move.anchor[chosen], move.side);
    this.shiftNeighbourScores(node, old, this.out, 1);
    this.shiftNeighbourScores(node, old, this.into, -1);
    this.relist(node, old, this.out, 1);
    this.relist(node, old, this.into, -1);
  }

  /** The moved node may have entered or left the stretch that a neighbour's move would cross. */
  private shiftNeighbourScores(node: number, old: number, rows: Adjacency, sign: 1 | -1): void {
    const { positions } = this.order;
    const now = positions[node];
    for (let slot = rows.starts[node]; slot < rows.starts[node + 1]; slot++) {
      const neighbour = rows.neighbours[slot];
      const weight = sign * weightOf(this.graph, rows.arcs[slot]);
      const staying = +(now > positions[neighbour]) - +(old > positions[neighbour]);
      for (let which = 0; which < 2; which++) {
        const { anchor, lists, arcsAt } = this.moves[which];
        const arcs = arcsAt[neighbour];
        for (let i = 0; i < arcs.length; i++) {
          const goal = positions[anchor[arcs[i]]];
          const shift = +(now > goal) - +(old > goal) - staying;
          if (shift !== 0 && anchor[arcs[i]] !== node) lists.rescore(arcs[i], lists.scores[arcs[i]] + weight * shift);
        }
      }
    }
  }

  private relist(node: number, old: number, rows: Adjacency, sign: 1 | -1): void {
    const { positions } = this.order;
    for (let slot = rows.starts[node]; slot < rows.starts[node + 1]; slot++) {
      const arc = rows.arcs[slot];
      const other = positions[rows.neighbours[slot]];
      const wasFeedback = sign * (old - other) > 0;
      const isFeedback = sign * (positions[node] - other) > 0;
      if (wasFeedback && isFeedback) for (const move of this.moves) move.lists.rescore(arc, this.score(move, arc));
      else if (wasFeedback) this.delist(arc);
      else if (isFeedback) this.enlist(arc);
    }
  }

  private enlist(arc: number): void {
    this.feedbackCount++;
    for (const move of this.moves) {
      move.lists.add(arc, this.score(move, arc));
      move.arcsAt[move.mover[arc]].push(arc);
    }
  }

  private delist(arc: number): void {
    this.feedbackCount--;
    for (const { lists, arcsAt, mover } of this.moves) {
      lists.remove(arc);
      const arcs = arcsAt[mover[arc]];
      arcs[arcs.indexOf(arc)] = arcs[arcs.length - 1];
      arcs.pop();
    }
  }

  private score({ side, mover, anchor }: Move, arc: number): number {
    const from = this.order.positions[mover[arc]];
    const to = this.order.positions[anchor[arc]];
    const low = Math.min(from, to);
    const high = Math.max(from, to);
    return (
      side *
      (this.weightBetween(this.out, mover[arc], low, high) - this.weightBetween(this.into, mover[arc], low, high))
    );
  }

  private weightBetween({ starts, neighbours, arcs }: Adjacency, node: number, low: number, high: number): number {
    const { positions } = this.order;
    let sum = 0;
    for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
      const position = positions[neighbours[slot]];
      sum += (+(position >= low) & +(position <= high)) * weightOf(this.graph, arcs[slot]);
    }
    return sum;
  }
}
