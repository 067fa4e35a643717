// Cycles with amounts, one after another in memory: a header, and then the arcs in turn.
import { Ints, list, records, take } from "../../../graph-core/assembly/arena";
import { scramble } from "../../../graph-core/assembly/random";

@unmanaged
export class Cycle {
  amount: f64;
  /** Its amount in the packing that is being repaired, and in the best so far. */
  trial: f64;
  best: f64;
  length: i32;
  hash: u32;

  @inline
  get arcs(): Ints {
    return changetype<Ints>(changetype<usize>(this) + offsetof<Cycle>());
  }

  @inline
  get next(): Cycle {
    return changetype<Cycle>(this.arcs.addressOf((this.length + 1) & ~1));
  }
}

@unmanaged
export class Pool {
  first: Cycle;
  end: Cycle;
  limit: usize;
  count: i32;
  /** The hashes of the cycles, by open addressing. A collision hides a cycle, which cannot raise a bound. */
  table: Ints;
  tableSize: i32;
  maxTableSize: i32;

  static create(maxTableSize: i32, bytes: u32): Pool {
    const pool = records<Pool>(1)[0];
    pool.table = list<i32>(maxTableSize);
    pool.maxTableSize = maxTableSize;
    pool.first = pool.end = changetype<Cycle>(take(bytes, 1));
    pool.limit = changetype<usize>(pool.first) + bytes;
    pool.count = 0;
    pool.index();
    return pool;
  }

  /** In words, which is also what a pass over it costs. */
  get size(): f64 {
    return <f64>((changetype<usize>(this.end) - changetype<usize>(this.first)) >> 2) - 6.0 * this.count;
  }

  /** Returns the new cycle, or `end` if it is there already or the pool is full. */
  add(arcs: Ints, length: i32): Cycle {
    const cycle = this.end;
    const fits = this.limit - changetype<usize>(cycle) >= offsetof<Cycle>() + 4 * <usize>length + 4;
    if (!fits || 2 * this.count >= this.maxTableSize) return cycle;
    let hash: u32 = 0;
    for (let i = 0; i < length; i++) hash += scramble(scramble(arcs[i] + 1));
    if (2 * this.count >= this.tableSize) this.index();
    if (!this.enter(hash | 1)) return cycle;
    cycle.amount = cycle.trial = cycle.best = 0;
    cycle.length = length;
    cycle.hash = hash | 1;
    for (let i = 0; i < length; i++) cycle.arcs[i] = arcs[i];
    this.end = cycle.next;
    this.count++;
    return cycle;
  }

  /** Fills the table afresh, at a size that leaves room to grow. */
  index(): void {
    this.tableSize = min(this.maxTableSize, 1 << (34 - clz(this.count + 16)));
    this.table.fill(this.tableSize, 0);
    for (let cycle = this.first; cycle !== this.end; cycle = cycle.next) this.enter(cycle.hash);
  }

  private enter(hash: u32): bool {
    const mask = this.tableSize - 1;
    let place = <i32>(hash >> 1) & mask;
    for (; this.table[place] !== 0; place = (place + 1) & mask) if (this.table[place] === <i32>hash) return false;
    this.table[place] = hash;
    return true;
  }
}
