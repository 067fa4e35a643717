// From a chosen part of the graph to its SVG, in each layout.
import { type Graph, Random } from "@feedarc/graph-core";
import { counted } from "@feedarc/graph-core/internal-text";
import { bandsOf } from "./figure/bands.js";
import { inRowsByPlace } from "./figure/by-place.js";
import { inRowsByPosition } from "./figure/by-position.js";
import type { Colouring, Styling } from "./figure/colouring.js";
import { countArcs, type Figure, figureOf, splitFigure, type TracedFigure } from "./figure/figure.js";
import type { ArcTotals } from "./figure/hierarchy.js";
import type { Selection } from "./figure/select.js";
import { compactLayout } from "./layout/compact.js";
import { levelsLayout } from "./layout/levels.js";
import { paperLayout } from "./layout/paper.js";
import type { Box } from "./layout/types.js";
import { type Matrix, matrixOf } from "./matrix/matrix.js";
import { renderMatrix } from "./render/matrix/picture.js";
import { type Caption, type Panel, renderPicture } from "./render/picture.js";
import { lineWidthsOf } from "./render/widths.js";
import type { Words } from "./words.js";

export interface Picture {
  svg: string;
  shown: TracedFigure | Matrix;
  /** Where each node of the part lies in the SVG. Empty in the `levels` layout. */
  boxes(): Box[];
  crowded: boolean;
}

/** Beyond this many nodes, or this many lines that cross enough to fade, the eye cannot follow an arc. */
const CROWDED = { nodes: 300, links: 150, crowding: 0.05 };

const WIDE_LINE_GAP = 40;

const isCrowded = ({ figure, layout }: Panel): boolean =>
  figure.nodes.length > CROWDED.nodes || (figure.links.length > CROWDED.links && layout.crowding > CROWDED.crowding);

const titleOf = ({ nodes, links }: Figure, words: Words): string =>
  `${counted(nodes.length, ...words.node)}, ${counted(countArcs(links, "feedback", words), ...words.feedback)}`;

export function levelsPicture(graph: Graph, { part }: Selection, caption: Caption, colouring?: Colouring): Picture {
  const figure = bandsOf(graph, part, caption.words, colouring);
  const layout = levelsLayout(figure, caption.words);
  const notes = [...caption.notes, ...(layout.notes ?? [])];
  const { svg } = renderPicture([{ figure, layout }], { weighted: figure.weighted, colouring }, { ...caption, notes });
  return { svg, shown: figure, boxes: () => [], crowded: false };
}

export function nodePicture(
  graph: Graph,
  { part, blocks, layout }: Selection,
  caption: Caption,
  styling: Styling,
  seed?: number,
): Picture {
  const { colouring, arcColouring, positions } = styling;
  const figure = figureOf(graph, part, styling);
  const random = new Random(seed);
  const widths = lineWidthsOf(figure.links);
  const several = blocks !== undefined && blocks.length > 1;
  const figures = several ? splitFigure(figure, blocks) : [figure];
  const inRows = caption.words.ranked ? inRowsByPlace : positions && layout !== "paper" && inRowsByPosition;
  const panels = (inRows ? figures.map(inRows) : figures).map(
    (each): Panel => ({
      figure: each,
      layout:
        layout === "paper" ? paperLayout(each, random, several) : compactLayout(each, random, widths && WIDE_LINE_GAP),
      title: several ? titleOf(each, caption.words) : undefined,
    }),
  );
  const encoding = { widths, weighted: graph.weights !== undefined, ...styling };
  const notes = [...caption.notes];
  if (colouring) notes.push(`${arcColouring ? "The nodes' colours" : "Colours"} show ${colouring.name}.`);
  if (arcColouring) notes.push(`The arcs' colours show ${arcColouring.name}.`);
  const { svg, origins } = renderPicture(panels, encoding, { ...caption, notes });
  const boxes = panels.flatMap((panel, index) =>
    panel.layout.marks.map(({ x, y, width, height }) => ({
      x: origins[index].x + x,
      y: origins[index].y + y,
      width,
      height,
    })),
  );
  return { svg, shown: figure, boxes: () => boxes, crowded: panels.some(isCrowded) };
}

export function matrixPicture(
  graph: Graph,
  selection: Selection,
  totals: ArcTotals,
  caption: Caption,
  styling: Styling,
  inputOrder?: boolean,
): Picture {
  const matrix = matrixOf(graph, selection.part, styling, selection.blocks, inputOrder);
  const { svg, origin } = renderMatrix(matrix, totals, caption);
  const side = matrix.cell / matrix.nodesPerBin;
  const boxAt = (position: number): Box => ({
    x: origin.x + side * (position + 0.5),
    y: origin.y + side * (position + 0.5),
    width: side,
    height: side,
  });
  return { svg, shown: matrix, boxes: () => Array.from(matrix.positions, boxAt), crowded: false };
}
