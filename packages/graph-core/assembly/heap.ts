import { Doubles, Ints, list, records } from "./arena";

/** A binary heap of whole numbers, by a key that is given with each. */
@unmanaged
export class Heap {
  items: Ints;
  keys: Doubles;
  size: i32;

  static create(capacity: i32): Heap {
    const heap = records<Heap>(1)[0];
    heap.items = list<i32>(capacity + 1);
    heap.keys = list<f64>(capacity + 1);
    heap.size = 0;
    return heap;
  }

  @inline
  get leastKey(): f64 {
    return this.size > 0 ? this.keys[0] : f64.POSITIVE_INFINITY;
  }

  @inline
  push(item: i32, key: f64): void {
    const items = this.items;
    const keys = this.keys;
    let at = this.size++;
    for (; at > 0 && keys[(at - 1) >> 1] > key; at = (at - 1) >> 1) {
      items[at] = items[(at - 1) >> 1];
      keys[at] = keys[(at - 1) >> 1];
    }
    items[at] = item;
    keys[at] = key;
  }

  @inline
  pop(): i32 {
    const items = this.items;
    const keys = this.keys;
    const least = items[0];
    const size = --this.size;
    const key = keys[size];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      child += <i32>(keys[child + 1] < keys[child]);
      if (keys[child] >= key) break;
      items[at] = items[child];
      keys[at] = keys[child];
      at = child;
    }
    items[at] = items[size];
    keys[at] = key;
    return least;
  }
}
