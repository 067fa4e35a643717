import { type ArcMask, costOf, type Digraph, levelsOf } from "@feedarc/graph-core";
import type { Estimate } from "./estimate.js";
import { atMost } from "./statistics.js";

/** The cheapest answers that are held, and the arcs in them. */
const HELD = { answers: 32, arcs: 3e7 };

/** Each node's level over many feedback arc sets, and the cheapest sets. Neither depends on the order of adding. */
export class AnswerTally {
  private readonly sums: Float64Array;
  private readonly squares: Float64Array;
  private count = 0;
  private cheapest: { feedback: ArcMask; cost: number; index: number }[] = [];

  constructor(private readonly graph: Digraph) {
    this.sums = new Float64Array(graph.nodeCount);
    this.squares = new Float64Array(graph.nodeCount);
  }

  add(feedback: ArcMask, index: number): void {
    const { graph } = this;
    const levels = levelsOf(graph, feedback);
    for (let node = 0; node < levels.length; node++) {
      this.sums[node] += levels[node];
      this.squares[node] += levels[node] ** 2;
    }
    this.count++;
    const candidates = [...this.cheapest, { feedback, cost: costOf(graph, feedback), index }];
    const least = Math.min(...candidates.map(({ cost }) => cost));
    this.cheapest = candidates
      .filter(({ cost }) => atMost(cost, least))
      .sort((one, other) => one.index - other.index)
      .slice(0, Math.min(HELD.answers, Math.ceil(HELD.arcs / graph.arcCount)));
  }

  result(): Pick<Estimate<unknown>, "meanLevels" | "levelStds" | "cheapest"> {
    const { sums, squares, count } = this;
    return {
      meanLevels: sums.map((sum) => sum / count),
      levelStds: sums.map((sum, node) => Math.sqrt(Math.max(0, count * squares[node] - sum ** 2)) / count),
      cheapest: this.cheapest.map(({ feedback }) => feedback),
    };
  }
}
