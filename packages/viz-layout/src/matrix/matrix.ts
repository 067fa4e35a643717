// What a drawing of the matrix shows.
import { type Graph, labelOf } from "@feedarc/graph-core";
import type { Colouring, Styling } from "../figure/colouring.js";
import { bestConnected, type Part } from "../figure/hierarchy.js";
import { type BinnedMatrix, binMatrix, commonestClasses, NO_ARC } from "./bins.js";
import { ARC_ROLES } from "./shades.js";
import { sidedOrder } from "./sides.js";
import { type WeightScale, weightScale } from "./weight-scale.js";

/** Up to this many nodes, every row has a label. */
const MAX_LABELLED = 200;
/** The side of the matrix in pixels, unless labels need more, or a few nodes less. */
const SIDE = 800;
const LABELLED_CELL = { least: 11, most: 26 };
/** Fewer bins make each arc of a sparse graph easier to see; more show finer blocks, in a larger file. */
const BINS = { least: 200, most: 400 };

export interface Matrix extends BinnedMatrix {
  part: Part;
  order: Int32Array;
  positions: Int32Array;
  /** The feedback arcs above the diagonal, which only a set that is not minimal can have. */
  strays: number;
  /** The side of a cell, in whole pixels so that cells have sharp edges. */
  cell: number;
  labelled: boolean;
  /** Absent if there is no arc. */
  scale?: WeightScale;
  colouring?: Colouring;
  /** The arcs' classes, which then colour the cells in place of their weights. */
  arcColouring?: Colouring & { ofCell: Int8Array };
  isByPosition: boolean;
  /** Whether the caller chose the `hubs`, and no other node is named. */
  namesChosen: boolean;
  /** The sizes of the components along the diagonal, if only those are shown. */
  blocks?: number[];
  labelAt(position: number): string;
  /** The positions of the best connected nodes, the best first. */
  hubs: number[];
}

const MAX_HUBS = 40;

function scaleOf(bins: BinnedMatrix): WeightScale | undefined {
  let least = Number.POSITIVE_INFINITY;
  let most = NO_ARC;
  for (const role of ARC_ROLES) {
    for (const weight of bins[role]) {
      if (weight > 0 && weight < least) least = weight;
      if (weight > most) most = weight;
    }
  }
  return most === NO_ARC ? undefined : weightScale(least, Math.min(most, Number.MAX_VALUE));
}

const clamp = (value: number, { least, most }: typeof BINS): number => Math.max(least, Math.min(most, value));

export function matrixOf(
  graph: Graph,
  part: Part,
  { colouring, arcColouring, named, positions: nodePositions }: Styling,
  blocks?: number[],
  inputOrder?: boolean,
): Matrix {
  const { nodeCount, arcCount } = part.graph;
  const { order, positions, strays } = sidedOrder(part, inputOrder, nodePositions);
  const maxSize = nodeCount <= BINS.most ? BINS.most : clamp(2 * Math.sqrt(arcCount), BINS);
  const bins = binMatrix(part.graph, positions, Math.floor(maxSize), part.feedback, part.notKept);
  const labelled = nodeCount <= MAX_LABELLED;
  const fitting = SIDE / Math.max(1, bins.size);
  return {
    ...bins,
    colouring,
    arcColouring: arcColouring && {
      ...arcColouring,
      ofCell: commonestClasses(part.graph, positions, bins, arcColouring.classOf),
    },
    blocks,
    isByPosition: nodePositions !== undefined,
    namesChosen: named !== undefined,
    part,
    order,
    positions,
    strays,
    cell: labelled ? clamp(Math.floor(fitting), LABELLED_CELL) : Math.round(fitting),
    labelled,
    scale: scaleOf(bins),
    labelAt: (position) => labelOf(graph, part.nodes[order[position]]),
    hubs: Array.from(named ?? bestConnected(part.graph).subarray(0, MAX_HUBS), (node) => positions[node]),
  };
}
