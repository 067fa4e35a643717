// Small graphs, and answers for them by enumeration.
import fc from "fast-check";

export type Arc = [source: string, target: string, weight?: number];

export const ring = (length: number, prefix = "n"): Arc[] =>
  Array.from({ length }, (_, i) => [`${prefix}${i}`, `${prefix}${(i + 1) % length}`]);

/** "ab bc" is a -> b and b -> c. */
export const arcsFrom = (text: string): Arc[] => text.split(" ").map(([source, target]) => [source, target]);

const id = fc.constantFrom("a", "b c", "__proto__", "007", "7");
export const smallGraphs: fc.Arbitrary<Arc[]> = fc.array(fc.tuple(id, id), { maxLength: 10, size: "max" });

/** The number of arcs on a shortest path, or Infinity. */
export function distance(arcs: readonly Arc[], from: string, to: string): number {
  let reached = new Set([from]);
  for (let steps = 0; steps <= arcs.length; steps++) {
    if (reached.has(to)) return steps;
    reached = new Set(arcs.filter(([source]) => reached.has(source)).map(([, target]) => target));
  }
  return Infinity;
}

export const hasCycle = (arcs: readonly Arc[]): boolean =>
  arcs.some(([source, target]) => distance(arcs, target, source) < Infinity);

export const without = (arcs: readonly Arc[], removed: readonly { index: number }[]): Arc[] =>
  arcs.filter((_, arc) => !removed.some(({ index }) => index === arc));

/** Every smallest feedback arc set, as lists of indices. */
export function minimumSets(arcs: readonly Arc[]): number[][] {
  for (let sets: number[][] = [[]]; ; ) {
    const breaking = sets.filter((set) => !hasCycle(arcs.filter((_, arc) => !set.includes(arc))));
    if (breaking.length > 0) return breaking;
    sets = sets.flatMap((set) => arcs.flatMap((_, arc) => (arc > (set.at(-1) ?? -1) ? [[...set, arc]] : [])));
  }
}

/** Each pair of nodes joined once, from the lower to the higher. */
export const ranking = (nodes: number): Arc[] =>
  Array.from({ length: nodes }, (_, i) => Array.from({ length: i }, (_, j): Arc => [`n${j}`, `n${i}`])).flat();
