// Runs in the page, so it imports only types (see ../html.ts).
import type { PageGraph } from "./graph.js";
import type { createPanel, PanelItem, PanelList } from "./panel.js";
import type { OnPick, View } from "./view.js";

/** Tells of a node, an arc or a search in the panel, and marks it in the view. `bands` names marks of many nodes. */
export function createExplorer(graph: PageGraph, view: View, show: ReturnType<typeof createPanel>, bands?: string[]) {
  const { ids, labels, sources, targets, marks, roleOf } = graph;
  const listOf = <Item>(items: readonly Item[], make: (item: Item) => PanelItem): PanelList => ({
    length: items.length,
    at: (index) => (index < items.length ? make(items[index]) : undefined),
  });
  const nameOf = (arc: number) => `${labels[sources[arc]]} → ${labels[targets[arc]]}`;
  const weightOf = (arcs: number[]) => Number(arcs.reduce((sum, arc) => sum + graph.weightOf(arc), 0).toPrecision(10));
  const factsOf = (arc: number) =>
    graph
      .arcAttributes(arc)
      .filter(([name, value]) => !graph.weighted || name !== "weight" || +value !== weightOf([arc]));
  const noteOf = (arc: number) => factsOf(arc).map(([name, value]) => `${name}: ${value}`);
  const amountOf = (arcs: number[]) =>
    [arcs.length > 1 && `${arcs.length} arcs`, graph.weighted && `weight ${weightOf(arcs)}`].filter(Boolean).join(", ");
  const repeatsOf = (arc: number) =>
    [...graph.arcsFrom(sources[arc])].filter(
      (other) => targets[other] === targets[arc] && roleOf(other) === roleOf(arc),
    );

  function goToNode(node: number): void {
    showNode(node);
    view.reveal();
  }

  /** An item for the repeats of one arc. If `node` is given, it names that end and leads there. */
  function arcItem(arcs: number[], node?: number): PanelItem {
    const text = node === undefined ? nameOf(arcs[0]) : labels[node];
    return {
      text: amountOf(arcs) ? `${text} (${amountOf(arcs)})` : text,
      note: noteOf(arcs[0]).join(" · ") + (arcs.length > 1 && noteOf(arcs[0]).length > 0 ? " · …" : ""),
      choose: () => (node === undefined ? showArc(arcs) : goToNode(node)),
    };
  }

  const arcList = (all: number[], ends?: ArrayLike<number>): PanelList => ({
    ...listOf(graph.heaviestFirst(all), ({ arcs }) => arcItem(arcs, ends?.[arcs[0]])),
    total: all.length,
  });

  function nodeItem(node: number): PanelItem {
    const place = marks[node] < 0 ? "not drawn" : bands?.[marks[node]];
    return { text: place ? `${labels[node]} (${place})` : labels[node], choose: () => goToNode(node) };
  }

  let feedbackList: PanelList | undefined;

  function showStart(): void {
    feedbackList ??= arcList(graph.arcsWhere((arc) => roleOf(arc) === "feedback" && graph.links[arc] >= 0));
    view.highlight({});
    show("Explore", "Click a node for its arcs, or a feedback arc for its cycle. Scroll to zoom and drag to pan.", {
      "Feedback arcs": feedbackList,
    });
  }

  function showNode(node: number): void {
    const leaving = [...graph.arcsFrom(node)];
    const entering = [...graph.arcsTo(node)].filter((arc) => sources[arc] !== node);
    const own = leaving.concat(entering);
    const only = (role: string, arcs: number[]) => arcs.filter((arc) => roleOf(arc) === role);
    let level = `Level ${graph.levels[node]}`;
    if (marks[node] < 0) level += ", not in this drawing";
    else if (graph.partLevels) level = `Level ${graph.partLevels[node]} here, ${graph.levels[node]} in the whole graph`;
    const lists = {
      "Feedback arcs": arcList(only("feedback", own)),
      "Kept arcs to": arcList(only("kept", leaving), targets),
      "Kept arcs from": arcList(only("kept", entering), sources),
      "Opposite pairs with": arcList(only("unsolved", leaving), targets),
    };
    show(
      labels[node],
      level + (ids[node] === labels[node] ? "" : `, id ${ids[node]}`),
      lists,
      graph.nodeAttributes(node),
    );
    view.highlight({ nodes: [node], arcs: own });
  }

  /** `arcs` are the repeats of one arc. */
  function showArc(arcs: number[]): void {
    const [arc] = arcs;
    const role = roleOf(arc);
    const cycle = role === "feedback" ? graph.cycleThrough(arc) : [];
    const closes = cycle.length > 0 ? "Feedback arc" : "Feedback arc that closes no cycle of kept arcs";
    const kind = { kept: "Kept arc", feedback: closes, unsolved: "Arc of an opposite pair" }[role];
    const repeats = arcs.length > 1 ? arcs.toSorted((a, b) => graph.weightOf(b) - graph.weightOf(a)) : [];
    const lists = {
      "Shortest cycle": listOf(cycle, (step) => ({
        ...arcItem(repeatsOf(step)),
        choose: () => goToNode(targets[step]),
      })),
      Ends: listOf(cycle.length > 0 ? [] : [sources[arc], targets[arc]], nodeItem),
      Repeats: listOf(
        repeats.filter((each) => graph.weighted || noteOf(each).length > 0),
        (each) => ({ text: [amountOf([each]), ...noteOf(each)].filter(Boolean).join(" · ") }),
      ),
    };
    show(
      nameOf(arc),
      amountOf(arcs) ? `${kind} (${amountOf(arcs)})` : kind,
      lists,
      arcs.length > 1 ? [] : factsOf(arc),
    );
    view.highlight(cycle.length > 0 ? { arcs: cycle, cycle: true } : { arcs: [arc] });
    if (role === "feedback") view.reveal();
  }

  function showArcs(arcs: number[]): void {
    const bundles = graph.heaviestFirst(arcs);
    if (bundles.length === 1) {
      showArc(arcs);
      return;
    }
    const lists = { "Feedback arcs": "feedback", "Kept arcs": "kept", "Opposite pairs": "unsolved" };
    const filled = Object.entries(lists).map(([name, role]) => [
      name,
      arcList(arcs.filter((arc) => roleOf(arc) === role)),
    ]);
    show(amountOf(arcs), "", Object.fromEntries(filled));
    view.highlight({ arcs });
  }

  function showBand(mark: number, name: string): void {
    const degrees = ids.map((_, node) =>
      marks[node] === mark ? graph.arcsFrom(node).length + graph.arcsTo(node).length : 0,
    );
    const members = [...ids.keys()].filter((node) => marks[node] === mark).sort((a, b) => degrees[b] - degrees[a]);
    show(name, "", {
      "Nodes, best connected first": listOf(members, (node) => ({ ...nodeItem(node), text: labels[node] })),
    });
    view.highlight({
      nodes: [members[0]],
      arcs: graph.arcsWhere((arc) => marks[sources[arc]] === mark || marks[targets[arc]] === mark),
    });
  }

  const pick: OnPick = ({ mark, arcs = [] }) => {
    if (mark === undefined) return arcs.length > 0 ? showArcs(arcs) : showStart();
    return bands ? showBand(mark, bands[mark]) : showNode(marks.indexOf(mark));
  };

  function showMatches(nodes: number[]): void {
    // Marking more than this would only slow the typing.
    view.highlight({ nodes: nodes.slice(0, 5000) });
    show("Search", nodes.length > 0 ? "Enter goes to the first match." : "No node matches.", {
      Matches: listOf(nodes, nodeItem),
    });
  }

  return { showStart, showMatches, goToNode, pick };
}
