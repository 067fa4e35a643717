// The dynamic program over subsets of the nodes: 2^n * n steps.
import { costOfOrder, type Digraph, InputError, type Ordering, weightOf } from "@feedarc/graph-core";
import { protectedCycleError } from "./options.js";

/** Up to this many nodes, `solveTiny` is the method of choice. */
export const TINY_NODES = 14;
const MAX_NODES = 22;

let sharedTables = new Float64Array(0);

/** Small tables are reused, because allocating one costs more than filling it. */
function tablesOf(length: number): Float64Array {
  if (length > 2 << TINY_NODES) return new Float64Array(length);
  if (length > sharedTables.length) sharedTables = new Float64Array(length);
  return sharedTables.fill(0, 0, length);
}

/** An optimal order of a graph of at most 22 nodes. Among equals, the one that puts lower node numbers first. */
export function solveTiny(graph: Digraph): Ordering {
  const { nodeCount, arcCount, sources, targets } = graph;
  if (nodeCount > MAX_NODES) {
    throw new InputError(`solveTiny takes at most ${MAX_NODES} nodes, not ${nodeCount}. Use proveOptimal.`);
  }
  // Layout: the least cost of each set; then a row for each node, with the weight that enters it from each subset of
  // the lower half of the nodes, and from each subset of the upper half. Nothing is subtracted, so nothing cancels.
  const setCount = 1 << nodeCount;
  const lowBits = nodeCount >> 1;
  const lowCount = 1 << lowBits;
  const highCount = setCount >> lowBits;
  const rowLength = lowCount + highCount;
  const tables = tablesOf(setCount + nodeCount * rowLength);
  for (let arc = 0; arc < arcCount; arc++) {
    const source = sources[arc];
    const entry = source < lowBits ? 1 << source : lowCount + (1 << (source - lowBits));
    tables[setCount + targets[arc] * rowLength + entry] += weightOf(graph, arc);
  }
  for (let node = 0, row = setCount; node < nodeCount; node++, row += rowLength) {
    sumSubsets(tables, row, lowCount);
    sumSubsets(tables, row + lowCount, highCount);
  }

  for (let set = 1; set < setCount; set++) bestFirst(tables, set, nodeCount);

  const order = new Int32Array(nodeCount);
  for (let position = 0, set = setCount - 1; set !== 0; position++) {
    order[position] = bestFirst(tables, set, nodeCount);
    set ^= 1 << order[position];
  }
  const cost = costOfOrder(graph, order);
  if (cost === Infinity && graph.weights?.includes(Infinity)) throw protectedCycleError();
  return { order, cost };
}

/** The member that is best put first. It records the least cost of the set, whose subsets must have theirs. */
function bestFirst(tables: Float64Array, set: number, nodeCount: number): number {
  const lowBits = nodeCount >> 1;
  const lowCount = 1 << lowBits;
  const rowLength = lowCount + (1 << (nodeCount - lowBits));
  let first = lowestMember(set);
  let least = Infinity;
  for (let members = set; members !== 0; members &= members - 1) {
    const node = lowestMember(members);
    const rest = set ^ (1 << node);
    const row = (1 << nodeCount) + node * rowLength;
    const cost = tables[rest] + tables[row + (rest & (lowCount - 1))] + tables[row + lowCount + (rest >> lowBits)];
    if (cost < least) {
      least = cost;
      first = node;
    }
  }
  tables[set] = least;
  return first;
}

const lowestMember = (set: number): number => 31 - Math.clz32(set & -set);

/** Completes a table of sums whose entries for single members are in place. */
function sumSubsets(tables: Float64Array, offset: number, setCount: number): void {
  for (let set = 3; set < setCount; set++) {
    tables[offset + set] = tables[offset + (set & -set)] + tables[offset + (set & (set - 1))];
  }
}
