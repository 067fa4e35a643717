// A first packing along an order. In a tight packing each cycle holds just one feedback arc, so each feedback arc, the
// shortest first, is closed by paths of kept arcs while it has room. A pass allows paths of a given length.
//
// Arcs are searched in batches against the same packing, and the finds are then taken in turn, if they still have room.
import { Ints, list, mark, none, records, release } from "../../../graph-core/assembly/arena";
import { group } from "../../../graph-core/assembly/grouping";
import { CUT_SHORT, firstOfJob, NO_PATH, OUTBOX_FULL, searchPath } from "./paths";
import { Link, MAX_JOBS, Packer, Row, Rows, state } from "./state";

/** A batch has one feedback arc for so many arcs of the graph. In a larger one, too many finds would collide. */
const ARCS_PER_SEARCH = 1000;
const SEARCHES_PER_JOB = 32;
const MAX_BATCH = MAX_JOBS * SEARCHES_PER_JOB;

/** This pass reads `open` at `next`, and writes those that stay open at `stayed`. */
let next = 0;
let stayed = 0;
let passEnd = 0;

function openRows(packer: Packer, forward: bool, count: i32): Rows {
  const side = records<Rows>(1)[0];
  side.rows = records<Row>(packer.nodeCount);
  side.links = records<Link>(count + 1);
  const starts = forward ? packer.outStarts : packer.inStarts;
  let length = 0;
  for (let node = 0; node < packer.nodeCount; node++) {
    side.rows[node].start = length;
    for (let i = 0; i < starts[node + 1] - starts[node]; i++) {
      const slot = forward ? starts[node] + i : starts[node + 1] - 1 - i;
      const neighbour = forward ? packer.targets[slot] : packer.inLinks[slot].node;
      side.links[length].node = neighbour;
      side.links[length].arc = forward ? slot : packer.inLinks[slot].arc;
      const isOpen = !packer.full[side.links[length].arc];
      length += <i32>isOpen & (<i32>(forward ? neighbour > node : neighbour < node) | <i32>!packer.strict);
    }
    side.rows[node].end = length;
    side.rows[node].fullCount = 0;
  }
  return side;
}

/** With `strict`, a cycle holds one feedback arc. It may be called again, and goes on from the packing as it is. */
export function beginGreedy(strict: bool): void {
  const packer = state();
  if (packer.greedyStart !== 0) release(packer.greedyStart);
  packer.strict = strict;
  const arcCount = packer.arcCount;
  let count = 0;
  for (let arc = 0; arc < arcCount; arc++) count += <i32>(packer.sources[arc] > packer.targets[arc]);
  packer.greedyStart = mark();
  packer.open = list<i32>(count);
  packer.openCount = count;
  const top = mark();
  const arcs = list<i32>(count + 1);
  const spans = list<i32>(count + 1);
  for (let arc = 0, i = 0; arc < arcCount; arc++) {
    arcs[i] = arc;
    spans[i] = packer.sources[arc] - packer.targets[arc];
    i += <i32>(spans[i] > 0);
  }
  group(packer.nodeCount, count, spans, arcs, none<u8>(), packer.open);
  release(top);
  packer.batch = list<i32>(MAX_BATCH);
  packer.full = list<u8>(arcCount);
  for (let arc = 0; arc < arcCount; arc++) packer.full[arc] = <u8>!(packer.room[arc] > 0);
  packer.successors = openRows(packer, true, strict ? arcCount - count : arcCount);
  packer.predecessors = openRows(packer, false, strict ? arcCount - count : arcCount);
}

export function beginPass(maxLength: i32, patience: i32): void {
  const packer = state();
  packer.maxLength = maxLength;
  packer.patience = patience;
  packer.batchCount = next = stayed = 0;
  packer.cutShortCount = 0;
  passEnd = <i32>packer.openCount;
}

/** Tops up the batch, and returns its number of jobs: 0 at the end of the pass. */
export function planPaths(): i32 {
  const packer = state();
  const size = min(MAX_BATCH, 1 + packer.arcCount / ARCS_PER_SEARCH);
  for (; packer.batchCount < size && next < passEnd; next++) {
    if (!packer.full[packer.open[next]]) packer.batch[packer.batchCount++] = packer.open[next];
  }
  if (packer.batchCount === 0) packer.openCount = stayed;
  packer.jobCount = (packer.batchCount + SEARCHES_PER_JOB - 1) / SEARCHES_PER_JOB;
  return packer.jobCount;
}

/** Takes the finds of the batch. An arc that had one and still has room stays in the batch. */
export function commitPaths(): void {
  const packer = state();
  let again = 0;
  for (let job = 0; job < packer.jobCount; job++) {
    let words = packer.outboxes[job].words;
    packer.work += packer.outboxes[job].work;
    for (let i = firstOfJob(packer, job), end = firstOfJob(packer, job + 1); i < end; i++) {
      const arc = packer.batch[i];
      let length = words[0];
      let cycle = words.from(1);
      words = cycle.from(max(0, length));
      if (length === OUTBOX_FULL) {
        cycle = packer.scratch[0].cycle;
        length = searchPath(packer, packer.scratch[0], arc);
      }
      if (length > 0) {
        if (fill(packer, cycle, length) && !packer.full[arc]) packer.batch[again++] = arc;
      } else if (length !== NO_PATH) {
        packer.open[stayed++] = arc;
        packer.cutShortCount += <f64>(length === CUT_SHORT);
      }
    }
  }
  packer.batchCount = again;
}

/** Gives the cycle all the room that its arcs have left. False if the pool cannot take it. */
export function fill(packer: Packer, arcs: Ints, length: i32): bool {
  const room = packer.room;
  let amount = f64.POSITIVE_INFINITY;
  for (let i = 0; i < length; i++) amount = min(amount, room[arcs[i]]);
  if (!(amount > 0)) return true;
  const cycle = packer.pool.add(arcs, length);
  if (cycle === packer.pool.end) return false;
  cycle.amount = amount;
  packer.amount += amount;
  packer.work += 8 * length;
  for (let i = 0; i < length; i++) {
    const arc = arcs[i];
    room[arc] -= amount;
    if (room[arc] > 0) continue;
    packer.full[arc] = 1;
    if (packer.strict && packer.sources[arc] > packer.targets[arc]) continue;
    noteFull(packer, packer.successors, packer.sources[arc]);
    noteFull(packer, packer.predecessors, packer.targets[arc]);
  }
  return true;
}

/** Drops a row's full arcs once they are an eighth of it. */
function noteFull(packer: Packer, side: Rows, node: i32): void {
  const row = side.rows[node];
  if (8 * ++row.fullCount < row.end - row.start) return;
  const links = side.links;
  let end = row.start;
  for (let slot = row.start; slot < row.end; slot++) {
    const arc = links[slot].arc;
    links[end].node = links[slot].node;
    links[end].arc = arc;
    end += 1 - <i32>packer.full[arc];
  }
  packer.work += row.end - row.start;
  row.end = end;
  row.fullCount = 0;
}
