// Orders each row to avoid crossings: barycentre sweeps and swaps of neighbours (Gansner et al., 1993), restarted.
import type { Random } from "@feedarc/graph-core";
import type { Stop } from "./lanes.js";

const SWEEPS = 12;
const MAX_STARTS = 12;
/** Stops and segments, over all starts. */
const MAX_WORK = 6000;

export function renumber(row: Stop[]): void {
  for (let rank = 0; rank < row.length; rank++) row[rank].rank = rank;
}

/** Counts inversions with a Fenwick tree (Barth, Jünger & Mutzel, 2002). */
export function countCrossings(rows: readonly Stop[][]): number {
  let crossings = 0;
  for (let row = 1; row < rows.length; row++) {
    const tree = new Int32Array(rows[row].length + 1);
    let seen = 0;
    for (const { below } of rows[row - 1]) {
      for (const { rank } of below) {
        crossings += seen;
        for (let i = rank + 1; i > 0; i -= i & -i) crossings -= tree[i];
      }
      for (const { rank } of below) for (let i = rank + 1; i < tree.length; i += i & -i) tree[i]++;
      seen += below.length;
    }
  }
  return crossings;
}

/** Stops with no neighbour on that side stay where they are. */
function sortByBarycentre(row: Stop[], side: "above" | "below"): void {
  const movable = row.filter((stop) => stop[side].length > 0);
  const sorted = movable
    .map((stop) => ({ stop, centre: stop[side].reduce((sum, { rank }) => sum + rank, 0) / stop[side].length }))
    .sort((a, b) => a.centre - b.centre);
  movable.forEach(({ rank }, i) => {
    row[rank] = sorted[i].stop;
  });
  renumber(row);
}

function gainOfSwap(left: readonly Stop[], right: readonly Stop[]): number {
  let gain = 0;
  for (const a of left) for (const b of right) gain += Math.sign(a.rank - b.rank);
  return gain;
}

/** By how many crossings two neighbours in a row are better off swapped. */
export const crossingsSaved = (left: Stop, right: Stop): number =>
  gainOfSwap(left.above, right.above) + gainOfSwap(left.below, right.below);

export function swapWithLeft(row: Stop[], rank: number): void {
  const left = row[rank - 1];
  row[rank - 1] = row[rank];
  row[rank - 1].rank--;
  row[rank] = left;
  left.rank++;
}

function swapNeighbours(rows: readonly Stop[][], swapTies: boolean): void {
  for (let pass = 0, improved = true; improved && pass < 8; pass++) {
    improved = false;
    for (const row of rows) {
      for (let i = 1; i < row.length; i++) {
        const gain = crossingsSaved(row[i - 1], row[i]);
        if (gain < 0 || (gain === 0 && !swapTies)) continue;
        swapWithLeft(row, i);
        improved ||= gain > 0;
      }
    }
  }
}

/** Returns the best order found, which is never worse than the given one. */
export function reduceCrossings(rows: Stop[][], random: Random): Stop[][] {
  const copy = () => rows.map((row) => row.slice());
  rows.forEach(renumber);
  let best = { rows: copy(), crossings: countCrossings(rows) };
  const size = rows.flat().reduce((sum, stop) => sum + 1 + stop.below.length, 0);
  for (let start = 0; start < Math.min(MAX_STARTS, MAX_WORK / size) && best.crossings > 0; start++) {
    if (start > 0) for (const row of rows) renumber(random.shuffle(row));
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      const down = (sweep + start) % 2 === 0;
      for (const row of down ? rows : rows.toReversed()) sortByBarycentre(row, down ? "above" : "below");
      swapNeighbours(rows, sweep % 4 >= 2);
      const crossings = countCrossings(rows);
      if (crossings < best.crossings) best = { rows: copy(), crossings };
    }
  }
  best.rows.forEach(renumber);
  return best.rows;
}
