// What is left of a part once its memberships are known: open arcs, joined by arcs that are never cut.
import { type Adjacency, type Digraph, outgoing, selectArcs, strongComponents } from "@feedarc/graph-core";
import type { Budget } from "@feedarc/runtime";
import { spendOrStop } from "./constrained-solver.js";
import type { Membership } from "./memberships.js";

/** One strongly connected component. Its open arcs are known by their places in `open`. */
export class Tangle {
  readonly open: number[] = [];
  /** For each open arc, those that it reaches by arcs that are never cut. */
  readonly next: number[][] = [];
  readonly fixed: number[] = [];

  constructor(private readonly graph: Required<Digraph>) {}

  async link({ starts, neighbours }: Adjacency, budget: Budget): Promise<void> {
    const { graph, open } = this;
    for (const arc of open) {
      const reached = new Set([graph.targets[arc]]);
      for (const node of reached) {
        for (let slot = starts[node]; slot < starts[node + 1]; slot++) reached.add(neighbours[slot]);
      }
      this.next.push([...open.keys()].filter((place) => reached.has(graph.sources[open[place]])));
      await spendOrStop(budget, open.length + 20 * reached.size);
    }
  }

  /** The problem of some open arcs alone, as if the others were cut. They come first, and the rest are protected. */
  graphOf(places: readonly number[]): Required<Digraph> {
    const { graph, open, fixed } = this;
    const own = selectArcs(
      graph,
      places.map((place) => open[place]),
    ) as Required<Digraph>;
    const members = new Set(places);
    const shortcuts = places
      .flatMap((place) => this.next[place].filter((other) => members.has(other)).map((other) => [place, other]))
      .map(([place, other]) => [graph.targets[open[place]], graph.sources[open[other]]])
      .filter(([source, target]) => source !== target);
    const paths =
      shortcuts.length <= fixed.length ? shortcuts : fixed.map((arc) => [graph.sources[arc], graph.targets[arc]]);
    const sources = [...own.sources, ...paths.map(([source]) => source)];
    const targets = [...own.targets, ...paths.map(([, target]) => target)];
    const nodes = [...new Set([...sources, ...targets])].sort((a, b) => a - b);
    const numbers = new Map(nodes.map((node, number) => [node, number]));
    const weights = new Float64Array(sources.length).fill(Number.POSITIVE_INFINITY);
    weights.set(own.weights);
    return {
      nodeCount: nodes.length,
      arcCount: sources.length,
      sources: Int32Array.from(sources, (node) => numbers.get(node) as number),
      targets: Int32Array.from(targets, (node) => numbers.get(node) as number),
      weights,
    };
  }
}

/** The components that remain without the arcs that are always cut. An open arc outside them is on no cycle. */
export async function tanglesOf(
  graph: Required<Digraph>,
  memberships: readonly Membership[],
  budget: Budget,
): Promise<Tangle[]> {
  const gone = Uint8Array.from(memberships, (membership) => +(membership === "always"));
  const { componentOf } = strongComponents(graph, gone);
  const tangles = new Map<number, Tangle>();
  const notFixed = new Uint8Array(graph.arcCount).fill(1);
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const component = componentOf[graph.sources[arc]];
    if (gone[arc] || component !== componentOf[graph.targets[arc]]) continue;
    const tangle = tangles.get(component) ?? new Tangle(graph);
    tangles.set(component, tangle);
    notFixed[arc] = +(memberships[arc] !== "never");
    (notFixed[arc] ? tangle.open : tangle.fixed).push(arc);
  }
  const paths = outgoing(graph, notFixed);
  for (const tangle of tangles.values()) await tangle.link(paths, budget);
  return [...tangles.values()];
}
