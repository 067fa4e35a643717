// A large figure in summary: consecutive levels merge into bands, and the arcs between two bands into one link.
import { type Graph, labelOf, weightOf } from "@feedarc/graph-core";
import type { Words } from "../words.js";
import { placeRange } from "./by-place.js";
import type { Colouring } from "./colouring.js";
import type { FigureNode, Link, TracedFigure } from "./figure.js";
import { bestConnected, type Part } from "./hierarchy.js";

export interface Band extends FigureNode {
  /** The levels that it holds, such as "10–19". */
  range: string;
  size: number;
  /** The labels of its best connected nodes, or of its first places. */
  hubs: string[];
}

export interface BandFigure extends TracedFigure {
  nodes: Band[];
  weighted: boolean;
}

const MAX_BANDS = 12;
const MAX_HUBS = 4;
const KINDS = ["kept", "feedback", "both"] as const;

function bandLinks({ graph, feedback, notKept }: Part, bandOf: Int32Array): Pick<BandFigure, "links" | "linkOf"> {
  const merged: Link[] = [];
  const keys = new Int32Array(graph.arcCount);
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const kind = feedback[arc] ? 1 : 2 * notKept[arc];
    const unsolved = KINDS[kind] === "both";
    let source = bandOf[graph.sources[arc]];
    let target = bandOf[graph.targets[arc]];
    if (unsolved && source < target) [source, target] = [target, source];
    const key = (source * MAX_BANDS + target) * KINDS.length + kind;
    merged[key] ??= { source, target, kind: KINDS[kind], count: 0, weight: 0 };
    const share = unsolved ? 0.5 : 1;
    merged[key].count += share;
    merged[key].weight += share * weightOf(graph, arc);
    keys[arc] = key;
  }
  const links = merged.filter(Boolean).sort((a, b) => a.weight - b.weight);
  const linkAt = merged.map((link) => links.indexOf(link));
  return { links, linkOf: keys.map((key) => linkAt[key]) };
}

export function bandsOf(graph: Graph, part: Part, { ranked }: Words, colouring?: Colouring): BandFigure {
  // In a ranking, each place is a level.
  const lowestFirst = ranked ? part.nodes.toSorted().reverse() : undefined;
  const levels = lowestFirst ? part.nodes.map((node) => lowestFirst.indexOf(node)) : part.levels;
  const levelCount = lowestFirst?.length ?? part.levelCount;
  const size = Math.max(1, Math.ceil(levelCount / MAX_BANDS));
  const markOf = levels.map((level) => Math.floor(level / size));
  const nodes = Array.from({ length: Math.ceil(levelCount / size) }, (_, band): Band => {
    const [low, high] = [band * size, Math.min(levelCount, (band + 1) * size) - 1];
    const levelRange = low === high ? `${low}` : `${low}–${high}`;
    const range = lowestFirst ? placeRange(lowestFirst[high] + 1, lowestFirst[low] + 1) : levelRange;
    const label = `${ranked ? "place" : "level"}${low === high ? "" : "s"} ${range}`;
    return {
      id: label,
      label,
      level: band,
      range,
      size: 0,
      hubs: [],
      mixture: colouring?.classes.map(({ colour }) => ({ colour, count: 0 })),
    };
  });
  for (const node of ranked ? part.nodes.keys() : bestConnected(part.graph)) {
    const band = nodes[markOf[node]];
    if (colouring && band.mixture) band.mixture[colouring.classOf[node]].count++;
    if (band.size++ < MAX_HUBS) band.hubs.push(labelOf(graph, part.nodes[node]));
  }
  const weighted = graph.weights !== undefined;
  return { nodes, ...bandLinks(part, markOf), levelCount: nodes.length, markOf, weighted };
}
