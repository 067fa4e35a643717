// The tuned annealer's inner loops. test/reference-kernel.ts is the same in plain TypeScript.
//
// Invariant: an arc is kept exactly if its source's position is below its target's, and `cutCounts` and `cost` agree
// with the positions. `propose` and `sort` only read that state and write a message, so threads can share them out;
// `commit` and `adopt` apply the messages.
//
// Layout. Row 2v lists node v's outgoing arcs and row 2v + 1 its incoming arcs, as slots `rows[r] .. rows[r + 1] - 1`.
// A slot's link is the address of the neighbour's record, plus 1 in an incoming row. Its weight is negative there.
// A record holds a position and, during a sort, the number of kept arcs that the node still waits for.
// A neighbour's "edge" is its position plus that 1: moving up across an edge always adds the slot's signed weight.
import { add, below, fitMemory, get, nextRandom, resetMemory, scramble, set, take } from "./memory";

const WAITING: usize = 4;
/** A node that made a move without gain may not turn back for this many rounds, except for a gain. */
const TENURE = 4;
/** A node with more feedback arcs than this tries the nearest ones and a few of the rest. */
const NEAREST = 6;

export let sources: usize = 0;
export let targets: usize = 0;
export let weights: usize = 0;
export let order: usize = 0;
/** For each node, twice the last round in which it may not turn back, plus 1 if it moved up. */
export let lastMoves: usize = 0;
export let rows: usize = 0;
export let outbox: usize = 0;
export let inbox: usize = 0;
export let cost: f64 = 0;
export let tried: f64 = 0;
export let accepted: f64 = 0;

let nodeCount: i32 = 0;
let arcCount: i32 = 0;
let spacing: i32 = 0;
let links: usize = 0;
let linkWeights: usize = 0;
let records: usize = 0;
/** The number of feedback arcs in each row. */
let cutCounts: usize = 0;
/** For each node, the root of the summed squares of its finite weights: the scale of the barriers that it faces. */
let strengths: usize = 0;
let stack: usize = 0;
let members: usize = 0;
let edges: usize = 0;
let choices: usize = 0;

export function reserve(nodes: i32, arcs: i32, messageWords: i32): bool {
  nodeCount = nodes;
  arcCount = arcs;
  spacing = (1 << 30) / nodes;
  resetMemory();
  records = take(2 * nodes);
  rows = take(2 * nodes + 1);
  cutCounts = take(2 * nodes);
  lastMoves = take(nodes);
  order = take(nodes);
  strengths = take(nodes);
  stack = take(nodes);
  members = take(nodes);
  edges = take(arcs);
  choices = take(arcs + 32);
  links = take(2 * arcs);
  linkWeights = take(2 * arcs);
  outbox = take(messageWords);
  inbox = take(messageWords);
  sources = take(arcs);
  targets = take(arcs);
  weights = take(arcs);
  return fitMemory();
}

function recordOf(node: i32): usize {
  return records + ((<usize>node) << 3);
}

function nodeOf(record: usize): i32 {
  return <i32>((record - records) >> 3);
}

function takeSlot(row: i32): i32 {
  add(rows, row, -1);
  return get(rows, row);
}

/** Builds the rows from `sources`, `targets` and `weights`. There are no self-loops. */
export function build(): void {
  memory.fill(rows, 0, 8 * <usize>nodeCount + 4);
  memory.fill(lastMoves, 0xff, 4 * <usize>nodeCount);
  for (let arc = 0; arc < arcCount; arc++) {
    add(rows, 2 * get(sources, arc), 1);
    add(rows, 2 * get(targets, arc) + 1, 1);
  }
  for (let row = 0; row < 2 * nodeCount; row++) add(rows, row + 1, get(rows, row));
  // Finding all slots before writing to them lets the cache misses overlap.
  for (let arc = arcCount - 1; arc >= 0; arc--) {
    set(outbox, 2 * arc, takeSlot(2 * get(sources, arc)));
    set(outbox, 2 * arc + 1, takeSlot(2 * get(targets, arc) + 1));
  }
  for (let arc = 0; arc < arcCount; arc++) {
    const outSlot = get(outbox, 2 * arc);
    const inSlot = get(outbox, 2 * arc + 1);
    set(links, outSlot, <i32>recordOf(get(targets, arc)));
    set(links, inSlot, <i32>recordOf(get(sources, arc)) + 1);
    set(linkWeights, outSlot, get(weights, arc));
    set(linkWeights, inSlot, get(weights, arc) ^ i32.MIN_VALUE);
  }
  for (let node = 0; node < nodeCount; node++) {
    let squares: f64 = 0;
    for (let slot = get(rows, 2 * node); slot < get(rows, 2 * node + 2); slot++) {
      const weight = <f64>reinterpret<f32>(get(linkWeights, slot));
      if (abs(weight) <= f32.MAX_VALUE) squares += weight * weight;
    }
    set(strengths, node, reinterpret<i32>(<f32>sqrt(squares)));
    set(order, node, node);
  }
  tried = accepted = 0;
}

