// From an address to what the panel tells and the picture marks.
import { capitalised } from "../../words.js";
import type { PageData } from "../data.js";
import type { GuideItem } from "../guide.js";
import type { Address } from "./address.js";
import type { Fact, PageGraph } from "./graph.js";
import { type Lists, listOf } from "./lists.js";
import { type List, type Sheet, titleOf } from "./panel.js";
import { amountOf, factsOfArc, nameOfArc, noteOfArc, standingOf, withAmount } from "./phrases.js";
import { findNodes } from "./search.js";
import type { Highlight, Picked, View } from "./view.js";

export type Subject = Sheet & { highlight: Highlight };

/** Marking more than this would only slow the typing. */
const MAX_MARKED_MATCHES = 5000;

export function createExplorer(graph: PageGraph, data: PageData, lists: Lists, view: View) {
  const { ids, labels, sources, targets, marks, roleOf, words } = graph;
  const { table, bands } = data;
  const { arcList, nodeEntry } = lists;
  const [feedbackTitle, keptTitle] = [words.feedback[1], words.kept[1]].map(capitalised);
  const only = (role: string, arcs: number[]) => arcs.filter((arc) => roleOf(arc) === role);
  const isAbout = (arc: number) => (item: GuideItem<number>) =>
    item.arcs?.some(([source, target]) => source === sources[arc] && target === targets[arc]) ?? false;

  function overview(wasLost: boolean): Subject {
    const links = lists.main.map((list) => ({ text: titleOf(list), address: { list: list.key } }));
    const paragraphs = [
      wasLost ? "The address names something that this page does not have." : "",
      `Click any ${words.node[0]} or ${words.feedback[0]}. Scroll to zoom and drag to pan.`,
    ];
    return { paragraphs, links: links.length > 1 ? links : [], lists: lists.main, highlight: {} };
  }

  function ofNode(node: number): Subject {
    const leaving = [...graph.arcsFrom(node)];
    const entering = [...graph.arcsTo(node)].filter((arc) => sources[arc] !== node);
    const own = leaving.concat(entering);
    const told = lists.itemsWhere(({ nodes = [], arcs = [] }) => [...nodes, ...arcs.flat()].includes(node));
    const untold = only("feedback", own).filter((arc) => !told.items.some(isAbout(arc)));
    const row = table?.header.map((name, column): Fact => [name, table.rows[node][column]]) ?? [];
    return {
      heading: labels[node],
      paragraphs: [standingOf(graph, node) + (ids[node] === labels[node] ? "" : `, id ${ids[node]}`)],
      facts: [...row.slice(1 + (table?.nameColumn ?? 0)), ...graph.nodeAttributes(node)],
      lists: [
        ...told.lists,
        arcList(told.items.some(({ arcs }) => arcs?.length) ? `Other ${words.feedback[1]}` : feedbackTitle, untold),
        arcList(words.keptTo, only("kept", leaving), targets),
        arcList(words.keptFrom, only("kept", entering), sources),
        arcList("Opposite pairs with", only("unsolved", leaving), targets),
      ],
      highlight: { nodes: [node], arcs: own },
    };
  }

  const cycleList = (title: string, cycle: number[]): List =>
    listOf(title, cycle, (step) => ({
      ...lists.arcEntry(only(roleOf(step), graph.arcsBetween(sources[step], targets[step]))),
      address: { node: ids[targets[step]] },
    }));

  /** `arcs` are the repeats of one arc. */
  function ofArc(arcs: number[]): Subject {
    const [arc] = arcs;
    const role = roleOf(arc);
    const cycle = role === "feedback" ? graph.cycleThrough(arc) : [];
    const closes = cycle.length > 0 || words.ranked ? "" : ` that closes no cycle of ${words.kept[1]}`;
    const kind = { kept: words.kept[0], feedback: words.feedback[0] + closes, unsolved: "arc of an opposite pair" };
    const repeats = arcs.length > 1 ? arcs.toSorted((a, b) => graph.listedWeightOf(b) - graph.listedWeightOf(a)) : [];
    const texts = repeats.map((each) => [amountOf(graph, [each]), noteOfArc(graph, each)].filter(Boolean).join(" · "));
    return {
      heading: nameOfArc(graph, arc),
      paragraphs: [withAmount(graph, capitalised(kind[role]), arcs)],
      facts: arcs.length > 1 ? [] : factsOfArc(graph, arc),
      lists: [
        ...lists.itemsWhere(isAbout(arc)).lists,
        cycleList(words.cycle, cycle),
        listOf(capitalised(words.node[1]), cycle.length > 0 ? [] : [sources[arc], targets[arc]], nodeEntry),
        listOf("Repeats", texts.filter(Boolean), (text) => ({ text })),
      ],
      highlight: cycle.length > 0 ? { arcs: cycle, cycle: true } : { arcs: [arc] },
    };
  }

  function ofItem({ text, note = "", details = [], nodes = [], arcs = [], cycle: around }: GuideItem<number>): Subject {
    const own = arcs.flatMap(([source, target]) => graph.arcsBetween(source, target));
    const [cut] = only("feedback", own);
    const steps = around?.map((node, place) => graph.arcsBetween(node, around[(place + 1) % around.length])[0]);
    const isWhole = steps?.every((step) => step !== undefined);
    const cycle = steps && isWhole ? steps : cut === undefined ? [] : graph.cycleThrough(cut);
    return {
      heading: text,
      paragraphs: [note, ...details],
      lists: [
        cycleList(around ? "Cycle" : words.cycle, cycle),
        listOf(capitalised(words.node[1]), [...new Set([...nodes, ...arcs.flat()])], nodeEntry),
      ],
      highlight: cycle.length > 0 ? { nodes, arcs: cycle, cycle: true } : { nodes, arcs: own },
    };
  }

  const ofArcs = (arcs: number[]): Subject => ({
    heading: amountOf(graph, arcs),
    lists: [
      arcList(feedbackTitle, only("feedback", arcs)),
      arcList(keptTitle, only("kept", arcs)),
      arcList("Opposite pairs", only("unsolved", arcs)),
    ],
    highlight: { arcs },
  });

  function ofBand(mark: number, name: string): Subject {
    const degreeOf = (node: number) => graph.arcsFrom(node).length + graph.arcsTo(node).length;
    const degrees = ids.map((_, node) => (marks[node] === mark && !words.ranked ? degreeOf(node) : 0));
    const members = [...ids.keys()].filter((node) => marks[node] === mark).sort((a, b) => degrees[b] - degrees[a]);
    const title = capitalised(words.node[1]) + (words.ranked ? "" : ", best connected first");
    const arcs = graph.arcsWhere((arc) => marks[sources[arc]] === mark || marks[targets[arc]] === mark);
    return {
      heading: name,
      lists: [listOf(title, members, (node) => ({ ...nodeEntry(node), text: labels[node] }))],
      highlight: { nodes: [members[0]], arcs },
    };
  }

  function ofSearch(query: string): Subject {
    const nodes = findNodes(ids, labels, query);
    return {
      heading: "Search",
      paragraphs: [nodes.length > 0 ? "Enter goes to the first match." : `No ${words.node[0]} matches.`],
      lists: [listOf("Matches", nodes, nodeEntry)],
      highlight: { nodes: nodes.slice(0, MAX_MARKED_MATCHES) },
    };
  }

  function subjectAt(address: Address): Subject | undefined {
    const { search, list, item, node, from, to, role, band } = address;
    if (search?.trim()) return ofSearch(search);
    if (item !== undefined) {
      const found = data.lists?.find(({ key }) => key === list)?.items[Number(item) - 1];
      return found && ofItem(found);
    }
    if (list !== undefined) {
      const found = lists.main.find(({ key }) => key === list);
      return found && { lists: [found], highlight: {} };
    }
    if (node !== undefined) return ids.includes(node) ? ofNode(ids.indexOf(node)) : undefined;
    if (band !== undefined) return bands?.[Number(band)] ? ofBand(Number(band), bands[Number(band)]) : undefined;
    if (from !== undefined && to !== undefined && ids.includes(from)) {
      const between = graph.arcsBetween(ids.indexOf(from), ids.indexOf(to));
      const wanted = only(role ?? "feedback", between);
      return between.length > 0 ? ofArc(wanted.length > 0 ? wanted : between) : undefined;
    }
    const arcs = view.arcsAt(address);
    return arcs.length > 0 ? ofArcs(arcs) : undefined;
  }

  /** Names are more lasting than places in a picture, so a line or a cell of one arc is known by its ends. */
  function addressOfPick(picked: Picked): Address {
    if ("mark" in picked) return bands ? { band: String(picked.mark) } : { node: ids[marks.indexOf(picked.mark)] };
    const bundles = graph.heaviestFirst(view.arcsAt(picked));
    if (bundles.length !== 1) return picked;
    const [arc] = bundles[0].arcs;
    const told = lists.itemsWhere(isAbout(arc)).lists.filter(({ length }) => length > 0);
    return (told.length === 1 && told[0].length === 1 && told[0].at(0).address) || lists.addressOfArc(arc);
  }

  return { subjectAt, overview, addressOfPick };
}
