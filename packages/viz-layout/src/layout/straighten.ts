// Gives the ordered stops their x: row after row moves as near to its neighbours as its gaps allow.
import type { Stop } from "./lanes.js";
import { BOX_GAP } from "./rows.js";
import { spread } from "./spread.js";

const SWEEPS = 120;
const LANE_GAP = 8;
/** Segments between two waypoints pull harder, which keeps long arcs straight. */
const LANE_PULL = 4;
/** Beyond about this many pixels a segment pulls no harder, so that one far neighbour cannot bend the rest. */
const PULL_RANGE = 25;
/** Holds unconnected pieces together. */
const CENTRE_PULL = 0.002;

export const halfRoom = (stop: Stop): number => (stop.box?.room ?? 0) / 2;

const gapBetween = (left: Stop, right: Stop): number =>
  halfRoom(left) + halfRoom(right) + (left.box || right.box ? BOX_GAP + 2 : LANE_GAP);

function settle(row: readonly Stop[], gaps: readonly number[]): void {
  const weights: number[] = [];
  const wanted = row.map((stop) => {
    let weight = CENTRE_PULL;
    let sum = 0;
    for (const side of [stop.above, stop.below]) {
      for (const other of side) {
        const pull = (stop.box || other.box ? 1 : LANE_PULL) / (1 + Math.abs(other.x - stop.x) / PULL_RANGE);
        weight += pull;
        sum += pull * other.x;
      }
    }
    weights.push(weight);
    return sum / weight;
  });
  spread(wanted, gaps, weights).forEach((x, i) => {
    row[i].x = x;
  });
}

export function straighten(rows: readonly Stop[][]): void {
  const gaps = rows.map((row) => row.map((stop, i) => (i === 0 ? 0 : gapBetween(row[i - 1], stop))));
  for (const stop of rows.flat()) stop.x = 0;
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let i = 0; i < rows.length; i++) {
      const row = sweep % 2 === 0 ? i : rows.length - 1 - i;
      settle(rows[row], gaps[row]);
    }
  }
}
