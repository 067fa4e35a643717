// The adjacency matrix of an answer, at the size of a pane.
import {
  type ArcMask,
  feedbackOfOrder,
  feedbackOfResult,
  type Graph,
  identityOrder,
  positionsOf,
  type SolveResult,
} from "@feedarc/graph-core";
import { binMatrix, type Cells, matrixOrder, NO_ARC } from "@feedarc/viz-layout/internal";
import { clamp } from "../text/numbers.js";
import { Names } from "./pages.js";
import { MATRIX_SHADES, type MatrixPicture } from "./protocol.js";

/** Visits to neighbours for each stage of the ordering. More gives cleaner blocks, and holds up the search's thread. */
const WORK = { duringSearch: 1e6, afterwards: 5e6 };
/** A checkpoint costs a few passes over the graph. This many arcs and nodes a second keep it to a few percent. */
const ITEMS_PER_SECOND = 60_000;
const SHORTEST_WAIT_SECONDS = 0.3;
/** The share of cells below the darkest shade's weight. More lets a few heavy cells make all the others faint. */
const UNSATURATED_SHARE = 0.85;

export interface Answer {
  feedback: ArcMask;
  cost: number;
}

export const answerOf = (graph: Graph, result: SolveResult): Answer => ({
  feedback: feedbackOfResult(graph, result),
  cost: result.cost,
});

export const checkpointSecondsFor = ({ arcCount, nodeCount }: Graph): number =>
  Math.max(SHORTEST_WAIT_SECONDS, (arcCount + nodeCount) / ITEMS_PER_SECOND);

/** Orders its rows only when it is first looked at. Without an answer, they stand as they were read. */
export class Matrix {
  private order: Int32Array | undefined;

  constructor(
    private readonly graph: Graph,
    readonly answer: Answer | undefined,
    private readonly when: keyof typeof WORK,
  ) {}

  picture(maxSize: number): MatrixPicture {
    const { graph, answer } = this;
    this.order ??= answer
      ? matrixOrder(graph, answer.feedback, { work: WORK[this.when] })
      : identityOrder(graph.nodeCount);
    const positions = positionsOf(this.order);
    const bins = binMatrix(graph, positions, maxSize, answer?.feedback ?? feedbackOfOrder(graph, this.order));
    const { size, nodesPerBin } = bins;
    const fullWeight = fullWeightOf([bins.kept, bins.feedback]);
    const shadeOf = (weight: number): number =>
      weight === NO_ARC ? 0 : clamp(Math.round((weight / fullWeight) * MATRIX_SHADES), 1, MATRIX_SHADES);
    return {
      size,
      nodesPerBin,
      cost: answer?.cost,
      kept: Uint8Array.from(bins.kept, shadeOf),
      feedback: Uint8Array.from(bins.feedback, shadeOf),
      fullWeight,
      names: hubsOf(graph, this.order, nodesPerBin),
    };
  }
}

/** Shades are in proportion to weight, since the few of a terminal would make a logarithmic scale look flat. */
function fullWeightOf(layers: Cells[]): number {
  const weights = Float64Array.from(layers.flatMap((cells) => [...cells.filter((weight) => weight > 0)])).sort();
  return Math.min(weights[Math.floor(UNSATURATED_SHARE * weights.length)] ?? 1, Number.MAX_VALUE);
}

/** The name of each bin's best connected node. */
function hubsOf(graph: Graph, order: Int32Array, nodesPerBin: number): string[] {
  const degrees = new Int32Array(graph.nodeCount);
  for (let arc = 0; arc < graph.arcCount; arc++) {
    degrees[graph.sources[arc]]++;
    degrees[graph.targets[arc]]++;
  }
  const names = new Names(graph);
  return Array.from({ length: Math.ceil(order.length / nodesPerBin) }, (_, bin) => {
    const nodes = order.subarray(bin * nodesPerBin, (bin + 1) * nodesPerBin);
    return names.of(nodes.reduce((hub, node) => (degrees[node] > degrees[hub] ? node : hub)));
  });
}
