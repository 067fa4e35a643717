import {
  type ArcMask,
  costOf,
  feedbackOfResult,
  findCycle,
  type Graph,
  type GraphInput,
  type GraphOptions,
  type NodeId,
  openGraph,
  type SolveResult,
} from "@feedarc/graph-core";
import { arcAtInputIndex, recordedGraphOptions } from "@feedarc/graph-core/internal";
import { Nearby } from "./nearby.js";
import { indicesOf, type OptimaChoice, type OptimaResult } from "./result.js";
import { toleranceOf } from "./ties.js";

/** A change that turns one minimum set into another. Arcs are given by their places in the input. */
export interface Swap {
  /** The arcs that go back in, among them the one in question. */
  keep: number[];
  cut: number[];
}

export interface CutAlternatives {
  index: number;
  verdict: "always" | "sometimes" | "undecided";
  /** The smallest changes found that spare the arc. Each holds by itself; two of them need not hold together. */
  swaps: Swap[];
}

const sizeOf = ({ keep, cut }: Swap): number => keep.length + cut.length;

function listedSwaps({ arcs, options }: OptimaChoice, set: ReadonlySet<number>): Swap[] {
  const chosen = arcs.filter((arc) => set.has(arc));
  return options.map((option) => {
    const members = new Set(option);
    return { keep: chosen.filter((arc) => !members.has(arc)), cut: option.filter((arc) => !set.has(arc)) };
  });
}

/** The options that are listed may all be far from the answer. */
function nearbySwaps(graph: Graph, feedback: ArcMask, choices: readonly OptimaChoice[]): Swap[] {
  const shortened = choices.filter(({ options, count, countIsExact }) => !countIsExact || options.length < +count);
  if (shortened.length === 0 || graph.weights?.includes(0)) return [];
  const nearby = new Nearby(graph, feedback);
  const tolerance = toleranceOf(graph);
  // A protected arc is in no choice.
  const open = new Set(shortened.flatMap(({ arcs }) => arcs));
  return Array.from(open, (index) => arcAtInputIndex(graph, index))
    .flatMap((arc) => (feedback[arc] ? nearby.swapsOf(arc, tolerance) : []))
    .map(({ keep, cut }) => ({ keep: indicesOf(graph, keep), cut: indicesOf(graph, cut) }))
    .filter(({ cut }) => cut.every((index) => open.has(index)));
}

/** For each arc, the swaps that put back the fewest arcs besides it. */
function smallestByArc(swaps: readonly Swap[]): Map<number, Swap[]> {
  const swapsOf = new Map<number, Swap[]>();
  const distinct = new Map(swaps.map((swap) => [JSON.stringify(swap), swap]));
  for (const swap of [...distinct.values()].sort((a, b) => a.keep.length - b.keep.length || sizeOf(a) - sizeOf(b))) {
    for (const arc of swap.keep) {
      const known = swapsOf.get(arc);
      if (!known) swapsOf.set(arc, [swap]);
      else if (swap.keep.length === known[0].keep.length) known.push(swap);
    }
  }
  return swapsOf;
}

/**
 * What could be cut instead of each arc of an answer, such as that of `solve` or `explain`. `optima` is of the same
 * graph, which is chosen as it records. Undefined unless it has proved that the answer is a minimum set.
 */
export function alternativesTo(
  input: GraphInput,
  answer: Pick<SolveResult<NodeId>, "feedbackArcs">,
  optima: OptimaResult<unknown>,
  options: GraphOptions = {},
): CutAlternatives[] | undefined {
  const { graph } = openGraph(input, recordedGraphOptions(optima, options));
  const feedback = feedbackOfResult(graph, answer);
  const ceiling = optima.cost * (1 + toleranceOf(graph));
  const set = new Set(answer.feedbackArcs.map(({ index }) => index));
  const isMinimum = optima.optimal && costOf(graph, feedback) <= ceiling && !findCycle(graph, feedback);
  if (!isMinimum || optima.never.some((index) => set.has(index))) return undefined;
  const swapsOf = smallestByArc([
    ...optima.choices.flatMap((choice) => listedSwaps(choice, set)),
    ...nearbySwaps(graph, feedback, optima.choices),
  ]);
  const [always, sometimes] = [new Set(optima.always), new Set(optima.sometimes)];
  return Array.from(set, (index) => {
    const swaps = swapsOf.get(index) ?? [];
    const verdict = always.has(index) ? "always" : sometimes.has(index) || swaps.length > 0 ? "sometimes" : "undecided";
    return { index, verdict, swaps };
  });
}
