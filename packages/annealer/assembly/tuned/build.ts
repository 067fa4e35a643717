// Builds the rows from blocks of arcs, which are passed twice: once to count, and once to fill.
import { Doubles, Floats, Ints, list, records, zeroRecords, zeros } from "../../../graph-core/assembly/arena";
import { MAX_CHUNKS } from "../constants";
import { MAX_TRAIN } from "./drag";
import { Annealer, Chunk, Move, Scratch, Stretch, state, Waiter } from "./state";

/** From this many nodes on, the positions outgrow the cache, and a sort takes several nodes at once. */
const BATCHING_NODES = 50_000;
const BATCH = 48;

export function begin(nodeCount: i32): void {
  const annealer = zeroRecords<Annealer>(1)[0];
  annealer.nodeCount = nodeCount;
  annealer.spacing = (1 << 30) / nodeCount;
  annealer.exact = 1;
  annealer.batch = nodeCount < BATCHING_NODES ? 1 : BATCH;
  annealer.positions = list<i32>(nodeCount);
  annealer.order = list<i32>(nodeCount);
  annealer.rows = zeros<i32>(2 * nodeCount + 1);
  annealer.cutCounts = list<i32>(2 * nodeCount);
  annealer.lastMoves = list<i32>(nodeCount).fill(nodeCount, 0xff);
  annealer.strengths = list<f32>(nodeCount);
}

/** Until `finishRows`, `order` holds each input node's number in the kernel. */
export function countArcs(count: i32, sources: Ints, targets: Ints): void {
  const rows = state().rows;
  const numbers = state().order;
  for (let arc = 0; arc < count; arc++) {
    const counts = <i32>(sources[arc] !== targets[arc]);
    sources[arc] = numbers[sources[arc]];
    targets[arc] = numbers[targets[arc]];
    rows[2 * sources[arc] + 1] += counts;
    rows[2 * targets[arc] + 2] += counts;
  }
}

/** Weights that are all 1 are written here, row after row, which is quicker than arc by arc. */
export function openRows(isWeighted: bool): void {
  const annealer = state();
  const rows = annealer.rows;
  const rowCount = 2 * annealer.nodeCount;
  for (let row = 0; row < rowCount; row++) rows[row + 1] += rows[row];
  annealer.cutCounts.copy(rows, rowCount);
  annealer.links = list<i32>(rows[rowCount]);
  const weights = list<f32>(rows[rowCount]);
  annealer.weights = weights;
  for (let row = 0; row < rowCount && !isWeighted; row++) {
    for (let slot = rows[row], end = rows[row + 1]; slot < end; slot++) weights[slot] = row & 1 ? -1 : 1;
  }
}

/** `weights` may be none. `unit` is the weight that counts as 1, and `slots` has room for two words an arc. */
export function fillArcs(count: i32, sources: Ints, targets: Ints, weights: Doubles, unit: f64, slots: Ints): void {
  const annealer = state();
  const numbers = annealer.order;
  const cursors = annealer.cutCounts;
  const links = annealer.links;
  const slotWeights = annealer.weights;
  for (let arc = 0; arc < count; arc++) {
    sources[arc] = numbers[sources[arc]];
    targets[arc] = numbers[targets[arc]];
  }
  // Finding all slots before writing to them lets the cache misses overlap.
  for (let arc = 0; arc < count; arc++) {
    if (sources[arc] === targets[arc]) continue;
    const outgoing = cursors[2 * sources[arc]];
    const incoming = cursors[2 * targets[arc] + 1];
    cursors[2 * sources[arc]] = outgoing + 1;
    cursors[2 * targets[arc] + 1] = incoming + 1;
    slots[2 * arc] = outgoing;
    slots[2 * arc + 1] = incoming;
  }
  for (let arc = 0; arc < count; arc++) {
    const weight = changetype<usize>(weights) === 0 ? 1.0 : weights[arc];
    if (sources[arc] === targets[arc]) {
      annealer.loopCost += weight;
      continue;
    }
    links[slots[2 * arc]] = <i32>annealer.positions.addressOf(targets[arc]);
    links[slots[2 * arc + 1]] = <i32>annealer.positions.addressOf(sources[arc]) + 1;
    if (changetype<usize>(weights) === 0) continue;
    let scaled = <f32>min(weight / unit, 1e30);
    if (weight === f64.POSITIVE_INFINITY) {
      scaled = f32.POSITIVE_INFINITY;
      annealer.hasProtected = 1;
    } else if (weight > 0xffffff || floor(weight) !== weight) annealer.exact = 0;
    slotWeights[slots[2 * arc]] = scaled;
    slotWeights[slots[2 * arc + 1]] = -scaled;
  }
}

/** Takes the room for rounds. The nodes start in the order of their numbers. */
export function finishRows(stretchCount: i32, memberCount: i32): void {
  const annealer = state();
  const nodeCount = annealer.nodeCount;
  const rows = annealer.rows;
  const weights = annealer.weights;
  let mostSlots = 0;
  for (let node = 0; node < nodeCount; node++) {
    let squares: f64 = 0;
    for (let slot = rows[2 * node], end = rows[2 * node + 2]; slot < end; slot++) {
      const weight = <f64>weights[slot];
      if (abs(weight) <= f32.MAX_VALUE) squares += weight * weight;
    }
    annealer.strengths[node] = <f32>sqrt(squares);
    annealer.order[node] = node;
    mostSlots = max(mostSlots, rows[2 * node + 2] - rows[2 * node]);
  }
  annealer.chunks = records<Chunk>(MAX_CHUNKS);
  annealer.stretches = records<Stretch>(stretchCount);
  annealer.scratch = records<Scratch>(memberCount);
  annealer.freedRoom = 2 * (nodeCount / (4 * stretchCount) + 1024);
  annealer.moves = records<Move>(nodeCount);
  for (let i = 0; i < stretchCount; i++) annealer.stretches[i].freed = list<i32>(annealer.freedRoom + 2);
  for (let member = 0; member < memberCount; member++) {
    const scratch = annealer.scratch[member];
    scratch.waiters = records<Waiter>(nodeCount);
    scratch.nodes = list<i32>(nodeCount + 1);
    scratch.stack = list<i32>(nodeCount + 1);
    scratch.edges = list<i32>(mostSlots);
    scratch.choices = list<i32>(mostSlots + 32);
    scratch.train = list<i32>(MAX_TRAIN + 1);
    scratch.trainPlaces = zeros<u8>(annealer.hasProtected ? nodeCount : 0);
  }
}

/** Writes the weights of evenly spread feedback arcs, other than those of weight 0, and counts them. */
export function sampleCut(sample: Floats, room: i32): i32 {
  const annealer = state();
  const rows = annealer.rows;
  const positions = annealer.positions;
  let cutCount = 0;
  for (let node = 0; node < annealer.nodeCount; node++) cutCount += annealer.cutCounts[2 * node];
  const stride = cutCount / room + 1;
  let count = 0;
  for (let node = 0, untilNext = 0; node < annealer.nodeCount; node++) {
    if (untilNext >= annealer.cutCounts[2 * node]) {
      untilNext -= annealer.cutCounts[2 * node];
      continue;
    }
    for (let slot = rows[2 * node]; slot < rows[2 * node + 1]; slot++) {
      if (load<i32>(annealer.links[slot]) > positions[node] || untilNext-- > 0) continue;
      untilNext = stride - 1;
      if (annealer.weights[slot] > 0) sample[count++] = annealer.weights[slot];
    }
  }
  return count;
}
