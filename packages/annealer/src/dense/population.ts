// A population of orders that is kept apart on purpose, after the diversity-aware memetic algorithm for linear
// ordering (arXiv:2106.02696): survivors must differ by a distance that shrinks to nothing as the search ends.
import type { Random } from "@feedarc/graph-core";

export interface Member {
  readonly order: Int32Array;
  readonly positions: Int32Array;
  readonly cost: number;
}

/** How far the nodes stand from their places in the other order, in total. */
export function distance(a: Member, b: Member): number {
  const { positions: here } = a;
  const { positions: there } = b;
  let total = 0;
  for (let node = 0; node < here.length; node++) total += Math.abs(here[node] - there[node]);
  return total;
}

/** The best candidates that are `apart` from each other. Where too few are, the most distant ones. */
export function survivors(candidates: readonly Member[], count: number, apart: number): Member[] {
  const left = candidates
    .toSorted((a, b) => a.cost - b.cost)
    .map((member) => ({ member, nearest: Number.POSITIVE_INFINITY, compared: 0 }));
  const chosen: Member[] = [];
  // A candidate is measured against the chosen only as far as it takes to rule it out.
  const isAtLeast = (candidate: (typeof left)[number], least: number): boolean => {
    while (candidate.nearest >= least && candidate.compared < chosen.length) {
      candidate.nearest = Math.min(candidate.nearest, distance(candidate.member, chosen[candidate.compared++]));
    }
    return candidate.nearest >= least;
  };
  while (chosen.length < count) {
    let next = left.findIndex((candidate) => isAtLeast(candidate, apart));
    if (next < 0) {
      let farthest = -1;
      for (let i = 0; i < left.length; i++) {
        if (!isAtLeast(left[i], farthest + 1)) continue;
        farthest = left[i].nearest;
        next = i;
      }
    }
    chosen.push(left.splice(next, 1)[0].member);
  }
  return chosen;
}

/** A new order from two parents, each the better of two members, by one of three crossovers. */
export function breed(members: readonly Member[], random: Random): Int32Array {
  const pick = (): number => {
    const [a, b] = [random.below(members.length), random.below(members.length)];
    return members[a].cost <= members[b].cost ? a : b;
  };
  const first = pick();
  let second = pick();
  while (second === first) second = random.below(members.length);
  const child = members[first].order.slice();
  CROSSOVERS[random.below(CROSSOVERS.length)](child, members[first], members[second], random);
  return child;
}

type Crossover = (child: Int32Array, first: Member, second: Member, random: Random) => void;

/** A random half of the nodes take the second parent's order among themselves. */
const reorderHalf: Crossover = (child, _first, second, random) => {
  const chosen = new Uint8Array(child.length);
  for (let node = 0; node < chosen.length; node++) chosen[node] = random.uint32() & 1;
  for (let place = 0, next = 0; place < child.length; place++) {
    if (!chosen[child[place]]) continue;
    while (!chosen[second.order[next]]) next++;
    child[place] = second.order[next++];
  }
};

/** One stretch takes the second parent's order. */
const reorderStretch: Crossover = (child, first, second, random) => {
  const length = Math.ceil(child.length * (0.15 + 0.5 * random.float()));
  const start = random.below(child.length - length + 1);
  let place = start;
  for (const node of second.order) {
    if (first.positions[node] >= start && first.positions[node] < start + length) child[place++] = node;
  }
};

/** Every node keeps the place that it has in one parent or the other. */
const swapCycles: Crossover = (child, first, second, random) => {
  const seen = new Uint8Array(child.length);
  for (let start = 0; start < child.length; start++) {
    const parent = random.uint32() & 1 ? first : second;
    for (let place = start; !seen[place]; place = first.positions[second.order[place]]) {
      seen[place] = 1;
      child[place] = parent.order[place];
    }
  }
};

const CROSSOVERS = [reorderHalf, reorderStretch, swapCycles];
