// Nodes that must come first or last. No kept arc enters the one kind, and none leaves the other.
import { type ArcMask, type Graph, InputError, weightOf } from "@feedarc/graph-core";
import { type NodeNames, nodesNamed } from "@feedarc/graph-core/internal";
import { shown } from "@feedarc/graph-core/internal-text";

export interface Pins {
  first: number[];
  last: number[];
  /** The arcs that the pins cut. */
  arcs: ArcMask;
}

export function pinsOf(graph: Graph, names: { first?: NodeNames; last?: NodeNames }): Pins | undefined {
  const [first, last] = [nodesNamed(graph, names.first, "first"), nodesNamed(graph, names.last, "last")];
  if (first.length + last.length === 0) return undefined;
  const [isFirst, isLast] = [new Set(first), new Set(last)];
  const both = last.find((node) => isFirst.has(node));
  if (both !== undefined) throw new InputError(`The node ${shown(graph.ids[both])} cannot be both first and last.`);
  const arcs = Uint8Array.from(
    graph.sources,
    (source, arc) => +(isLast.has(source) || isFirst.has(graph.targets[arc])),
  );
  return { first, last, arcs };
}

/** The problem with each pinned arc as a self-loop at its source, which every method cuts and every bound counts. */
export function pinArcs(problem: Graph, pins: Pins | undefined): Graph {
  if (!pins) return problem;
  const { ids, sources, targets } = problem;
  const clash = pins.arcs.findIndex((isPinned, arc) => isPinned === 1 && weightOf(problem, arc) === Infinity);
  if (clash >= 0) {
    const fault = pins.last.includes(sources[clash]) ? "leaves a node of last" : "enters a node of first";
    throw new InputError(
      `The protected arc ${ids[sources[clash]]} -> ${ids[targets[clash]]} ${fault}. Release the arc or the node.`,
    );
  }
  return { ...problem, targets: targets.map((target, arc) => (pins.arcs[arc] ? sources[arc] : target)) };
}

/** The order with the pinned nodes at its ends, as they were listed. */
export function pinOrder(order: Int32Array, { first, last }: Pins): Int32Array {
  const isPinned = new Set([...first, ...last]);
  return Int32Array.from([...first, ...order.filter((node) => !isPinned.has(node)), ...last]);
}
