import { type Graph, type GraphInput, type IdOf, type NodeId, openGraph, type SolveResult } from "@feedarc/graph-core";
import { nodesNamed, recordedGraphOptions } from "@feedarc/graph-core/internal";
import { counted, shownList } from "@feedarc/graph-core/internal-text";
import { positionsFor } from "./figure/by-position.js";
import { arcColouringOf, colouringOf, type Styling } from "./figure/colouring.js";
import { cyclicComponents } from "./figure/components.js";
import { hierarchyOf, totalsOf } from "./figure/hierarchy.js";
import { type Selection, select } from "./figure/select.js";
import type { DrawOptions, LayoutName } from "./options.js";
import { pageData } from "./page/data.js";
import type { Guide } from "./page/guide.js";
import { htmlPage } from "./page/html.js";
import { levelsPicture, matrixPicture, nodePicture, type Picture } from "./pictures.js";
import type { Caption } from "./render/picture.js";
import { checkDrawOptions } from "./validate.js";
import { PLAIN_WORDS, type Words } from "./words.js";

/** A node's box, its dot or its place on the matrix's diagonal, by its centre, in the SVG's pixels. */
export interface PlacedNode<Id = string> {
  id: Id;
  level: number;
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Drawing<Id = string> {
  svg: string;
  /** One interactive page that needs no network. */
  html(): string;
  /** The layout that was used: `matrix` when the graph was too large for the one asked for. */
  layout: LayoutName;
  /** Empty in the `levels` layout. */
  nodes: PlacedNode<Id>[];
  /** The number of levels in the part that is shown. */
  levels: number;
  /** The feedback arcs, in the part that is shown, whose target is on a higher level than their source. */
  upwardArcs: number;
  /** Sentences for the user, if less is shown than was asked for, or if another drawing would be clearer. */
  notices: string[];
}

function captionOf({ part, scope, blocks = [] }: Selection, { title, positions }: DrawOptions, words: Words): Caption {
  if (scope && part.nodes.length === 0) return { title, notes: [scope], words };
  const nodes = counted(part.nodes.length, ...words.node);
  const onLevels = blocks.length > 1 || words.ranked ? nodes : `${nodes} on ${counted(part.levelCount, "level")}`;
  const size = positions ? `${nodes}, in the order of their positions` : onLevels;
  return { title, notes: [scope ? `${scope}: ${size}` : size], words };
}

function adviceOnCrowding({ scope, part }: Selection): string {
  const onCycles = cyclicComponents(part.graph).sizes.reduce((sum, size) => sum + size, 0);
  const helps = scope === undefined && onCycles > 0 && onCycles < part.nodes.length;
  const tangle = helps ? `--component cyclic shows only the ${counted(onCycles, "node")} on cycles, and ` : "";
  return `The drawing is crowded: ${tangle}--layout matrix gives every arc a place of its own.`;
}

function stylingOf(graph: Graph, { part, notices }: Selection, options: DrawOptions): Styling {
  const { colorBy, colorArcsBy, label, positions } = options;
  const asked = nodesNamed(graph, label, "label");
  const places = asked.map((node) => part.nodes.indexOf(node));
  const hidden = asked.filter((_, at) => places[at] < 0).map((node) => graph.ids[node]);
  if (hidden.length > 0) notices.push(`The part that is drawn does not hold ${shownList(hidden)}, to be named.`);
  return {
    colouring: colorBy === undefined ? undefined : colouringOf(graph, part.nodes, colorBy),
    arcColouring: colorArcsBy === undefined ? undefined : arcColouringOf(graph, part.arcs, colorArcsBy),
    named: label === undefined ? undefined : places.filter((place) => place >= 0),
    positions: positions && positionsFor(graph, part.nodes, positions),
  };
}

/**
 * Draws the hierarchy that a result reveals: kept arcs point down, and feedback arcs up.
 * The input is opened with the options that the result records, under any that are given.
 */
export function draw<Input extends GraphInput>(
  input: Input,
  result: Pick<SolveResult<NodeId>, "feedbackArcs" | "input"> & Partial<Pick<SolveResult, "options">>,
  given: DrawOptions = {},
): Drawing<IdOf<Input>> {
  return drawInWords(PLAIN_WORDS, input, result, given).drawing;
}

/** `draw` in the words of the graph's source. `page` makes the page with what that source has to tell. */
export function drawInWords<Input extends GraphInput>(
  words: Words,
  input: Input,
  result: Parameters<typeof draw>[1],
  given: DrawOptions,
): { drawing: Drawing<IdOf<Input>>; page(guide: Guide): string } {
  const options = checkDrawOptions(given);
  const { inputOrder, seed } = options;
  const { simple = result.input?.simple === true, ...choosing } = recordedGraphOptions(result, options);
  const { graph, ids } = openGraph(input, choosing);
  const whole = hierarchyOf(graph, result, simple);
  const selection = select(whole, options);
  const { part, notices } = selection;
  let { layout } = selection;
  const totals = totalsOf(part);
  const caption = captionOf(selection, options, words);
  const styling = stylingOf(whole.graph, selection, options);
  const asMatrix = (): Picture => matrixPicture(graph, selection, totals, caption, styling, inputOrder);
  let picture: Picture;
  if (layout === "matrix") picture = asMatrix();
  else if (layout === "levels") picture = levelsPicture(graph, selection, caption, styling.colouring);
  else picture = nodePicture(graph, selection, caption, styling, seed);
  if (picture.crowded && selection.mustBeReadable && options.layout === undefined) {
    [layout, picture] = ["matrix", asMatrix()];
    notices.push(
      "Lines would be too crowded to follow, so the drawing is the matrix. For lines, use --layout compact.",
    );
  }
  if (picture.crowded) notices.push(adviceOnCrowding(selection));
  let nodes: PlacedNode<IdOf<Input>>[] | undefined;
  function page(guide: Guide): string {
    const packed = pageData(whole, part, picture.shown, words, guide);
    const told = { ...guide, reading: guide.reading ?? graph.reading };
    return htmlPage(picture.svg, packed.data, caption, told, [...notices, ...packed.notices]);
  }
  const drawing: Drawing<IdOf<Input>> = {
    svg: picture.svg,
    html: () => page({}),
    layout,
    // Made on demand, since a matrix may have millions.
    get nodes() {
      nodes ??= picture
        .boxes()
        .map((box, place) => ({ id: ids[part.nodes[place]], level: part.levels[place], ...box }));
      return nodes;
    },
    set nodes(others) {
      nodes = others;
    },
    levels: part.levelCount,
    upwardArcs: totals.upward,
    notices,
  };
  return { drawing, page };
}
