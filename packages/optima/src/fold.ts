// Reductions that lose no minimum set, unlike the solver's, which need to keep only one.
// A minimal set cuts all of some parallel arcs or none, and at most one arc of a chain, a lightest.
import { type Digraph, positionsOf, strongComponents, weightOf } from "@feedarc/graph-core";
import { type Cut, depthOf, join } from "./cuts.js";

/** Formulas are walked by recursion. A deeper nest of chains is left to the search. */
const MOST_DEPTH = 200;

interface Link {
  source: number;
  target: number;
  weight: number;
  cut: Cut;
}

/** A strongly connected graph with no self-loop or repeat. The order of its node numbers is an optimal one. */
export interface Part {
  readonly graph: Required<Digraph>;
  /** What it takes, in the input, to cut each arc. */
  readonly cuts: readonly Cut[];
}

class Links {
  readonly leaving = new Map<number, Map<number, Link>>();
  readonly entering = new Map<number, Map<number, Link>>();
  readonly loops: Cut[] = [];

  add(link: Link): void {
    const { source, target } = link;
    if (source === target) return void this.loops.push(link.cut);
    const twin = this.leaving.get(source)?.get(target);
    if (twin) {
      twin.weight += link.weight;
      twin.cut = join("all", twin.cut, link.cut);
      return;
    }
    this.leaving.set(source, (this.leaving.get(source) ?? new Map()).set(target, link));
    this.entering.set(target, (this.entering.get(target) ?? new Map()).set(source, link));
  }

  /** Removes a node that has one link in and one out, and returns the nodes that this may do the same for. */
  bypass(node: number, tolerance: number): number[] {
    const [entering, leaving] = [this.entering.get(node), this.leaving.get(node)];
    if (entering?.size !== 1 || leaving?.size !== 1) return [];
    const [first, second] = [...entering.values(), ...leaving.values()];
    if (Math.max(depthOf(first.cut), depthOf(second.cut)) > MOST_DEPTH) return [];
    const [{ source }, { target }] = [first, second];
    this.entering.delete(node);
    this.leaving.delete(node);
    this.leaving.get(source)?.delete(node);
    this.entering.get(target)?.delete(node);
    const [light, heavy] = first.weight <= second.weight ? [first, second] : [second, first];
    const tied = heavy.weight <= light.weight * (1 + tolerance);
    this.add({ source, target, weight: light.weight, cut: tied ? join("one", first.cut, second.cut) : light.cut });
    return [source, target];
  }
}

/** The cuts that every minimum set makes, and the parts that remain, the smallest first. `order` is optimal. */
export function fold(graph: Digraph, order: Int32Array, tolerance: number): { loops: Cut[]; parts: Part[] } {
  const { componentOf } = strongComponents(graph);
  const links = new Links();
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const [source, target] = [graph.sources[arc], graph.targets[arc]];
    if (componentOf[source] !== componentOf[target]) continue;
    links.add({ source, target, weight: weightOf(graph, arc), cut: arc });
  }
  const waiting = [...links.leaving.keys()];
  while (waiting.length > 0) waiting.push(...links.bypass(waiting.pop() as number, tolerance));

  const members = new Map<number, number[]>();
  for (const node of order) {
    if (!links.leaving.get(node)?.size) continue;
    if (!members.has(componentOf[node])) members.set(componentOf[node], []);
    members.get(componentOf[node])?.push(node);
  }
  const numbers = positionsOf(order);
  const parts = Array.from(members.values(), (nodes): Part => {
    for (const [number, node] of nodes.entries()) numbers[node] = number;
    const own = nodes.flatMap((node) => [...(links.leaving.get(node)?.values() ?? [])]);
    return {
      graph: {
        nodeCount: nodes.length,
        arcCount: own.length,
        sources: Int32Array.from(own, ({ source }) => numbers[source]),
        targets: Int32Array.from(own, ({ target }) => numbers[target]),
        weights: Float64Array.from(own, ({ weight }) => weight),
      },
      cuts: own.map(({ cut }) => cut),
    };
  });
  return { loops: links.loops, parts: parts.sort((a, b) => a.graph.arcCount - b.graph.arcCount) };
}
