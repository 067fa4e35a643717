export let P1: i32 = 1000;
export let P2: i32 = 1;
export let P3: i32 = 0;
export let P4: i32 = 0;
export function tune(a: i32, b: i32, c: i32, d: i32): void {
  P1 = a;
  P2 = b;
  P3 = c;
  P4 = d;
}

const NODE: usize = 16;
const FEEDBACK: usize = 4;
const WAITING: usize = 12;

export let sources: usize = 0;
export let targets: usize = 0;
export let weights: usize = 0;
export let order: usize = 0;
export let bestOrder: usize = 0;
export let startCost: f64 = 0;
export let cost: f64 = 0;
export let bestCost: f64 = 0;
export let proposals: f64 = 0;
export let accepted: f64 = 0;
export let visits: f64 = 0;
export let gathered: f64 = 0;
export let scanned: f64 = 0;

let nodeCount: i32 = 0;
let arcCount: i32 = 0;
let size: i32 = 0;
let spacing: i32 = 0;
let jitter: u64 = 0;
let rankOf: usize = 0;
let inside: usize = 0;
let rows: usize = 0;
let links: usize = 0;
let linkWeights: usize = 0;
let nodes: usize = 0;
let stack: usize = 0;
let list: usize = 0;
let seen: usize = 0;
let choices: usize = 0;
export let stretch: usize = 0;
let top: usize = 0;
let state: u64 = 0;

function take(words: i32): usize {
  const start = top;
  top += (<usize>words * 4 + 47) & ~15;
  return start;
}

function get(array: usize, index: i32): i32 {
  return load<i32>(array + ((<usize>index) << 2));
}

function set(array: usize, index: i32, value: i32): void {
  store<i32>(array + ((<usize>index) << 2), value);
}

function nextRandom(): u64 {
  state += 0x9e3779b97f4a7c15;
  const mixed = (state ^ (state >> 32)) * 0xd6e8feb86659fd93;
  return mixed ^ (mixed >> 32);
}

function below(bits: u64, bound: u64): i32 {
  return <i32>(((bits & 0xffffffff) * bound) >> 32);
}

export function reserve(nodeTotal: i32, arcTotal: i32): bool {
  nodeCount = nodeTotal;
  arcCount = arcTotal;
  top = 1024;
  sources = take(arcTotal);
  targets = take(arcTotal);
  weights = take(arcTotal);
  inside = take(3 * arcTotal);
  links = take(2 * arcTotal);
  linkWeights = take(2 * arcTotal);
  order = take(nodeTotal);
  bestOrder = take(nodeTotal);
  stretch = take(nodeTotal);
  rankOf = take(nodeTotal);
  rows = take(2 * nodeTotal + 1);
  nodes = take(4 * nodeTotal);
  stack = take(nodeTotal);
  list = take(nodeTotal);
  seen = take(2 * nodeTotal);
  choices = take(2 * nodeTotal);
  const missing = <i32>(top >> 16) + 1 - memory.size();
  return missing <= 0 || memory.grow(missing) >= 0;
}

