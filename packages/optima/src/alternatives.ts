import { BOUND_TOLERANCE } from "@feedarc/exact/quick";
import type { OptimaChoice, OptimaResult } from "./result.js";

/** A change that turns one minimum set into another. Arcs are given by their places in the input. */
export interface Swap {
  /** The arcs that go back in, among them the one in question. */
  keep: number[];
  cut: number[];
}

export interface CutAlternatives {
  index: number;
  verdict: "always" | "sometimes" | "undecided";
  /** The smallest changes that spare the arc. Each holds by itself; two of them need not hold together. */
  swaps: Swap[];
}

const sizeOf = ({ keep, cut }: Swap): number => keep.length + cut.length;

/** For each arc of the set that is in the choice, its smallest swaps. */
function addSwaps({ arcs, options }: OptimaChoice, set: ReadonlySet<number>, swapsOf: Map<number, Swap[]>): void {
  const chosen = arcs.filter((arc) => set.has(arc));
  for (const option of options) {
    const members = new Set(option);
    const swap = { keep: chosen.filter((arc) => !members.has(arc)), cut: option.filter((arc) => !set.has(arc)) };
    for (const arc of swap.keep) {
      const known = swapsOf.get(arc);
      if (!known || swap.keep.length < known[0].keep.length) swapsOf.set(arc, [swap]);
      else if (swap.keep.length === known[0].keep.length) known.push(swap);
    }
  }
}

/**
 * What could be cut instead of each arc of an answer, such as that of `solve`, `explain` or `check`.
 * Undefined unless `optima`, which must be of the same problem, has proved that answer's cost to be the minimum.
 */
export function alternativesTo(
  answer: { cost: number; feedbackArcs: readonly { index: number }[] },
  optima: OptimaResult<unknown>,
): CutAlternatives[] | undefined {
  const set = new Set(answer.feedbackArcs.map(({ index }) => index));
  const tolerance = Number.isInteger(optima.cost) && Number.isInteger(answer.cost) ? 0 : BOUND_TOLERANCE;
  if (!optima.optimal || Math.abs(answer.cost - optima.cost) > tolerance * optima.cost) return undefined;
  const swapsOf = new Map<number, Swap[]>();
  for (const choice of optima.choices) addSwaps(choice, set, swapsOf);
  const [always, sometimes] = [new Set(optima.always), new Set(optima.sometimes)];
  return Array.from(set, (index) => {
    const swaps = (swapsOf.get(index) ?? []).sort((a, b) => sizeOf(a) - sizeOf(b));
    const verdict = always.has(index) ? "always" : sometimes.has(index) || swaps.length > 0 ? "sometimes" : "undecided";
    return { index, verdict, swaps };
  });
}
