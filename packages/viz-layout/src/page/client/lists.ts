// The lists that the page shows and steps through.
import { capitalised } from "../../words.js";
import type { PageData } from "../data.js";
import type { GuideItem } from "../guide.js";
import type { Address } from "./address.js";
import type { PageGraph } from "./graph.js";
import type { Entry, List } from "./panel.js";
import { countOf, nameOfArc, noteOfArc, withAmount } from "./phrases.js";

/** One of the lists on the first sheet. */
export interface MainList extends List {
  key: string;
  /** The place of the entry that leads to this address, or -1. */
  indexOf(address: Address): number;
}

export const listOf = <Item>(
  title: string,
  items: readonly Item[],
  entryOf: (item: Item, index: number) => Entry,
): List => ({
  title,
  length: items.length,
  at: (index) => entryOf(items[index], index),
});

export function createLists(graph: PageGraph, { table, lists, bands }: PageData) {
  const { ids, labels, sources, targets, marks, roleOf, words } = graph;

  /** A stored result may cut only some of an arc's repeats. Those that it keeps then need their role named. */
  function addressOfArc(arc: number): Address {
    const ends = { from: ids[sources[arc]], to: ids[targets[arc]] };
    const isCut = (each: number) => roleOf(each) === "feedback";
    return !isCut(arc) && graph.arcsBetween(sources[arc], targets[arc]).some(isCut) ? { ...ends, role: "kept" } : ends;
  }

  function nodeEntry(node: number): Entry {
    const where = marks[node] < 0 ? "not drawn" : words.ranked ? `place ${node + 1}` : bands?.[marks[node]];
    return { text: where ? `${labels[node]} (${where})` : labels[node], address: { node: ids[node] } };
  }

  /** An entry for the repeats of one arc. If `node` is given, it names that end and leads there. */
  function arcEntry(arcs: readonly number[], node?: number): Entry {
    const heaviest = arcs.reduce((best, arc) => (graph.listedWeightOf(arc) > graph.listedWeightOf(best) ? arc : best));
    const note = noteOfArc(graph, heaviest);
    return {
      text: withAmount(graph, node === undefined ? nameOfArc(graph, heaviest) : labels[node], arcs),
      note: note && arcs.length > 1 ? `${note} · …` : note,
      address: node === undefined ? addressOfArc(heaviest) : { node: ids[node] },
    };
  }

  function arcList(title: string, all: readonly number[], ends?: ArrayLike<number>) {
    const bundles = graph.heaviestFirst(all);
    const list = listOf(title, bundles, ({ arcs }) => arcEntry(arcs, ends?.[arcs[0]]));
    return { ...list, total: countOf(graph, all), bundles };
  }

  function feedbackList(): MainList {
    const drawn = graph.arcsWhere((arc) => roleOf(arc) === "feedback" && graph.links[arc] >= 0);
    const list = arcList(capitalised(words.feedback[1]), drawn);
    const indexOf = ({ from, to, role }: Address): number =>
      from === undefined || role
        ? -1
        : list.bundles.findIndex(({ arcs: [arc] }) => ids[sources[arc]] === from && ids[targets[arc]] === to);
    return { ...list, key: "feedback", indexOf };
  }

  const itemEntry = (key: string, { text, note }: GuideItem<number>, index: number): Entry => ({
    text,
    note,
    address: { list: key, item: String(index + 1) },
  });

  const main: MainList[] = lists?.map(({ key, title, intro, items }) => ({
    ...listOf(title, items, (item, index) => itemEntry(key, item, index)),
    key,
    intro,
    indexOf: ({ list, item }) => (list === key && items[Number(item) - 1] ? Number(item) - 1 : -1),
  })) ?? [feedbackList()];
  if (table) {
    main.unshift({
      ...listOf(table.title, table.rows, (cells, node) => ({
        text: labels[node],
        cells,
        address: { node: ids[node] },
      })),
      key: "table",
      columns: table,
      indexOf: ({ node }) => (node === undefined ? -1 : ids.indexOf(node)),
    });
  }

  /** What the guide's lists say on a subject. */
  function itemsWhere(test: (item: GuideItem<number>) => boolean): { items: GuideItem<number>[]; lists: List[] } {
    const found = (lists ?? []).map(({ key, title, items }) => {
      const places = [...items.keys()].filter((index) => test(items[index]));
      const list = listOf(title, places, (index) => itemEntry(key, items[index], index));
      return { list, items: places.map((index) => items[index]) };
    });
    return { items: found.flatMap(({ items }) => items), lists: found.map(({ list }) => list) };
  }

  return { main: main.filter(({ length }) => length > 0), addressOfArc, nodeEntry, arcEntry, arcList, itemsWhere };
}

export type Lists = ReturnType<typeof createLists>;
