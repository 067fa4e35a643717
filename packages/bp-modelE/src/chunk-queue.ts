// Shares a sweep between threads. The sweep is cut into chunks, which threads claim in order. A chunk starts only when
// every chunk of the earlier phases is done, so the result does not depend on who takes which.
import type { Update } from "./kernel.js";

// Counters that different threads write sit on different cache lines.
const UNCLAIMED = 0;
const COUNT = 1;
const DONE = 16;
const CLOSED = -1;
const FAILED = 2 ** 30;
/** A chunk is usually about to finish, so a thread polls this often before it sleeps. */
const POLLS = 5000;

export interface ChunkQueue {
  readonly counters: Int32Array;
  /** Chunk c holds the visits `bounds[c] .. bounds[c + 1] - 1`. */
  readonly bounds: Int32Array;
  /** The first chunk of each chunk's phase. */
  readonly phaseStarts: Int32Array;
  readonly changes: Float64Array;
}

export function createQueue(visitCount: number): ChunkQueue {
  const shared = (bytes: number) => new SharedArrayBuffer(bytes);
  return {
    counters: new Int32Array(shared(8 * DONE)),
    bounds: new Int32Array(shared(4 * (visitCount + 1))),
    phaseStarts: new Int32Array(shared(4 * visitCount)),
    changes: new Float64Array(shared(8 * visitCount)),
  };
}

/** Cuts the phases into chunks of about `chunkSlots` slots, and returns their number. */
export function planChunks(queue: ChunkQueue, starts: Int32Array, phaseEnds: ArrayLike<number>, chunkSlots: number) {
  let count = 0;
  for (let phase = 0, visit = 0; phase < phaseEnds.length; phase++) {
    for (const phaseStart = count; visit < phaseEnds[phase]; ) {
      const enough = starts[visit] + chunkSlots;
      while (visit < phaseEnds[phase] && starts[visit] < enough) visit++;
      queue.phaseStarts[count] = phaseStart;
      queue.bounds[++count] = visit;
    }
  }
  return count;
}

/** Offers the planned chunks to the helpers, works on them too, and returns the largest change when all are done. */
export function lead(queue: ChunkQueue, count: number, update: Update): number {
  const { counters, changes } = queue;
  Atomics.store(counters, DONE, 0);
  Atomics.store(counters, COUNT, count);
  Atomics.store(counters, UNCLAIMED, count);
  Atomics.notify(counters, UNCLAIMED);
  takeChunks(queue, update);
  waitUntilDone(counters, count);
  if (Atomics.load(counters, DONE) >= FAILED) throw new Error("A thread failed during belief propagation.");
  return changes.subarray(0, count).reduce((most, change) => Math.max(most, change), 0);
}

/** Works on each sweep that is offered, until the queue is closed. */
export function help(queue: ChunkQueue, update: Update): void {
  while (Atomics.load(queue.counters, UNCLAIMED) !== CLOSED) {
    takeChunks(queue, update);
    Atomics.wait(queue.counters, UNCLAIMED, 0);
  }
}

export function closeQueue({ counters }: ChunkQueue): void {
  Atomics.store(counters, UNCLAIMED, CLOSED);
  Atomics.notify(counters, UNCLAIMED);
}

function takeChunks({ counters, bounds, phaseStarts, changes }: ChunkQueue, update: Update): void {
  for (let left = Atomics.load(counters, UNCLAIMED); left > 0; left = Atomics.load(counters, UNCLAIMED)) {
    if (Atomics.compareExchange(counters, UNCLAIMED, left, left - 1) !== left) continue;
    const chunk = Atomics.load(counters, COUNT) - left;
    waitUntilDone(counters, phaseStarts[chunk]);
    try {
      changes[chunk] = update(bounds[chunk], bounds[chunk + 1]);
      Atomics.add(counters, DONE, 1);
    } catch (error) {
      Atomics.or(counters, DONE, FAILED);
      throw error;
    } finally {
      Atomics.notify(counters, DONE);
    }
  }
}

function waitUntilDone(counters: Int32Array, chunks: number): void {
  for (let polls = 0, done = Atomics.load(counters, DONE); done < chunks; done = Atomics.load(counters, DONE)) {
    if (++polls > POLLS) Atomics.wait(counters, DONE, done);
  }
}