export function open(count: i32, seed: u32): void {
  size = count;
  state = <u64>seed * 0xd1342543de82ef95;
  spacing = (1 << 30) / count;
  jitter = <u64>max(4, spacing / 100);
  memory.fill(rankOf, 0xff, (<usize>nodeCount) << 2);
  memory.fill(rows, 0, ((<usize>count) << 3) + 4);
  memory.fill(nodes, 0, <usize>count * NODE);
  for (let i = 0; i < count; i++) {
    set(rankOf, get(order, i), i);
    set(stretch, i, i);
    store<i32>(nodes + <usize>i * NODE, i * spacing);
  }
  let end = inside;
  for (let arc = 0; arc < arcCount; arc++) {
    const source = get(rankOf, get(sources, arc));
    const target = get(rankOf, get(targets, arc));
    store<i32>(end, source);
    store<i32>(end, target, 4);
    store<i32>(end, get(weights, arc), 8);
    end += <usize>((source | target) >= 0) * 12;
  }
  for (let at = inside; at < end; at += 12) {
    const out = 2 * load<i32>(at);
    const into = 2 * load<i32>(at, 4) + 1;
    set(rows, out, get(rows, out) + 1);
    set(rows, into, get(rows, into) + 1);
  }
  for (let row = 0; row < 2 * count; row++) set(rows, row + 1, get(rows, row + 1) + get(rows, row));
  let total: f64 = 0;
  for (let at = inside; at < end; at += 12) {
    const source = load<i32>(at);
    const target = load<i32>(at, 4);
    const weight = load<f32>(at, 8);
    const outSlot = get(rows, 2 * source) - 1;
    const inSlot = get(rows, 2 * target + 1) - 1;
    set(rows, 2 * source, outSlot);
    set(rows, 2 * target + 1, inSlot);
    set(links, outSlot, <i32>nodes + (target << 4));
    set(links, inSlot, <i32>nodes + (source << 4) + 1);
    set(linkWeights, outSlot, reinterpret<i32>(weight));
    set(linkWeights, inSlot, reinterpret<i32>(-weight));
    if (source > target) {
      total += weight;
      add(nodes + <usize>source * NODE + FEEDBACK, 1);
      add(nodes + <usize>target * NODE + FEEDBACK + 4, 1);
    }
  }
  startCost = cost = bestCost = total;
  proposals = accepted = visits = gathered = scanned = 0;
  memory.copy(bestOrder, stretch, (<usize>count) << 2);
}

function add(address: usize, amount: i32): void {
  store<i32>(address, load<i32>(address) + amount);
}

export function sweep(temperature: f32): void {
  const scale = temperature * <f32>(0.6931471805599453 / 8388608);
  const seenAt = seen;
  const choicesAt = choices;
  let activeCount = 0;
  for (let node = 0; node < size; node++) {
    set(list, activeCount, node);
    activeCount += <i32>(load<i64>(nodes + <usize>node * NODE, FEEDBACK) !== 0);
  }
  let tried = 0;
  let moved = 0;
  let gath = 0;
  let scan = 0;
  for (let i = 0; i < activeCount; i++) {
    const node = get(list, i);
    const record = nodes + <usize>node * NODE;
    const position = load<i32>(record);
    const first = (<usize>get(rows, 2 * node)) << 2;
    const bytes = ((<usize>get(rows, 2 * node + 2)) << 2) - first;
    const row = links + first;
    const rowWeights = linkWeights + first;
    let choiceCount = 0;
    for (let at: usize = 0; at < bytes; at += 4) {
      const link = load<i32>(row + at);
      const incoming = link & 1;
      const edge = load<i32>(link - incoming) + incoming;
      store<i32>(seenAt + at, edge);
      set(choicesAt, choiceCount, edge);
      choiceCount += <i32>(edge <= position) ^ incoming;
    }
    gath += <i32>bytes >> 2;
    v128.store(seenAt + bytes, i32x4.splat(i32.MAX_VALUE));
    const before = i32x4.splat(position);
    let choice = below(nextRandom(), choiceCount);
    for (let left = min(choiceCount, P1); left > 0; left--) {
      const edge = get(choicesAt, choice);
      choice = select(0, choice + 1, choice + 1 === choiceCount);
      const bits = nextRandom();
      const offset = below(bits, jitter);
      const goal = select(edge - 1 - offset, edge + offset, edge <= position);
      const after = i32x4.splat(goal);
      let sum = f32x4.splat(0);
      for (let at: usize = 0; at < bytes; at += 16) {
        const edges = v128.load(seenAt + at);
        const crossed = v128.xor(i32x4.gt_s(edges, before), i32x4.gt_s(edges, after));
        sum = f32x4.add(sum, v128.and(crossed, v128.load(rowWeights + at)));
      }
      scan += (<i32>bytes + 15) >> 4;
      sum = f32x4.add(sum, v128.shuffle<f32>(sum, sum, 2, 3, 0, 1));
      const change = (f32x4.extract_lane(sum, 0) + f32x4.extract_lane(sum, 1)) * <f32>(((goal - position) >> 31) | 1);
      tried++;
      if (change > scale * <f32>((158 << 23) - reinterpret<i32>(<f32>(<i32>(bits >> 33))))) continue;
      const direction = ((goal - position) >> 31) | 1;
      for (let at: usize = 0; at < bytes; at += 16) {
        const edges = v128.load(seenAt + at);
        let crossed = i32x4.bitmask(v128.xor(i32x4.gt_s(edges, before), i32x4.gt_s(edges, after)));
        for (; crossed !== 0; crossed &= crossed - 1) {
          const link = load<i32>(row + at + (ctz(crossed) << 2));
          const incoming = link & 1;
          const step = direction * (1 - 2 * incoming);
          add(record + FEEDBACK + (incoming << 2), step);
          add(<usize>(link - incoming) + FEEDBACK + ((1 - incoming) << 2), step);
        }
      }
      store<i32>(record, goal);
      moved++;
      break;
    }
  }
  proposals += tried;
  accepted += moved;
  visits += activeCount;
  gathered += gath;
  scanned += scan;
}

