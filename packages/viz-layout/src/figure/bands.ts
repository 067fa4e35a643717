// A large figure in summary: consecutive levels merge into bands, and the arcs between two bands into one link.
import type { Figure, FigureNode, Link } from "./figure.js";

export interface Band extends FigureNode {
  /** The levels that it holds, such as "10–19". */
  range: string;
  /** Its nodes, the best connected first. */
  members: FigureNode[];
}

export interface BandFigure extends Figure {
  nodes: Band[];
}

const MAX_BANDS = 12;

export function bandsOf({ nodes, links, levelCount }: Figure): BandFigure {
  const size = Math.max(1, Math.ceil(levelCount / MAX_BANDS));
  const bandOf = (node: number) => Math.floor(nodes[node].level / size);
  const bands = Array.from({ length: Math.ceil(levelCount / size) }, (_, band): Band => {
    const [low, high] = [band * size, Math.min(levelCount, (band + 1) * size) - 1];
    const range = low === high ? `${low}` : `${low}–${high}`;
    const label = `${low === high ? "level" : "levels"} ${range}`;
    return { id: label, label, level: band, range, members: [] };
  });
  const degrees = new Int32Array(nodes.length);
  const merged = new Map<string, Link>();
  for (const link of links) {
    degrees[link.source]++;
    degrees[link.target]++;
    const ends = [bandOf(link.source), bandOf(link.target)];
    const [source, target] = link.kind === "both" ? ends.sort((a, b) => b - a) : ends;
    const kind = link.kind === "pair" ? "kept" : link.kind;
    const key = `${source} ${target} ${kind}`;
    const sum = merged.get(key) ?? { source, target, kind, count: 0, weight: 0, arc: link.arc };
    sum.count += link.count;
    sum.weight += link.weight;
    merged.set(key, sum);
  }
  for (const node of Array.from(nodes.keys()).sort((a, b) => degrees[b] - degrees[a])) {
    bands[bandOf(node)].members.push(nodes[node]);
  }
  return { nodes: bands, links: [...merged.values()].sort((a, b) => a.count - b.count), levelCount: bands.length };
}
