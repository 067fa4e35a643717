// Gives the ordered stops their x. The fewest crossings often come with long detours, so this anneals crossings
// and length together: neighbours in a row swap, and row after row moves to where its segments are shortest.
import type { Random } from "@feedarc/graph-core";
import { BOX_GAP } from "./boxes.js";
import { countCrossings, crossingsSaved, renumber, swapWithLeft } from "./crossings.js";
import type { Stop } from "./lanes.js";
import { spread } from "./spread.js";

const LANE_GAP = 9;
/** Costs are lengths in pixels, with rows taken to be this far apart. */
const ROW_DISTANCE = 60;
const CROSSING_COST = 26;
/** Holds unconnected pieces together. */
const CENTRE_PULL = 0.002;
/** Of each run. A cool one keeps most of the order that it is given; a hot one lets arcs jump wide boxes. */
const START_TEMPERATURES = [12, 100, 200, 50, 150, 100];
const FINAL_TEMPERATURE = 4;
const SETTLING_SWEEPS = 30;
const ANNEALING_SWEEPS = 800;

/** Visits to stops, over all runs. */
const MAX_WORK = 600_000;

export const halfRoom = (stop: Stop): number => (stop.box?.room ?? 0) / 2;

const gapBetween = (left: Stop, right: Stop): number =>
  halfRoom(left) + halfRoom(right) + (left.box || right.box ? BOX_GAP + 2 : LANE_GAP);

const segmentLength = (run: number): number => Math.sqrt(run * run + ROW_DISTANCE * ROW_DISTANCE);

function lengthAt({ above, below }: Stop, x: number): number {
  let length = 0;
  for (const other of above) length += segmentLength(other.x - x);
  for (const other of below) length += segmentLength(other.x - x);
  return length;
}

/** One step of iteratively reweighted least squares towards the shortest segments. */
function settle(row: readonly Stop[]): void {
  const weights: number[] = [];
  const wanted = row.map((stop) => {
    let weight = CENTRE_PULL;
    let sum = 0;
    for (const side of [stop.above, stop.below]) {
      for (const other of side) {
        const pull = ROW_DISTANCE / segmentLength(other.x - stop.x);
        weight += pull;
        sum += pull * other.x;
      }
    }
    weights.push(weight);
    return sum / weight;
  });
  const gaps = row.map((stop, i) => (i === 0 ? 0 : gapBetween(row[i - 1], stop)));
  spread(wanted, gaps, weights).forEach((x, i) => {
    row[i].x = x;
  });
}

function trySwaps(row: Stop[], temperature: number, random: Random): void {
  const rightwards = random.below(2) === 0;
  for (let step = 1; step < row.length; step++) {
    const rank = rightwards ? step : row.length - step;
    const left = row[rank - 1];
    const right = row[rank];
    // The two end up side by side, with the wider one moved least.
    const gap = gapBetween(left, right);
    const share = (halfRoom(left) + 1) / (halfRoom(left) + halfRoom(right) + 2);
    const middle = share * left.x + (1 - share) * right.x;
    const packed = right.x - left.x < gap + LANE_GAP;
    const leftGoesTo = packed ? right.x + halfRoom(right) - halfRoom(left) : middle + (1 - share) * gap;
    const rightGoesTo = leftGoesTo - gap;
    const change =
      lengthAt(left, leftGoesTo) +
      lengthAt(right, rightGoesTo) -
      lengthAt(left, left.x) -
      lengthAt(right, right.x) -
      CROSSING_COST * crossingsSaved(left, right);
    if (change > -temperature * Math.log(1 - random.float())) continue;
    swapWithLeft(row, rank);
    left.x = leftGoesTo;
    right.x = rightGoesTo;
  }
}

function anneal(rows: Stop[][], sweeps: number, startTemperature: number, random: Random): void {
  const upwards = rows.toReversed();
  for (let sweep = -SETTLING_SWEEPS; sweep < sweeps + SETTLING_SWEEPS; sweep++) {
    const temperature = startTemperature * (FINAL_TEMPERATURE / startTemperature) ** (sweep / sweeps);
    for (const row of sweep % 2 === 0 ? rows : upwards) {
      if (sweep >= 0 && sweep < sweeps) trySwaps(row, temperature, random);
      settle(row);
    }
  }
}

/** Returns the rows in their final order. */
export function straighten(start: readonly Stop[][], random: Random): Stop[][] {
  const stops = start.flat();
  const sweeps = Math.min(ANNEALING_SWEEPS, Math.ceil(MAX_WORK / stops.length));
  const runs = Math.min(START_TEMPERATURES.length, MAX_WORK / (sweeps * stops.length));
  let best = { cost: Infinity, rows: start.slice(), xs: [0] };
  for (let run = 0; run < runs; run++) {
    const rows = start.map((row) => row.slice());
    rows.forEach(renumber);
    for (const stop of stops) stop.x = 0;
    anneal(rows, sweeps, START_TEMPERATURES[run], random);
    const cost = stops.reduce((sum, stop) => sum + lengthAt(stop, stop.x) / 2, CROSSING_COST * countCrossings(rows));
    if (cost < best.cost) best = { cost, rows, xs: stops.map(({ x }) => x) };
  }
  stops.forEach((stop, i) => {
    stop.x = best.xs[i];
  });
  best.rows.forEach(renumber);
  return best.rows;
}