/** Spaces the nodes evenly along `order`. */
export function place(): void {
  const from = order;
  const step = spacing;
  for (let rank = 0, count = nodeCount; rank < count; rank++) store<i32>(recordOf(get(from, rank)), rank * step);
}

/** Counts the feedback arcs afresh. */
export function recount(): void {
  memory.fill(cutCounts, 0, 8 * <usize>nodeCount);
  let total: f64 = 0;
  for (let arc = 0; arc < arcCount; arc++) {
    const source = get(sources, arc);
    const target = get(targets, arc);
    if (load<i32>(recordOf(source)) < load<i32>(recordOf(target))) continue;
    add(cutCounts, 2 * source, 1);
    add(cutCounts, 2 * target + 1, 1);
    total += reinterpret<f32>(get(weights, arc));
  }
  cost = total;
}

/** Fills `edges` for a node's slots and `choices` with the edges of its feedback arcs, and counts the latter. */
function gather(row: usize, bytes: usize, position: i32, into: usize, list: usize): i32 {
  let count = 0;
  for (let at: usize = 0; at < bytes; at += 4) {
    const link = load<i32>(row + at);
    const incoming = link & 1;
    const edge = load<i32>(link - incoming) + incoming;
    store<i32>(into + at, edge);
    set(list, count, edge);
    count += <i32>(edge <= position) ^ incoming;
  }
  v128.store(into + bytes, i32x4.splat(i32.MAX_VALUE));
  return count;
}

function crossed(four: v128, from: v128, to: v128): v128 {
  return v128.xor(i32x4.gt_s(four, from), i32x4.gt_s(four, to));
}

/** The change in cost if the gathered node moves to `goal`. */
function changeOf(gathered: usize, rowWeights: usize, bytes: usize, position: i32, goal: i32): f32 {
  const from = i32x4.splat(position);
  const to = i32x4.splat(goal);
  let sum = f32x4.splat(0);
  for (let at: usize = 0; at < bytes; at += 16) {
    sum = f32x4.add(
      sum,
      v128.and(inline.always(crossed(v128.load(gathered + at), from, to)), v128.load(rowWeights + at)),
    );
  }
  sum = f32x4.add(sum, v128.shuffle<f32>(sum, sum, 2, 3, 0, 1));
  return (f32x4.extract_lane(sum, 0) + f32x4.extract_lane(sum, 1)) * <f32>(((goal - position) >> 31) | 1);
}

/** Narrows `choices` around the position by random pivots, and keeps the pivots too. Returns the new count. */
function thinChoices(total: i32, position: i32, seed: u32): i32 {
  const list = choices;
  let count = total;
  let pivots = 0;
  for (let bits = seed; count > NEAREST && pivots < 32; pivots++) {
    bits = nextRandom(bits);
    const pivot = get(list, below(bits, count));
    const reach = abs(pivot - position);
    let nearer = 0;
    for (let i = 0; i < count; i++) {
      const edge = get(list, i);
      set(list, nearer, edge);
      nearer += <i32>(abs(edge - position) < reach);
    }
    count = nearer;
    set(list, total + pivots, pivot);
  }
  count = min(count, NEAREST);
  for (let i = 0; i < pivots; i++) set(list, count + i, get(list, total + i));
  return count + pivots;
}

