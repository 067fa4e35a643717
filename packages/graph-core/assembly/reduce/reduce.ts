// Runs the reductions on one copy of the graph, and lays out what is left. Reference: test/reference/reduce.
import { Doubles, Ints, list, mark, none, records, release, zeroRecords } from "../arena";
import { group } from "../grouping";
import { below, scramble } from "../random";
import { cancelArcs } from "./cancel";
import { mergeNodes } from "./merge";
import { splitComponents } from "./split";
import { Bundle, CUT_FIRST, Stage } from "./stage";

/** Rounds that shrink the graph by less than this share go on only until so many arcs have been visited. */
const WORTHWHILE_SHRINKAGE = 0.1;
const PATIENCE_IN_ARCS = 100_000;

export let fixedCost: f64 = 0;
export let componentCount: i32 = 0;
/** For each component and one more: its first node, its first arc, and whether any of its weights is not 1. */
export let componentTable: Ints = none<i32>();
/** For each node that is left: the input node that names it, and where its input nodes stand in `order`, and how many. */
export let inputNodes: Ints = none<i32>();
export let positions: Ints = none<i32>();
export let sizes: Ints = none<i32>();

/**
 * Leaves the components' arcs in `sources`, `targets` and `weights`, each component numbered from 0, and an order of
 * all input nodes in `order`. With `fair`, the seed chooses among equal arcs.
 */
export function reduce(
  nodeCount: i32,
  arcCount: i32,
  sources: Ints,
  targets: Ints,
  weights: Doubles,
  order: Ints,
  contract: bool,
  fair: bool,
  seed: u32,
): void {
  const stage = zeroRecords<Stage>(1)[0];
  stage.nodeCount = nodeCount;
  stage.arcCount = arcCount;
  stage.sources = sources;
  stage.targets = targets;
  stage.weights = weights;
  stage.order = order;
  begin(stage, fair, seed);

  splitComponents(stage);
  for (let round = 0, patience = PATIENCE_IN_ARCS; patience >= 0 && stage.arcCount > 0; round++) {
    const before = stage.arcCount;
    if (!(contract && mergeNodes(stage, fair)) && round > 0) break;
    if (cancelArcs(stage)) splitComponents(stage);
    if (stage.arcCount === before) break;
    if (<f64>stage.arcCount > (1 - WORTHWHILE_SHRINKAGE) * before) patience -= stage.arcCount;
  }
  fixedCost = stage.fixedCost < f64.POSITIVE_INFINITY ? stage.fixedCost + stage.lostCost : stage.fixedCost;
  separate(stage);
}

function begin(stage: Stage, fair: bool, seed: u32): void {
  const sources = stage.sources;
  const targets = stage.targets;
  const flags = list<u8>(stage.arcCount);
  for (let arc = 0, end = stage.arcCount; arc < end; arc++) {
    flags[arc] = CUT_FIRST * <u8>(<i32>!fair & <i32>(sources[arc] >= targets[arc]));
  }
  for (let last = fair ? stage.arcCount - 1 : 0; last > 0; last--) {
    const other = below(scramble(scramble(seed) + last), last + 1);
    sources.swap(last, other);
    targets.swap(last, other);
    stage.weights.swap(last, other);
  }
  stage.flags = flags;
  stage.next = list<i32>(stage.nodeCount).fill(stage.nodeCount, 0xff);
  stage.bundles = records<Bundle>(stage.nodeCount);
  for (let node = 0; node < stage.nodeCount; node++) {
    const bundle = stage.bundles[node];
    bundle.head = bundle.tail = bundle.inputNode = node;
    bundle.size = 1;
    bundle.start = 0;
  }
}

function separate(stage: Stage): void {
  const nodeCount = stage.nodeCount;
  const arcCount = stage.arcCount;
  const sources = stage.sources;
  const targets = stage.targets;
  const table = list<i32>(3 * (nodeCount / 2 + 1));
  const componentOf = list<i32>(nodeCount);
  componentTable = table;
  inputNodes = list<i32>(nodeCount);
  positions = list<i32>(nodeCount);
  sizes = list<i32>(nodeCount);
  let count = 0;
  for (let node = 0, position = 0; node < nodeCount; node++) {
    const bundle = stage.bundles[node];
    if (node === 0 || bundle.start !== stage.bundles[node - 1].start) {
      position = bundle.start;
      table[3 * count++] = node;
    }
    componentOf[node] = count - 1;
    inputNodes[node] = bundle.inputNode;
    positions[node] = position;
    sizes[node] = bundle.size;
    stage.settle(bundle, position);
    position += bundle.size;
  }
  componentCount = count;
  table[1] = 0;
  table[3 * count] = nodeCount;
  table[3 * count + 1] = arcCount;
  if (count > 1) sortArcs(stage, componentOf, count);

  const weights = stage.weights;
  for (let component = 0; component < count; component++) {
    const firstNode = table[3 * component];
    let weighted = 0;
    for (let arc = table[3 * component + 1], end = table[3 * component + 4]; arc < end; arc++) {
      sources[arc] -= firstNode;
      targets[arc] -= firstNode;
      weighted |= <i32>(weights[arc] !== 1);
    }
    table[3 * component + 2] = weighted;
  }
}

function sortArcs(stage: Stage, componentOf: Ints, count: i32): void {
  const top = mark();
  const arcCount = stage.arcCount;
  const sorted = list<i32>(arcCount);
  const spare = list<i32>(arcCount);
  for (let arc = 0; arc < arcCount; arc++) spare[arc] = componentOf[stage.sources[arc]];
  const starts = group(count, arcCount, spare, none<i32>(), none<u8>(), sorted);
  for (let component = 0; component < count; component++) componentTable[3 * component + 1] = starts[component];
  permute(stage.sources, 1, sorted, spare, arcCount);
  permute(stage.targets, 1, sorted, spare, arcCount);
  // A half of each weight at a time, which needs no more room.
  for (let half = 0; half < 2; half++) permute(changetype<Ints>(stage.weights).from(half), 2, sorted, spare, arcCount);
  release(top);
}

function permute(words: Ints, stride: i32, sorted: Ints, spare: Ints, count: i32): void {
  for (let i = 0; i < count; i++) spare[i] = words[stride * sorted[i]];
  for (let i = 0; i < count; i++) words[stride * i] = spare[i];
}
