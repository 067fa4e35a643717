import { type ArcMask, type Digraph, levelsOf } from "@feedarc/graph-core";
import type { Estimate } from "./estimate.js";

/** Each node's level over many feedback arc sets. The sums are whole numbers, so their order does not matter. */
export class LevelTally {
  private readonly sums: Float64Array;
  private readonly squares: Float64Array;
  private count = 0;

  constructor(private readonly graph: Digraph) {
    this.sums = new Float64Array(graph.nodeCount);
    this.squares = new Float64Array(graph.nodeCount);
  }

  add(feedback: ArcMask): void {
    const levels = levelsOf(this.graph, feedback);
    for (let node = 0; node < levels.length; node++) {
      this.sums[node] += levels[node];
      this.squares[node] += levels[node] ** 2;
    }
    this.count++;
  }

  result(): Pick<Estimate<unknown>, "meanLevels" | "levelStds"> {
    const { sums, squares, count } = this;
    return {
      meanLevels: sums.map((sum) => sum / count),
      levelStds: sums.map((sum, node) => Math.sqrt(Math.max(0, count * squares[node] - sum ** 2)) / count),
    };
  }
}
