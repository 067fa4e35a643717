// Counting sorts. Group `key` fills the slots `starts[key] .. starts[key + 1] - 1`, and its items keep their order.
import { Bytes, Ints, list, mark, release, zeros } from "./arena";

/** Finding a block's slots before writing to them lets the cache misses overlap. */
const BLOCK = 1024;

/**
 * Puts `values[item]`, or the item itself if `values` is none, into the group `keys[item]` of `slots`. Items with 1 in
 * `skipped`, which may be none, are left out. Returns `starts`.
 */
export function group(keyCount: i32, count: i32, keys: Ints, values: Ints, skipped: Bytes, slots: Ints): Ints {
  const starts = zeros<i32>(keyCount + 1);
  const skips = changetype<usize>(skipped) !== 0;
  const hasValues = changetype<usize>(values) !== 0;
  for (let item = 0; item < count; item++) starts[keys[item]] += skips ? 1 - <i32>skipped[item] : 1;
  for (let key = 0; key < keyCount; key++) starts[key + 1] += starts[key];
  const top = mark();
  const places = list<i32>(BLOCK);
  for (let end = count; end > 0; end -= BLOCK) {
    const first = max(0, end - BLOCK);
    for (let item = end - 1; item >= first; item--) {
      const key = keys[item];
      const stays = skips ? 1 - <i32>skipped[item] : 1;
      const place = starts[key] - stays;
      starts[key] = place;
      places[item - first] = place | (stays - 1);
    }
    for (let item = first; item < end; item++) {
      const place = places[item - first];
      if (place >= 0) slots[place] = hasValues ? values[item] : item;
    }
  }
  release(top);
  return starts;
}
