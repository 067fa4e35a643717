/** A set of pairs of nodes, by linear probing. A slot holds `first * nodeCount + second`, or 0 when empty. */
export class PairSet {
  private readonly slots: Float64Array;
  private readonly mask: number;

  /** Unless `ordered`, (a, b) and (b, a) are one pair. */
  constructor(
    private readonly nodeCount: number,
    capacity: number,
    private readonly ordered = false,
  ) {
    this.slots = new Float64Array(2 ** Math.ceil(Math.log2(1.5 * capacity + 4)));
    this.mask = this.slots.length - 1;
  }

  /** Adds the pair unless it is a self-loop or present, and returns whether it did. */
  add(first: number, second: number): boolean {
    if (first === second) return false;
    const key = this.keyOf(first, second);
    const slot = this.find(key);
    if (this.slots[slot] === key) return false;
    this.slots[slot] = key;
    return true;
  }

  has(first: number, second: number): boolean {
    return first !== second && this.slots[this.find(this.keyOf(first, second))] !== 0;
  }

  delete(first: number, second: number): void {
    const { slots, mask } = this;
    let gap = this.find(this.keyOf(first, second));
    for (let slot = (gap + 1) & mask; slots[slot] !== 0; slot = (slot + 1) & mask) {
      if (((slot - this.homeOf(slots[slot])) & mask) < ((slot - gap) & mask)) continue;
      slots[gap] = slots[slot];
      gap = slot;
    }
    slots[gap] = 0;
  }

  private keyOf(first: number, second: number): number {
    return this.ordered || first < second ? first * this.nodeCount + second : second * this.nodeCount + first;
  }

  private homeOf(key: number): number {
    const bits = Math.imul((key | 0) ^ Math.imul(key / 2 ** 32, 0x85ebca6b), 0x9e3779b1);
    return (bits ^ (bits >>> 15)) & this.mask;
  }

  private find(key: number): number {
    const { slots, mask } = this;
    let slot = this.homeOf(key);
    while (slots[slot] !== 0 && slots[slot] !== key) slot = (slot + 1) & mask;
    return slot;
  }
}
