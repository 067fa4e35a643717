// What the source of a graph has to tell on its page. Nodes are named by their ids, and by number once they are in the page.
import type { Graph, Reading } from "@feedarc/graph-core";

export interface GuideItem<Node = string> {
  text: string;
  /** Small print that goes with the text wherever it is listed. */
  note?: string;
  /** Paragraphs, shown when the item is chosen. */
  details?: string[];
  nodes?: Node[];
  arcs?: [source: Node, target: Node][];
  /** Each node has an arc to the next, and the last to the first. By default, a shortest one through the first arc. */
  cycle?: Node[];
}

export interface GuideList<Node = string> {
  /** Names the list in the page's address. */
  key: string;
  title: string;
  intro?: string;
  items: GuideItem<Node>[];
}

/** A row for each node, in the graph's order. The cell in `nameColumn` leads to the node. */
export interface GuideTable {
  title: string;
  header: string[];
  rows: string[][];
  nameColumn: number;
}

export interface Guide<Node = string> {
  /** Sentences under the title. */
  summary?: string[];
  table?: GuideTable;
  /** They take the place of the list of feedback arcs. */
  lists?: GuideList<Node>[];
  /** By default the graph's. */
  reading?: Reading;
}

/** Leaves out what names a node that the graph lacks, such as a file in a graph of folders. */
export function numberedLists({ ids }: Graph, lists: readonly GuideList[]): GuideList<number>[] {
  const numbers = new Map(ids.map((id, node) => [id, node]));
  const known = (some: readonly string[]): boolean => some.every((id) => numbers.has(id));
  const numberOf = (id: string): number => numbers.get(id) as number;
  return lists.map((list) => ({
    ...list,
    items: list.items.map(({ nodes, arcs, cycle, ...texts }) => ({
      ...texts,
      nodes: nodes?.filter((id) => numbers.has(id)).map(numberOf),
      arcs: arcs?.filter(known).map(([source, target]) => [numberOf(source), numberOf(target)]),
      cycle: cycle && known(cycle) ? cycle.map(numberOf) : undefined,
    })),
  }));
}
