import type { Digraph } from "@feedarc/graph-core";

export interface ModelSettings {
  /** The number of levels, D. */
  levels: number;
  /** The inverse temperature: an arc that does not point down has the factor exp(-beta × weight). */
  beta: number;
  /** The share of the old message that an update keeps. */
  damping: number;
  seed: number;
  /** True when only the ranking of the arcs matters, so that the model may use 32-bit floats. */
  approximate?: boolean;
}

/** Belief propagation on one graph. Arcs keep the graph's numbers, whichever of them are removed. */
export interface Beliefs {
  /** Updates every message once, and returns the largest change of one. */
  sweep(): number;
  /** Writes each remaining arc's probability of being feedback, as of the last sweep. */
  arcProbabilities(into: Float64Array): void;
  /** Writes each node's mean level, as of the last sweep. Nodes with no remaining arc may get any finite value. */
  meanLevels(into: Float64Array): void;
  /** The Bethe estimate of ln Z for the whole graph, as of the last sweep. Not asked once arcs are removed. */
  logPartition(): number;
  /** Takes arcs out for good. The other messages stay as they are. */
  removeArcs(arcs: Int32Array): void;
  /** Releases threads and memory. */
  dispose(): void;
}

export interface DecimationSettings {
  /** The number of levels, D. */
  levels: number;
  /** The inverse temperature, β, for an arc of the median weight. */
  beta: number;
  /** The share of the remaining arcs that each step cuts, ε. */
  epsilon: number;
  /** Sweeps of belief propagation before each step. */
  sweeps: number;
  /** The share of the old message that an update keeps. */
  damping: number;
}

/** A statistical model of node hierarchies. */
export interface Model {
  /** What `decimate` uses unless it is told otherwise. */
  readonly defaults: DecimationSettings;
  /** The largest β × weight that the model tells apart from a larger one. */
  readonly costLimit?: number;
  /**
   * Starts belief propagation. The settings are valid and the weights already scaled. The graph may hold self-loops,
   * repeated arcs, isolated nodes and weights of 0 or `Infinity`.
   */
  start(graph: Digraph, settings: ModelSettings): Beliefs | Promise<Beliefs>;
}
