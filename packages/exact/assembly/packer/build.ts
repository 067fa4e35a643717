import { Doubles, Ints, list, mark, none, records, release, zeroRecords } from "../../../graph-core/assembly/arena";
import { group } from "../../../graph-core/assembly/grouping";
import { Pool } from "./pool";
import { Link, MAX_JOBS, OUTBOX_WORDS, Outbox, Packer, Scratch, state, Trace } from "./state";

/** The room in the pool: cycles and bytes for each arc of the graph, and the most. */
const POOL_CYCLES_PER_ARC = 16;
const POOL_BYTES_PER_ARC = 1024;
const MAX_TABLE_SIZE = 1 << 24;
const MAX_POOL_BYTES = 1 << 30;

/**
 * The caller has taken room for the state and then for these lists, which it has filled with the graph. They are
 * renumbered in place. `ranks` has each node's place in the order.
 */
export function build(
  nodeCount: i32,
  arcCount: i32,
  sources: Ints,
  targets: Ints,
  weights: Doubles,
  ranks: Ints,
  memberCount: i32,
  seed: u32,
): void {
  const packer = state();
  memory.fill(changetype<usize>(packer), 0, offsetof<Packer>());
  packer.nodeCount = nodeCount;
  packer.arcCount = arcCount;
  packer.memberCount = memberCount;
  packer.seed = seed;
  packer.sources = sources;
  packer.targets = targets;
  packer.weights = weights;
  packer.inputArcs = list<i32>(arcCount);
  packer.room = list<f64>(arcCount);
  packer.outStarts = list<i32>(nodeCount + 1);
  packer.inStarts = list<i32>(nodeCount + 1);
  packer.inLinks = records<Link>(arcCount);
  for (let arc = 0; arc < arcCount; arc++) {
    sources[arc] = ranks[sources[arc]];
    targets[arc] = ranks[targets[arc]];
  }
  sortArcs(packer);

  packer.outboxes = records<Outbox>(MAX_JOBS);
  for (let job = 0; job < min(MAX_JOBS, 1 + nodeCount); job++) packer.outboxes[job].words = list<i32>(OUTBOX_WORDS);
  packer.scratch = zeroRecords<Scratch>(memberCount);
  for (let member = 0; member < memberCount; member++) {
    const scratch = packer.scratch[member];
    scratch.traces = zeroRecords<Trace>(nodeCount);
    scratch.ahead = list<i32>(nodeCount);
    scratch.behind = list<i32>(nodeCount);
    scratch.cycle = list<i32>(2 * nodeCount);
  }
  const tableSize = min<i64>(MAX_TABLE_SIZE, (<i64>POOL_CYCLES_PER_ARC * 2) << (32 - clz(arcCount + 64)));
  packer.pool = Pool.create(<i32>tableSize, <u32>min<i64>(MAX_POOL_BYTES, <i64>POOL_BYTES_PER_ARC * (arcCount + 64)));
}

function sortArcs(packer: Packer): void {
  const top = mark();
  const nodeCount = packer.nodeCount;
  const arcCount = packer.arcCount;
  const sources = packer.sources;
  const targets = packer.targets;
  const inputArcs = packer.inputArcs;
  const room = packer.room;
  const byTarget = changetype<Ints>(packer.inLinks);
  const keys = byTarget.from(arcCount);
  packer.inStarts.copy(group(nodeCount, arcCount, targets, none<i32>(), none<u8>(), byTarget), nodeCount + 1);
  for (let i = 0; i < arcCount; i++) keys[i] = sources[byTarget[i]];
  const outStarts = packer.outStarts.copy(
    group(nodeCount, arcCount, keys, byTarget, none<u8>(), inputArcs),
    nodeCount + 1,
  );

  for (let arc = 0; arc < arcCount; arc++) {
    keys[arc] = targets[inputArcs[arc]];
    room[arc] = packer.weights[inputArcs[arc]];
  }
  targets.copy(keys, arcCount);
  packer.weights.copy(room, arcCount);
  const cursors = list<i32>(nodeCount).copy(packer.inStarts, nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    for (let arc = outStarts[node], end = outStarts[node + 1]; arc < end; arc++) {
      const slot = cursors[targets[arc]];
      cursors[targets[arc]] = slot + 1;
      sources[arc] = packer.inLinks[slot].node = node;
      packer.inLinks[slot].arc = arc;
    }
  }
  release(top);
}
