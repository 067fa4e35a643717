// A population of orders that is kept apart on purpose, after the diversity-aware memetic algorithm for linear
// ordering (arXiv:2106.02696): survivors must differ by a distance that shrinks to nothing as the search ends.
import type { Random } from "@feedarc/graph-core";
import type { Matrix } from "./matrix.js";

/** The best candidates that are `apart` from each other. Where too few are, the most distant ones. */
export function survivors(matrix: Matrix, candidates: readonly number[], count: number, apart: number): number[] {
  const left = candidates
    .map((member) => ({ member, score: matrix.scoreOf(member), nearest: 2 ** 30, compared: 0 }))
    .sort((a, b) => a.score - b.score);
  const chosen: number[] = [];
  // A candidate is measured against the chosen only as far as it takes to rule it out.
  const isAtLeast = (candidate: (typeof left)[number], least: number): boolean => {
    while (candidate.nearest >= least && candidate.compared < chosen.length) {
      candidate.nearest = Math.min(candidate.nearest, matrix.distance(candidate.member, chosen[candidate.compared++]));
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

/** Two members, each the better of two. */
export function parentsAmong(matrix: Matrix, members: readonly number[], random: Random): [number, number] {
  const pick = (): number => {
    const [a, b] = [members[random.below(members.length)], members[random.below(members.length)]];
    return matrix.scoreOf(a) <= matrix.scoreOf(b) ? a : b;
  };
  const first = pick();
  let second = pick();
  while (second === first) second = members[random.below(members.length)];
  return [first, second];
}
