// Searches for cycles that are cheap at the current prices, where a root's two shortest-path trees, out and in, meet.
// src/cycle-search.ts is the same search in plain TypeScript.
import { Ints, list, Records, records, zeros } from "../../../graph-core/assembly/arena";
import { Heap } from "../../../graph-core/assembly/heap";
import { below, scramble } from "../../../graph-core/assembly/random";
import { adjust, priceOf } from "./gauges";
import { MAX_JOBS, OUTBOX_WORDS, Packer, Scratch, state } from "./state";

/** What a heap operation costs, in arc visits. */
const HEAP_WORK = 6;
/** A batch has one root for so many nodes. Its searches do not see each other's finds. */
const NODES_PER_ROOT = 400;
const FEW_ROOTS = 3;

@unmanaged
class Reach {
  /** Infinity for a node that was not reached. */
  distance: f64;
  arc: i32;
  /** The root's neighbour through which the path runs. */
  branch: i32;
}

/** Dijkstra's method from one root, along or against the arcs. */
@unmanaged
class Tree {
  reaches: Records<Reach>;
  reached: Ints;
  reachedCount: i32;
  heap: Heap;
  capacity: i32;
  /** For each arc out of the root, by its target: the meeting node of the shortest cycle that starts with it. */
  meetings: Ints;

  setUp(nodeCount: i32): void {
    this.reaches = records<Reach>(nodeCount);
    for (let node = 0; node < nodeCount; node++) this.reaches[node].distance = f64.POSITIVE_INFINITY;
    this.reached = list<i32>(nodeCount + 1);
    this.reachedCount = 0;
    this.capacity = 4 * nodeCount;
    this.heap = Heap.create(this.capacity);
    this.meetings = list<i32>(nodeCount).fill(nodeCount, 0xff);
  }

  /** Expands the nodes within half of the limit, 1, until the work passes the patience. Returns the work. */
  @inline
  grow(packer: Packer, root: i32, forward: bool): i32 {
    const reaches = this.reaches;
    const reached = this.reached;
    const heap = this.heap;
    const gauges = packer.gauges;
    const starts = forward ? packer.outStarts : packer.inStarts;
    const targets = packer.targets;
    const inLinks = packer.inLinks;
    for (let i = 0; i < this.reachedCount; i++) reaches[reached[i]].distance = f64.POSITIVE_INFINITY;
    reaches[root].distance = 0;
    reached[0] = root;
    heap.size = 0;
    heap.push(root, 0);
    let count = 1;
    let work = 0;
    while (heap.size > 0 && work <= packer.patience) {
      const key = heap.leastKey;
      const node = heap.pop();
      work += HEAP_WORK;
      if (key > reaches[node].distance) continue;
      const base = key + packer.toll;
      const branch = reaches[node].branch;
      // Of a hub's row, a random part.
      const length = min(starts[node + 1] - starts[node], 4 * packer.patience);
      const start =
        starts[node] + below(scramble(packer.nextRoot + node), starts[node + 1] - starts[node] - length + 1);
      work += length;
      for (let slot = start, end = start + length; slot < end; slot++) {
        const next = forward ? targets[slot] : inLinks[slot].node;
        const arc = forward ? slot : inLinks[slot].arc;
        const reach = reaches[next];
        const known = reach.distance;
        const pressure = gauges[arc].pressure;
        const distance = base + 0.5 * (pressure + abs(pressure));
        if (!(<i32>(distance < known) & <i32>(distance < 1))) continue;
        reached[count] = next;
        count += <i32>(known === f64.POSITIVE_INFINITY);
        reach.distance = distance;
        reach.arc = arc;
        reach.branch = node === root ? next : branch;
        if (distance >= 0.5 || heap.size === this.capacity) continue;
        heap.push(next, distance);
        work += HEAP_WORK;
      }
    }
    this.reachedCount = count;
    return work + count;
  }
}

/** Every cycle passes the target of a feedback arc. If few nodes are such, only those are roots. In a random order. */
function chooseRoots(packer: Packer): void {
  const nodeCount = packer.nodeCount;
  packer.roots = list<i32>(nodeCount);
  const isRoot = zeros<u8>(nodeCount);
  let count = 0;
  for (let arc = 0; arc < packer.arcCount; arc++) {
    if (packer.sources[arc] <= packer.targets[arc] || isRoot[packer.targets[arc]]) continue;
    isRoot[packer.targets[arc]] = 1;
    count++;
  }
  if (count === 0 || count > nodeCount / FEW_ROOTS) isRoot.fill(nodeCount, 1);
  count = 0;
  for (let node = 0; node < nodeCount; node++) {
    if (!isRoot[node]) continue;
    packer.roots[count++] = node;
    packer.roots.swap(count - 1, below(scramble(scramble(packer.seed) + node), count));
  }
  packer.rootCount = count;
}

