// The cheapest ways to cut a piece of a graph, as a formula over its arcs.

/** An arc, every one of some cuts, or exactly one of them. */
export type Cut = number | Formula;

export interface Formula {
  readonly kind: "all" | "one";
  readonly parts: Cut[];
  depth: number;
}

export const depthOf = (cut: Cut): number => (typeof cut === "number" ? 0 : cut.depth);

export const formula = (kind: Formula["kind"], parts: Cut[]): Formula => ({
  kind,
  parts,
  depth: 1 + parts.reduce<number>((deepest, part) => Math.max(deepest, depthOf(part)), 0),
});

/** Uses up both cuts: the longer formula takes in the shorter, so that a long chain costs little. */
export function join(kind: Formula["kind"], one: Cut, other: Cut): Formula {
  const [shorter, longer] = [one, other]
    .map((cut) => (typeof cut !== "number" && cut.kind === kind ? cut : formula(kind, [cut])))
    .sort((a, b) => a.parts.length - b.parts.length);
  for (const part of shorter.parts) longer.parts.push(part);
  longer.depth = Math.max(longer.depth, shorter.depth);
  return longer;
}

export const arcsOfCut = (cut: Cut): number[] => (typeof cut === "number" ? [cut] : cut.parts.flatMap(arcsOfCut));

export function countWays(cut: Cut): bigint {
  if (typeof cut === "number") return 1n;
  const counts = cut.parts.map(countWays);
  return cut.kind === "all" ? counts.reduce((a, b) => a * b, 1n) : counts.reduce((a, b) => a + b, 0n);
}

/** The first `limit` sets of arcs that the formula allows. */
export function listWays(cut: Cut, limit: number): number[][] {
  if (limit <= 0) return [];
  if (typeof cut === "number") return [[cut]];
  const ways: number[][] = [];
  if (cut.kind === "one") {
    for (const part of cut.parts) for (const way of listWays(part, limit - ways.length)) ways.push(way);
    return ways;
  }
  // The parts turn like the wheels of a counter, so the later ones need few of their ways.
  let combinations = 1;
  const wheels = cut.parts.map((part) => {
    const wheel = listWays(part, Math.max(1, Math.ceil(limit / combinations)));
    combinations *= wheel.length;
    return wheel;
  });
  while (ways.length < Math.min(limit, combinations)) {
    let rest = ways.length;
    const way = wheels.flatMap((wheel) => {
      const turn = rest % wheel.length;
      rest = (rest - turn) / wheel.length;
      return wheel[turn];
    });
    ways.push(way);
  }
  return ways;
}
