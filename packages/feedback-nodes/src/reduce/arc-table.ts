export const OUT = 0;
export const IN = 1;
export type Side = typeof OUT | typeof IN;
export const SIDES: readonly Side[] = [OUT, IN];
export const NONE = -1;

/**
 * Distinct arcs that can be found, added and deleted in constant time. Arc `a` has the two links `2a + OUT` and
 * `2a + IN`, which lie in the doubly linked lists of its source and its target.
 */
export class ArcTable {
  /** The first link of each list, at `2 * node + side`. */
  readonly firsts: Int32Array;
  readonly degrees: Int32Array;
  size = 0;
  nexts: Int32Array;
  /** The node at the far end of each link. */
  ends: Int32Array;
  private previous: Int32Array;
  private buckets: Int32Array;
  /** The next arc in the same bucket, or in the list of free arcs. */
  private chain: Int32Array;
  private free = NONE;
  private used = 0;

  constructor(nodeCount: number, expectedArcs: number) {
    const capacity = expectedArcs + 16;
    this.firsts = new Int32Array(2 * nodeCount).fill(NONE);
    this.degrees = new Int32Array(2 * nodeCount);
    this.nexts = new Int32Array(2 * capacity);
    this.previous = new Int32Array(2 * capacity);
    this.ends = new Int32Array(2 * capacity);
    this.chain = new Int32Array(capacity);
    this.buckets = new Int32Array(2 ** Math.ceil(Math.log2(2 * capacity))).fill(NONE);
  }

  find(source: number, target: number): number {
    const { ends, chain } = this;
    let arc = this.buckets[this.bucketOf(source, target)];
    while (arc !== NONE && (ends[2 * arc + OUT] !== target || ends[2 * arc + IN] !== source)) arc = chain[arc];
    return arc;
  }

  /** The arc must be new. */
  add(source: number, target: number): number {
    this.size++;
    let arc = this.free;
    if (arc === NONE) arc = this.used++;
    else this.free = this.chain[arc];
    if (arc === this.chain.length) this.grow();
    const bucket = this.bucketOf(source, target);
    this.chain[arc] = this.buckets[bucket];
    this.buckets[bucket] = arc;
    this.link(2 * arc + OUT, 2 * source + OUT, target);
    this.link(2 * arc + IN, 2 * target + IN, source);
    return arc;
  }

  delete(arc: number): void {
    const { ends, chain, buckets } = this;
    const source = ends[2 * arc + IN];
    const target = ends[2 * arc + OUT];
    const bucket = this.bucketOf(source, target);
    let before = buckets[bucket];
    if (before === arc) buckets[bucket] = chain[arc];
    else {
      while (chain[before] !== arc) before = chain[before];
      chain[before] = chain[arc];
    }
    chain[arc] = this.free;
    this.free = arc;
    this.size--;
    this.unlink(2 * arc + OUT, 2 * source + OUT);
    this.unlink(2 * arc + IN, 2 * target + IN);
  }

  private bucketOf(source: number, target: number): number {
    const bits = Math.imul(source, 0x9e3779b1) ^ Math.imul(target, 0x85ebca6b);
    return (bits ^ (bits >>> 15)) & (this.buckets.length - 1);
  }

  private link(link: number, list: number, end: number): void {
    const first = this.firsts[list];
    this.ends[link] = end;
    this.nexts[link] = first;
    this.previous[link] = NONE;
    if (first !== NONE) this.previous[first] = link;
    this.firsts[list] = link;
    this.degrees[list]++;
  }

  private unlink(link: number, list: number): void {
    const { nexts, previous } = this;
    if (previous[link] === NONE) this.firsts[list] = nexts[link];
    else nexts[previous[link]] = nexts[link];
    if (nexts[link] !== NONE) previous[nexts[link]] = previous[link];
    this.degrees[list]--;
  }

  private grow(): void {
    const doubled = (old: Int32Array): Int32Array => {
      const room = new Int32Array(2 * old.length);
      room.set(old);
      return room;
    };
    this.nexts = doubled(this.nexts);
    this.previous = doubled(this.previous);
    this.ends = doubled(this.ends);
    this.chain = doubled(this.chain);
  }
}
