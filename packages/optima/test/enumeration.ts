import { Random } from "@feedarc/graph-core";

export type Arc = [source: number, target: number, weight: number];

export function randomArcs(seed: number, nodes: number, count: number, weights: number[], loops = true): Arc[] {
  const random = new Random(seed);
  return Array.from({ length: count }, () => {
    const source = random.below(nodes);
    const target = loops ? random.below(nodes) : (source + 1 + random.below(nodes - 1)) % nodes;
    return [source, target, weights[random.below(weights.length)]];
  });
}

function reaches(arcs: Arc[], gone: Set<number>, from: number, to: number) {
  const reached = new Set([from]);
  for (const node of reached) {
    for (const [arc, [source, target]] of arcs.entries()) if (source === node && !gone.has(arc)) reached.add(target);
  }
  return reached.has(to);
}

export function isMinimalSet(arcs: Arc[], set: number[]) {
  const gone = new Set(set);
  return arcs.every(([source, target], arc) => reaches(arcs, gone, target, source) === gone.has(arc));
}

/** Every minimal set of the least cost, from the backward arcs of every best order of every subset of the nodes. */
export function enumerate(arcs: Arc[], isKept = (_arc: number) => false): number[][] {
  const nodes = 1 + Math.max(0, ...arcs.map(([source, target]) => Math.max(source, target)));
  const leaving = Array.from({ length: nodes }, (_, node) => [...arcs.keys()].filter((arc) => arcs[arc][0] === node));
  const best = [{ cost: 0, sets: new Set([0n]) }];
  for (let subset = 1; subset < 1 << nodes; subset++) {
    const endings = [];
    for (let last = 0; last < nodes; last++) {
      if (!(subset & (1 << last))) continue;
      const before = best[subset ^ (1 << last)];
      const back = leaving[last].filter((arc) => subset & (1 << arcs[arc][1]));
      const cost = back.reduce((sum, arc) => sum + (isKept(arc) ? Infinity : arcs[arc][2]), before.cost);
      endings.push({ before, back, cost });
    }
    const cost = Math.min(...endings.map((ending) => ending.cost));
    const sets = new Set<bigint>();
    for (const { before, back } of endings.filter((ending) => ending.cost <= cost + 1e-11)) {
      const added = back.reduce((bits, arc) => bits | (1n << BigInt(arc)), 0n);
      for (const set of before.sets) sets.add(set | added);
    }
    best.push({ cost, sets });
  }
  return [...best[best.length - 1].sets]
    .map((bits) => [...arcs.keys()].filter((arc) => (bits >> BigInt(arc)) & 1n))
    .filter((set) => isMinimalSet(arcs, set));
}
