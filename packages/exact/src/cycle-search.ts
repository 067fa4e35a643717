// Finds short cycles through a node where its two shortest-path trees, out and in, meet.
import type { Budget } from "@feedarc/runtime";
import { PathTree } from "./path-tree.js";
import type { Problem } from "./problem.js";

export interface SearchSettings {
  lengths: Float64Array;
  /** Added to each arc's length, so that cycles of few arcs come first. */
  toll: number;
  /** Only cycles shorter than this, tolls included, are reported. */
  limit: number;
  /** The most work for each of the two trees. With Infinity, a cycle is found if one exists. */
  reach: number;
  /** The cycle fills the start of a buffer that the next one overwrites. */
  onCycle(arcs: Int32Array, length: number): void;
}

export class CycleSearch {
  private readonly ahead: PathTree;
  private readonly behind: PathTree;
  /** For each arc out of the root, by its target: the meeting node of the shortest cycle that starts with it. */
  private readonly meetings: Int32Array;
  private readonly onPath: Uint8Array;
  private readonly cycle: Int32Array;

  constructor(
    private readonly problem: Problem,
    private readonly budget: Budget,
  ) {
    const { nodeCount } = problem.core;
    this.ahead = new PathTree(problem.forward);
    this.behind = new PathTree(problem.backward);
    this.meetings = new Int32Array(nodeCount).fill(-1);
    this.onPath = new Uint8Array(nodeCount);
    this.cycle = new Int32Array(nodeCount);
  }

  /** Reports at most one cycle for each arc out of `root`. Returns whether the reach was enough. */
  through(root: number, { lengths, toll, limit, reach, onCycle }: SearchSettings): boolean {
    const { ahead, behind, meetings, budget } = this;
    budget.spend(ahead.grow(root, lengths, toll, limit, reach) + behind.grow(root, lengths, toll, limit, reach));
    const out = ahead.distances;
    const back = behind.distances;
    for (let i = 1; i < ahead.reachedCount; i++) {
      const node = ahead.reached[i];
      const length = out[node] + back[node];
      if (length >= limit) continue;
      const rival = meetings[ahead.branches[node]];
      if (rival < 0 || length < out[rival] + back[rival]) meetings[ahead.branches[node]] = node;
    }
    const { starts, neighbours } = this.problem.forward;
    for (let slot = starts[root]; slot < starts[root + 1]; slot++) {
      const meeting = meetings[neighbours[slot]];
      if (meeting < 0) continue;
      meetings[neighbours[slot]] = -1;
      const length = this.trace(root, meeting);
      budget.spend(20 + 8 * length);
      if (length > 0) onCycle(this.cycle, length);
    }
    return ahead.complete && behind.complete;
  }

  /** Writes the cycle through both nodes and returns its length, or 0 if the two paths cross. */
  private trace(root: number, meeting: number): number {
    const { cycle, onPath, ahead, behind } = this;
    const { sources, targets } = this.problem.core;
    let outward = 0;
    for (let node = meeting; node !== root; node = sources[ahead.reachedBy[node]]) {
      onPath[node] = 1;
      outward++;
    }
    let length = outward;
    for (let node = meeting; node !== root && length > 0; ) {
      cycle[length++] = behind.reachedBy[node];
      node = targets[behind.reachedBy[node]];
      if (onPath[node]) length = 0;
    }
    for (let node = meeting; node !== root; node = sources[ahead.reachedBy[node]]) {
      onPath[node] = 0;
      cycle[--outward] = ahead.reachedBy[node];
    }
    return length;
  }
}
