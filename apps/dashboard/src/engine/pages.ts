import { type Graph, labelOf } from "@feedarc/graph-core";
import { showable } from "../text/names.js";
import type { NamedArc, Page, Range } from "./protocol.js";

export function pageOf<Item, Row>(items: ArrayLike<Item>, range: Range, rowOf: (item: Item) => Row): Page<Row> {
  const { offset, count } = range;
  const length = Math.max(0, Math.min(count, items.length - offset));
  return { total: items.length, offset, rows: Array.from({ length }, (_, index) => rowOf(items[offset + index])) };
}

/** The names of one graph, to show and to search. */
export class Names {
  private lastSearch: { query: string; matches: Uint8Array } | undefined;

  constructor(private readonly graph: Graph) {}

  of(node: number): string {
    return showable(labelOf(this.graph, node));
  }

  ofArc(arc: number): NamedArc {
    return { arc, source: this.of(this.graph.sources[arc]), target: this.of(this.graph.targets[arc]) };
  }

  /** The nodes that match, or the items whose node does. */
  matching(items: Int32Array, query: string, nodeOf = (item: number) => item): Int32Array {
    if (!query) return items;
    const matches = this.search(query);
    return items.filter((item) => matches[nodeOf(item)]);
  }

  /** Arcs with either end matching, or for "a -> b" with the source matching a and the target b. */
  arcsMatching(arcs: Int32Array, query: string): Int32Array {
    if (!query) return arcs;
    const { sources, targets } = this.graph;
    const [from, to] = query.split("->", 2).map((part) => this.search(part.trim()));
    return arcs.filter((arc) => (to ? from[sources[arc]] & to[targets[arc]] : from[sources[arc]] | from[targets[arc]]));
  }

  private search(query: string): Uint8Array {
    if (this.lastSearch?.query === query) return this.lastSearch.matches;
    const { ids, labels, nodeCount } = this.graph;
    const pattern = new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "iu");
    const matches = new Uint8Array(nodeCount);
    for (let node = 0; node < nodeCount; node++) {
      matches[node] = +(pattern.test(ids[node]) || (labels !== undefined && pattern.test(labels[node])));
    }
    this.lastSearch = { query, matches };
    return matches;
  }
}
