// New orders from two parents, by one of three crossovers.
import { below, nextRandom, scramble } from "../../../graph-core/assembly/random";
import { Dense, Member, Plan, Scratch, state } from "./state";

/** The length of a reordered stretch, as a share of the order. */
const SHORTEST_STRETCH = 0.15;
const LONGEST_STRETCH = 0.65;

/** How far the nodes stand from their places in the other order, in total. */
export function distance(one: i32, other: i32): i32 {
  const dense = state();
  const here = dense.members[one].places;
  const there = dense.members[other].places;
  let sums = i32x4.splat(0);
  for (let node = 0, size = dense.size; node < size; node += 8) {
    const apart = i16x8.abs(i16x8.sub(v128.load(here.addressOf(node)), v128.load(there.addressOf(node))));
    sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_u(apart));
  }
  sums = i32x4.add(sums, v128.shuffle<i32>(sums, sums, 2, 3, 0, 1));
  return i32x4.extract_lane(sums, 0) + i32x4.extract_lane(sums, 1);
}

export function breed(dense: Dense, plan: Plan, child: Member, scratch: Scratch): void {
  const size = dense.size;
  let bits = scramble(plan.seed + 1);
  if (plan.first < 0) return;
  const first = dense.members[plan.first];
  child.order.copy(first.order, size);
  if (plan.second < 0) {
    for (let last = size - 1; last > 0; last--) child.order.swap(last, below(scramble(bits + last), last + 1));
    return;
  }
  const second = dense.members[plan.second];
  const chosen = scratch.chosen;
  const kind = below(bits, 3);
  bits = nextRandom(bits);
  if (kind === 0) {
    // Every node keeps the place that it has in one parent or the other.
    chosen.fill(size, 0);
    for (let start = 0; start < size; start++) {
      const parent = scramble(bits + start) >> 31 ? first : second;
      for (let place = start; !chosen[place]; place = first.places[second.order[place]]) {
        chosen[place] = 1;
        child.order[place] = parent.order[place];
      }
    }
    return;
  }
  // A random half of the nodes, or those of one stretch, take the second parent's order among themselves.
  const length = <i32>(SHORTEST_STRETCH * size) + below(bits, <i32>((LONGEST_STRETCH - SHORTEST_STRETCH) * size) + 1);
  const start = below(nextRandom(bits), size - length + 1);
  for (let node = 0; node < size; node++) {
    chosen[node] =
      kind === 1 ? <u8>(scramble(bits + node) >> 31) : <u8>(<u32>(<i32>first.places[node] - start) < <u32>length);
  }
  for (let place = 0, next = 0; place < size; place++) {
    if (!chosen[child.order[place]]) continue;
    while (!chosen[second.order[next]]) next++;
    child.order[place] = second.order[next++];
  }
}