/**
 * Lets each node from `first` to before `end` try to jump just across the far end of one of its feedback arcs.
 * A node's temperature is `temperature`, or `perStrength` times its strength if that is higher.
 * Writes (node, goal, change) to the outbox for each jump that passes the Metropolis test, and returns the words.
 */
export function propose(first: i32, end: i32, temperature: f32, perStrength: f32, round: i32, seed: u32): i32 {
  const active = members;
  let activeCount = 0;
  for (let node = first, counts = cutCounts; node < end; node++) {
    set(active, activeCount, node);
    activeCount += <i32>(load<i64>(counts + ((<usize>node) << 3)) !== 0);
  }
  const jitter = max(4, spacing / 100);
  const gathered = edges;
  const list = choices;
  let words = 0;
  let tries = 0;
  for (let i = 0; i < activeCount; i++) {
    const node = get(active, i);
    const position = load<i32>(recordOf(node));
    const start = (<usize>get(rows, 2 * node)) << 2;
    const bytes = ((<usize>get(rows, 2 * node + 2)) << 2) - start;
    let count = inline.always(gather(links + start, bytes, position, gathered, list));
    let bits = inline.always(scramble(seed + <u32>node));
    if (count > NEAREST) count = thinChoices(count, position, ~bits);
    // The bits of a float are nearly its logarithm.
    const own = perStrength * reinterpret<f32>(get(strengths, node));
    const scale = select(own, temperature, own > temperature) * <f32>(Math.LN2 / <f64>(1 << 23));
    const lastMove = get(lastMoves, node);
    const barred = select(~lastMove & 1, -1, lastMove >> 1 >= round);
    let choice = below(bits, count);
    for (let left = count; left > 0; left--) {
      const edge = get(list, choice);
      choice = select(0, choice + 1, choice + 1 === count);
      bits = nextRandom(bits);
      const offset = below(bits << 16, jitter);
      const up = <i32>(edge > position);
      const goal = select(edge + offset, edge - 1 - offset, up);
      const change = inline.always(changeOf(gathered, linkWeights + start, bytes, position, goal));
      const allowance = scale * <f32>((158 << 23) - reinterpret<i32>(<f32>(<i32>(bits >> 1))));
      tries++;
      if (change >= allowance * <f32>(up !== barred)) continue;
      set(outbox, words, node);
      set(outbox, words + 1, goal);
      set(outbox, words + 2, reinterpret<i32>(change));
      words += 3;
      break;
    }
  }
  tried += tries;
  return words;
}

/** Makes the proposed moves in turn, except those that an earlier one has made dearer. */
export function commit(message: usize, words: i32, round: i32): void {
  const gathered = edges;
  for (let word = 0; word < words; word += 3) {
    const node = get(message, word);
    const goal = get(message, word + 1);
    const position = load<i32>(recordOf(node));
    const start = (<usize>get(rows, 2 * node)) << 2;
    const bytes = ((<usize>get(rows, 2 * node + 2)) << 2) - start;
    inline.always(gather(links + start, bytes, position, gathered, choices));
    const change = inline.always(changeOf(gathered, linkWeights + start, bytes, position, goal));
    if (change > reinterpret<f32>(get(message, word + 2))) continue;
    const direction = ((goal - position) >> 31) | 1;
    for (let at: usize = 0; at < bytes; at += 16) {
      let lanes = i32x4.bitmask(crossed(v128.load(gathered + at), i32x4.splat(position), i32x4.splat(goal)));
      for (; lanes !== 0; lanes &= lanes - 1) {
        const slot = <i32>((start + at) >> 2) + ctz(lanes);
        const incoming = get(links, slot) & 1;
        inline.always(toggle(2 * node + incoming, slot, direction * (1 - 2 * incoming)));
      }
    }
    store<i32>(recordOf(node), goal);
    set(lastMoves, node, select(-1, 2 * (round + TENURE) + <i32>(direction > 0), change < 0));
    accepted++;
  }
}

/** Books the arc in a slot as newly cut (`step` 1) or newly kept (-1). */
function toggle(row: i32, slot: i32, step: i32): void {
  add(cutCounts, row, step);
  add(cutCounts, 2 * nodeOf(<usize>get(links, slot)) + (~row & 1), step);
  cost += <f64>abs(reinterpret<f32>(get(linkWeights, slot))) * step;
}