export function resort(backward: i32): void {
  const far = 1 - backward;
  let height = 0;
  for (let node = 0; node < size; node++) {
    const record = nodes + <usize>node * NODE;
    const waiting =
      get(rows, 2 * node + far + 1) - get(rows, 2 * node + far) - load<i32>(record + (far << 2), FEEDBACK);
    store<i32>(record, waiting, WAITING);
    store<i64>(record, 0, FEEDBACK);
    set(stack, height, node);
    height += <i32>(waiting === 0);
  }
  for (let last = height - 1; last > 0; last--) {
    const other = below(nextRandom(), last + 1);
    const node = get(stack, last);
    set(stack, last, get(stack, other));
    set(stack, other, node);
  }
  const sign = 1 - 2 * backward;
  let cut = inside;
  let rank = backward * (size - 1);
  const nodesAt = nodes;
  const stackAt = stack;
  while (height > 0) {
    const node = get(stackAt, --height);
    set(stretch, rank, node);
    rank += sign;
    const record = nodesAt + <usize>node * NODE;
    const position = sign * load<i32>(record);
    const end = get(rows, 2 * node + backward + 1);
    const start = get(rows, 2 * node + backward);
    const oldHeight = height;
    for (let slot = start; slot < end; slot++) {
      const other = <usize>(get(links, slot) - backward);
      const kept = <i32>(position < sign * load<i32>(other));
      const waiting = load<i32>(other, WAITING) - kept;
      store<i32>(other, waiting, WAITING);
      set(stackAt, height, <i32>((other - nodesAt) >> 4));
      height += kept & <i32>(waiting === 0);
      store<usize>(cut, record);
      store<i32>(cut, slot, 4);
      cut += (<usize>(1 - kept)) << 3;
    }
    if (P2 && height - oldHeight > 1) {
      const other = oldHeight + below(nextRandom(), height - oldHeight);
      const n = get(stackAt, height - 1);
      set(stackAt, height - 1, get(stackAt, other));
      set(stackAt, other, n);
    }
  }
  for (let i = 0; i < size; i++) store<i32>(nodesAt + <usize>get(stretch, i) * NODE, i * spacing);
  let total: f64 = 0;
  for (let at = inside; at < cut; at += 8) {
    const record = load<usize>(at);
    const slot = load<i32>(at, 4);
    const other = <usize>(get(links, slot) - backward);
    if (sign * load<i32>(record) < sign * load<i32>(other)) continue;
    total += abs(reinterpret<f32>(get(linkWeights, slot)));
    add(record + FEEDBACK + (backward << 2), 1);
    add(other + FEEDBACK + (far << 2), 1);
  }
  cost = total;
  if (total < bestCost) {
    bestCost = total;
    memory.copy(bestOrder, stretch, (<usize>size) << 2);
  }
}
