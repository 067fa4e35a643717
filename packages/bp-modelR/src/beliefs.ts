// Model R's messages on one graph. A self-loop is always feedback and supports no level, so it carries none.
import type { Beliefs, ModelSettings } from "@feedarc/decimation";
import {
  type Adjacency,
  type ArcMask,
  type Digraph,
  identityOrder,
  incoming,
  outgoing,
  Random,
  weightOf,
} from "@feedarc/graph-core";
import { type Kernel, TINY } from "./kernel.js";

export class RestrictedBeliefs implements Beliefs {
  private readonly parents: Adjacency;
  private readonly children: Adjacency;
  /** Self-loops and removed arcs. */
  private readonly silent: ArcMask;
  private readonly order: Int32Array;
  private readonly random: Random;
  private inCount = 0;
  private outCount = 0;

  constructor(
    private readonly graph: Digraph,
    private readonly settings: ModelSettings,
    private readonly kernel: Kernel,
  ) {
    this.silent = Uint8Array.from(graph.sources, (source, arc) => +(source === graph.targets[arc]));
    this.parents = incoming(graph, this.silent);
    this.children = outgoing(graph, this.silent);
    this.order = identityOrder(graph.nodeCount);
    this.random = new Random(settings.seed);
    const { levels, beta } = settings;
    for (let arc = 0, row = 0; arc < graph.arcCount; arc++, row += kernel.stride) {
      kernel.cutFactors[arc] = Math.max(TINY, Math.exp(-beta * weightOf(graph, arc)));
      kernel.probabilities[arc] = this.silent[arc];
      kernel.down.fill(1 / levels, row, row + levels);
      kernel.up.fill(1 / levels, row, row + levels);
    }
  }

  sweep(): number {
    let change = 0;
    for (const node of this.random.shuffle(this.order)) {
      this.select(node);
      if (this.inCount + this.outCount === 0) continue;
      this.kernel.gather(this.inCount, this.outCount);
      change = Math.max(change, this.kernel.scatter(this.inCount, this.outCount, this.settings.damping));
    }
    return change;
  }

  arcProbabilities(into: Float64Array): void {
    into.set(this.kernel.probabilities);
  }

  meanLevels(into: Float64Array): void {
    const marginal = this.kernel.scratch.subarray(0, this.settings.levels);
    for (let node = 0; node < this.graph.nodeCount; node++) {
      this.gather(node);
      into[node] = marginal.reduce((mean, probability, level) => mean + probability * level, 0);
    }
  }

  /** The nodes' partition sums, less each arc's, which both of its ends count. */
  logPartition(): number {
    const { graph, silent } = this;
    const { levels, beta } = this.settings;
    const { up, down, stride } = this.kernel;
    let sum = 0;
    for (let node = 0; node < graph.nodeCount; node++) sum += this.gather(node);
    for (let arc = 0; arc < graph.arcCount; arc++) {
      let overlap = 0;
      for (let at = arc * stride; at < arc * stride + levels; at++) overlap += up[at] * down[at];
      sum -= silent[arc] ? beta * weightOf(graph, arc) : Math.log(overlap);
    }
    return sum;
  }

  removeArcs(arcs: Int32Array): void {
    for (const arc of arcs) this.silent[arc] = 1;
  }

  /** The kernel's memory goes with this object. */
  dispose(): void {}

  private gather(node: number): number {
    this.select(node);
    return this.kernel.gather(this.inCount, this.outCount);
  }

  private select(node: number): void {
    this.inCount = this.listArcs(this.parents, node, 0);
    this.outCount = this.listArcs(this.children, node, this.inCount) - this.inCount;
  }

  private listArcs({ starts, arcs }: Adjacency, node: number, next: number): number {
    for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
      if (!this.silent[arcs[slot]]) this.kernel.nodeArcs[next++] = arcs[slot];
    }
    return next;
  }
}