export function beginPricing(packer: Packer): void {
  const nodeCount = packer.nodeCount;
  chooseRoots(packer);
  for (let member = 0; member < packer.memberCount; member++) {
    const trees = records<Tree>(2);
    trees[0].setUp(nodeCount);
    trees[1].setUp(nodeCount);
    packer.scratch[member].trees = changetype<usize>(trees);
    for (let node = 0; node < nodeCount; node++) packer.scratch[member].traces[node].mark = 0;
  }
}

/** Each arc adds `toll` to a length, so that cycles of few arcs come first. Returns the number of jobs: one a root. */
export function planPricing(toll: f64, patience: i32): i32 {
  const packer = state();
  packer.toll = toll;
  packer.patience = patience;
  packer.jobCount = min(MAX_JOBS, min(<i32>packer.rootCount, 1 + packer.nodeCount / NODES_PER_ROOT));
  return packer.jobCount;
}

/** Finds at most one cycle for each arc out of the job's root. */
export function priceRoot(packer: Packer, job: i32, scratch: Scratch): void {
  const root = packer.roots[(packer.nextRoot + job) % <i32>packer.rootCount];
  const ahead = changetype<Records<Tree>>(scratch.trees)[0];
  const behind = changetype<Records<Tree>>(scratch.trees)[1];
  const outbox = packer.outboxes[job];
  outbox.work = ahead.grow(packer, root, true) + behind.grow(packer, root, false);
  outbox.cutShort = <i32>(ahead.heap.size + behind.heap.size > 0);
  const out = ahead.reaches;
  const back = behind.reaches;
  const meetings = ahead.meetings;
  const branches = scratch.ahead;
  let branchCount = 0;
  for (let i = 1; i < ahead.reachedCount; i++) {
    const node = ahead.reached[i];
    const length = out[node].distance + back[node].distance;
    if (length >= 1) continue;
    const rival = meetings[out[node].branch];
    if (rival < 0) branches[branchCount++] = out[node].branch;
    if (rival < 0 || length < out[rival].distance + back[rival].distance) meetings[out[node].branch] = node;
  }
  let words = 0;
  for (let i = 0; i < branchCount; i++) {
    const length = trace(packer, scratch, out, back, root, meetings[branches[i]]);
    meetings[branches[i]] = -1;
    outbox.work += 10 + 4 * length;
    if (length === 0 || words + length >= OUTBOX_WORDS) continue;
    outbox.words[words++] = length;
    for (let step = 0; step < length; step++) outbox.words[words++] = scratch.cycle[step];
  }
  outbox.wordCount = words;
}

/** Writes the cycle through both nodes and returns its length, or 0 if the two paths cross. */
function trace(
  packer: Packer,
  scratch: Scratch,
  out: Records<Reach>,
  back: Records<Reach>,
  root: i32,
  meeting: i32,
): i32 {
  const cycle = scratch.cycle;
  const onPath = scratch.traces;
  let outward = 0;
  for (let node = meeting; node !== root; node = packer.sources[out[node].arc]) {
    onPath[node].mark = 1;
    outward++;
  }
  let length = outward;
  for (let node = meeting; node !== root && length > 0; ) {
    cycle[length++] = back[node].arc;
    node = packer.targets[back[node].arc];
    if (onPath[node].mark) length = 0;
  }
  for (let node = meeting; node !== root; node = packer.sources[out[node].arc]) {
    onPath[node].mark = 0;
    cycle[--outward] = out[node].arc;
  }
  return length;
}

/** Each new cycle takes its amount at once, which steers the next searches away. */
export function commitCycles(): void {
  const packer = state();
  for (let job = 0; job < packer.jobCount; job++) {
    const outbox = packer.outboxes[job];
    packer.work += outbox.work;
    packer.cutShortCount += outbox.cutShort;
    for (let word = 0; word < outbox.wordCount; word += 1 + outbox.words[word]) {
      const cycle = packer.pool.add(outbox.words.from(word + 1), outbox.words[word]);
      packer.work += 10 + 4 * outbox.words[word];
      if (cycle === packer.pool.end) continue;
      const shortfall = max(0, 1 - priceOf(packer.gauges, cycle));
      packer.gain += (shortfall * shortfall) / cycle.length;
      adjust(packer.gauges, cycle);
    }
  }
  packer.nextRoot = (packer.nextRoot + packer.jobCount) & 0x3fffffff;
  packer.cycleCount = packer.pool.count;
}