/**
 * Sorts the stretch of ranks from `firstRank` to before `endRank` along the kept arcs, depth first, from the sources or
 * from the sinks. Writes the number of nodes, their new order, and (row, slot) for feedback arcs that now point
 * forward. Returns the words.
 */
export function sort(firstRank: i32, endRank: i32, fromSinks: i32, seed: u32): i32 {
  const low = select(i32.MIN_VALUE, firstRank * spacing, firstRank === 0);
  const high = select(i32.MAX_VALUE, endRank * spacing, endRank === nodeCount);
  const base = records;
  const pending = stack;
  const list = members;
  let size = 0;
  for (let node = 0, count = nodeCount; node < count; node++) {
    const position = load<i32>(base + ((<usize>node) << 3));
    store<i32>(base + ((<usize>node) << 3), -1, WAITING);
    set(list, size, node);
    size += <i32>(position >= low) & <i32>(position < high);
  }

  const sign = 1 - 2 * fromSinks;
  const behind = 1 - fromSinks;
  const bound = select(1 - high, low, fromSinks);
  const atEnd = select(endRank === nodeCount, firstRank === 0, fromSinks);
  let height = 0;
  for (let i = 0; i < size; i++) {
    const node = get(list, i);
    const row = 2 * node + behind;
    const end = get(rows, row + 1);
    let waiting = end - get(rows, row) - get(cutCounts, row);
    // Kept arcs from before the stretch hold nothing back.
    if (!atEnd) {
      for (let slot = get(rows, row); slot < end; slot++)
        waiting -= <i32>(sign * load<i32>(get(links, slot) - behind) < bound);
    }
    store<i32>(base + ((<usize>node) << 3), waiting, WAITING);
    set(pending, height, node);
    height += <i32>(waiting === 0);
  }
  let bits = seed;
  for (let last = height - 1; last > 0; last--) {
    bits = nextRandom(bits);
    inline.always(swap(pending, last, below(bits, last + 1)));
  }

  set(outbox, 0, size);
  let words = 1 + size;
  for (let rank = 1 + fromSinks * (size - 1); height > 0; rank += sign) {
    const node = get(pending, --height);
    set(outbox, rank, node);
    const position = sign * load<i32>(base + ((<usize>node) << 3));
    store<i32>(base + ((<usize>node) << 3), -1, WAITING);
    const row = 2 * node + fromSinks;
    const end = get(rows, row + 1);
    const oldHeight = height;
    // Released nodes are noted in a mask and pushed afterwards, which keeps the stack out of the inner loop.
    for (let first = get(rows, row); first < end; first += 32) {
      const stop = min(end, first + 32);
      let released = 0;
      for (let slot = first; slot < stop; slot++) {
        const record = <usize>(get(links, slot) - fromSinks);
        const kept = <i32>(position < sign * load<i32>(record));
        const waiting = load<i32>(record, WAITING);
        store<i32>(record, waiting - kept, WAITING);
        released |= (kept & <i32>(waiting === 1)) << (slot - first);
        if ((-kept | waiting) < 0) continue;
        set(outbox, words++, row);
        set(outbox, words++, slot);
      }
      for (; released !== 0; released &= released - 1)
        set(pending, height++, nodeOf(<usize>get(links, first + ctz(released))));
    }
    // A random one of the nodes just released goes first.
    bits = nextRandom(bits);
    if (height - oldHeight > 1) inline.always(swap(pending, height - 1, oldHeight + below(bits, height - oldHeight)));
  }
  return words;
}

function swap(array: usize, a: i32, b: i32): void {
  const value = get(array, a);
  set(array, a, get(array, b));
  set(array, b, value);
}

/** Takes a sorted stretch into `order` at `rank`, and returns the rank after it. `place` follows the last stretch. */
export function adopt(message: usize, words: i32, rank: i32): i32 {
  const size = get(message, 0);
  memory.copy(order + ((<usize>rank) << 2), message + 4, (<usize>size) << 2);
  for (let word = 1 + size; word < words; word += 2) toggle(get(message, word), get(message, word + 1), -1);
  return rank + size;
}
