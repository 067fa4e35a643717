// Whether groups of arcs choose independently: they do unless a cycle can survive one choice from each.
// The search is over the open arcs as nodes, where `next[a]` lists those that `a` reaches by arcs that are never cut.
// A cycle with a chord holds a shorter one, so only cycles without chords are followed.
import type { Budget } from "@feedarc/runtime";
import { spendOrStop } from "./constrained-solver.js";

/** Steps of one search. Past this, the groups are taken to be one, which is right but less compact. */
const MOST_STEPS = 3e7;
/** The search recurses along the cycle. */
const LONGEST = 2000;

export interface Chooser {
  /** Its ways to choose, or undefined if they are too many to know. */
  readonly ways: readonly ReadonlySet<number>[] | undefined;
}

function distancesTo(start: number, previous: readonly number[][]): Int32Array {
  const distances = new Int32Array(previous.length).fill(-1);
  distances[start] = 0;
  const queue = [start];
  for (const arc of queue) {
    for (const earlier of previous[arc]) {
      if (earlier < start || distances[earlier] >= 0) continue;
      distances[earlier] = distances[arc] + 1;
      queue.push(earlier);
    }
  }
  return distances;
}

/**
 * The shortest cycles that can survive: none if the groups are independent, and undefined if the search gives up.
 * With `cutBy`, which has a bit for each known minimum set that cuts the arc, only cycles that no such set cuts twice.
 */
export async function findCrossings(
  next: readonly number[][],
  groupOf: readonly Chooser[],
  budget: Budget,
  cutBy?: readonly bigint[],
): Promise<number[][] | undefined> {
  const previous = next.map((): number[] => []);
  for (const [arc, later] of next.entries()) for (const other of later) previous[other].push(arc);
  const linkCount = next.reduce((sum, later) => sum + later.length, 0);
  /** For each group, the ways that keep the whole path. */
  const keeping = new Map(groupOf.map((group) => [group, group.ways]));
  const chords = new Int32Array(next.length);
  const path: number[] = [];
  let found: number[][] = [];
  let cutting = 0n;
  let steps = 0;
  let gaveUp = false;

  const mark = (arcs: readonly number[], change: number): void => {
    for (const arc of arcs) chords[arc] += change;
    steps += arcs.length;
  };

  function close(): void {
    if (path.every((arc) => groupOf[arc] === groupOf[path[0]])) return;
    if (found.length > 0 && path.length < found[0].length) found = [];
    found.push([...path]);
  }

  function extend(arc: number, distances: Int32Array): void {
    const onward = next[arc].filter((other) => distances[other] > 0 && chords[other] === 0);
    const behind = path.length > 1 ? [arc, ...previous[arc]] : [];
    mark(next[arc], 1);
    mark(behind, 1);
    for (const other of onward.sort((a, b) => distances[a] - distances[b])) visit(other, distances);
    mark(next[arc], -1);
    mark(behind, -1);
  }

  function visit(arc: number, distances: Int32Array): void {
    // Once a cycle is known, a start looks only for one as short, and then only for a shorter one.
    const longest = found.length === 0 ? Infinity : found[0].length - +(found[found.length - 1][0] === path[0]);
    const isPair = path.length === 1 && distances[arc] === 1;
    if (!isPair && path.length + distances[arc] > longest) return;
    const cutters = cutBy?.[arc] ?? 0n;
    if (cutting & cutters) return;
    if (steps > MOST_STEPS || path.length > LONGEST) {
      gaveUp = true;
      return;
    }
    const group = groupOf[arc];
    const before = keeping.get(group);
    const after = before?.filter((way) => !way.has(arc));
    steps += 10 + (before?.length ?? 0);
    if (after?.length === 0) return;
    keeping.set(group, after);
    cutting ^= cutters;
    path.push(arc);
    if (distances[arc] === 1) close();
    else extend(arc, distances);
    path.pop();
    cutting ^= cutters;
    keeping.set(group, before);
  }

  for (let start = 0; start < next.length && !gaveUp; start++) {
    const stepsBefore = steps;
    visit(start, distancesTo(start, previous));
    await spendOrStop(budget, linkCount + steps - stepsBefore);
  }
  return gaveUp && found.length === 0 ? undefined : found;
}
