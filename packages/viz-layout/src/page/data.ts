// What the page's script knows: the whole graph, and where the drawing shows each node and arc.
import { type Attribute, type Graph, identityOrder } from "@feedarc/graph-core";
import { originalOfArc } from "@feedarc/graph-core/internal";
import type { NodeClass } from "../figure/colouring.js";
import type { TracedFigure } from "../figure/figure.js";
import type { Hierarchy, Part } from "../figure/hierarchy.js";
import type { Matrix } from "../matrix/matrix.js";
import { ARC_ROLES, shadesOf } from "../matrix/shades.js";
import type { Words } from "../words.js";
import { type Guide, numberedLists } from "./guide.js";
import { type PackedAttribute, type PackedNumbers, packAttribute, packNumbers } from "./pack.js";

export interface PageData extends Pick<Guide<number>, "table" | "lists"> {
  words: Words;
  ids: readonly string[];
  labels?: readonly string[];
  levels: PackedNumbers;
  /** Each node's level in the part that is shown, if that is not the whole graph. */
  partLevels?: PackedNumbers;
  sources: PackedNumbers;
  targets: PackedNumbers;
  weights?: PackedNumbers;
  /** Each arc's place in `ARC_ROLES`. */
  roles: PackedNumbers;
  nodeAttributes: PackedAttribute[];
  arcAttributes: PackedAttribute[];
  /** Each node's box, dot, band or row, counted from 1. A node that is not drawn has 0. */
  marks: PackedNumbers;
  /** Each arc's line, likewise. In a matrix, every arc that is drawn has 1; absent if all are. */
  links?: PackedNumbers;
  /** The names of the marks, if they are bands of levels. */
  bands?: string[];
  matrix?: {
    size: number;
    /** By role, from light to dark. */
    shades: string[][];
    classes: NodeClass[];
    /** By node. */
    classOf: PackedNumbers;
    /** Present if the arcs are coloured by an attribute. */
    arcClasses?: NodeClass[];
    /** By arc. */
    arcClassOf: PackedNumbers;
  };
}

/** Browsers hold a string of about 500 MB at most, and the page must load well before that. */
const MAX_ATTRIBUTE_BYTES = 80e6;
const BYTES_PER_VALUE = 24;

function packAttributes(attributes: readonly Attribute[], items: Int32Array, leftOut: string[]): PackedAttribute[] {
  let room = MAX_ATTRIBUTE_BYTES;
  return attributes.flatMap((attribute) => {
    const bytes = "values" in attribute ? BYTES_PER_VALUE * items.length : attribute.text.length + items.length;
    if (bytes > room) {
      leftOut.push(attribute.name);
      return [];
    }
    room -= bytes;
    return packAttribute(attribute, items);
  });
}

/** In a grouped graph, an arc's other attributes mean little without the nodes that it joined. */
function originalArcs(graph: Graph): Attribute[] {
  if (!graph.ungrouped) return [];
  const values = Array.from({ length: graph.arcCount }, (_, arc) => {
    const original = originalOfArc(graph, arc);
    return `${original?.source} → ${original?.target}`;
  });
  return [{ name: "original", values }];
}

/** Spreads a value for each of the part's items over the whole graph's. */
function overWhole(count: number, items: Int32Array, valueAt: (place: number) => number): PackedNumbers {
  const values = new Int32Array(count);
  for (let place = 0; place < items.length; place++) values[items[place]] = valueAt(place);
  return packNumbers(values);
}

function matrixData({ nodeCount, arcCount }: Graph, { part, colouring, arcColouring }: Matrix): PageData["matrix"] {
  const { nodes, arcs } = part;
  return {
    arcClasses: arcColouring?.classes,
    arcClassOf: arcColouring ? overWhole(arcCount, arcs, (place) => arcColouring.classOf[place]) : packNumbers([]),
    size: nodes.length,
    shades: ARC_ROLES.map((role) => shadesOf(role)),
    classes: colouring?.classes ?? [],
    classOf: colouring ? overWhole(nodeCount, nodes, (place) => colouring.classOf[place]) : packNumbers([]),
  };
}

export function pageData(
  whole: Hierarchy<Graph>,
  part: Part,
  shown: TracedFigure | Matrix,
  words: Words,
  guide: Guide,
) {
  const { graph, feedback, notKept } = whole;
  const { nodeCount, arcCount } = graph;
  const isMatrix = "positions" in shown;
  const markOf = isMatrix ? shown.positions : shown.markOf;
  const allArcs = identityOrder(arcCount);
  const leftOut: string[] = [];
  const data: PageData = {
    words,
    table: guide.table,
    lists: guide.lists && numberedLists(graph, guide.lists),
    ids: graph.ids,
    labels: graph.labels,
    levels: packNumbers(whole.levels),
    partLevels: part.graph === graph ? undefined : overWhole(nodeCount, part.nodes, (place) => part.levels[place]),
    sources: packNumbers(graph.sources),
    targets: packNumbers(graph.targets),
    weights: graph.weights && packNumbers(graph.weights),
    roles: packNumbers(notKept.map((isOut, arc) => 2 * isOut - feedback[arc])),
    nodeAttributes: packAttributes(graph.nodeAttributes ?? [], identityOrder(nodeCount), leftOut),
    arcAttributes: [
      ...packAttributes(originalArcs(graph), allArcs, leftOut),
      ...packAttributes(graph.arcAttributes ?? [], graph.inputIndices ?? allArcs, leftOut),
    ],
    marks: overWhole(nodeCount, part.nodes, (place) => 1 + markOf[place]),
    links:
      isMatrix && part.graph === graph
        ? undefined
        : overWhole(arcCount, part.arcs, (place) => (isMatrix ? 1 : 1 + shown.linkOf[place])),
    bands: !isMatrix && "weighted" in shown ? shown.nodes.map(({ label }) => label) : undefined,
    matrix: isMatrix ? matrixData(graph, shown) : undefined,
  };
  const notices = leftOut.length > 0 ? [`These attributes are too large for the page: ${leftOut.join(", ")}.`] : [];
  return { data, notices };
}
