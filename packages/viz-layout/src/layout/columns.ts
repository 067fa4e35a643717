// Each node gets a column of its own, annealed to shorten the arcs sideways: Zhao & Zhou (2016), Appendix G.
import { type Digraph, identityOrder, outgoing, positionsOf, type Random } from "@feedarc/graph-core";

const MOVES_PER_NODE = 3000;
/** Visits to neighbours, over all moves. */
const MAX_WORK = 4e7;
const TEMPERATURES = 100;
const FINAL_TEMPERATURE = 0.2;

function undirected({ nodeCount, arcCount, sources, targets }: Digraph) {
  const joined = (a: Int32Array, b: Int32Array) => Int32Array.from([...a, ...b]);
  return outgoing({
    nodeCount,
    arcCount: 2 * arcCount,
    sources: joined(sources, targets),
    targets: joined(targets, sources),
  });
}

/** A permutation of `0 .. nodeCount - 1` with a small sum of |column(source) - column(target)|. */
export function annealColumns(graph: Digraph, random: Random): Int32Array {
  const { nodeCount, arcCount } = graph;
  if (nodeCount < 3 || arcCount === 0) return identityOrder(nodeCount);
  const { starts, neighbours } = undirected(graph);
  const nodeAt = random.shuffle(identityOrder(nodeCount));
  const columns = positionsOf(nodeAt);

  const changeOfMoving = (node: number, partner: number): number => {
    const from = columns[node];
    const to = columns[partner];
    let change = 0;
    for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
      const other = neighbours[slot];
      if (other !== partner && other !== node)
        change += Math.abs(to - columns[other]) - Math.abs(from - columns[other]);
    }
    return change;
  };

  const degree = (2 * arcCount) / nodeCount;
  const moves = Math.min(MOVES_PER_NODE * nodeCount, MAX_WORK / (2 * degree + 10)) / TEMPERATURES;
  let temperature = (nodeCount * Math.sqrt(degree)) / 4 + 1;
  const cooling = (FINAL_TEMPERATURE / temperature) ** (1 / TEMPERATURES);
  // Swaps reach only as far as keeps about a third of them accepted.
  let reach = nodeCount;
  for (let step = 0; step < TEMPERATURES; step++, temperature *= cooling) {
    let accepted = 0;
    for (let move = 0; move < moves; move++) {
      const left = random.below(nodeCount);
      const right = (left + 1 + random.below(Math.min(reach, nodeCount - 1))) % nodeCount;
      const a = nodeAt[left];
      const b = nodeAt[right];
      const change = changeOfMoving(a, b) + changeOfMoving(b, a);
      if (change > 0 && random.float() >= Math.exp(-change / temperature)) continue;
      nodeAt[left] = b;
      nodeAt[right] = a;
      columns[a] = right;
      columns[b] = left;
      accepted++;
    }
    reach = Math.min(nodeCount, Math.max(8, reach * (0.7 + accepted / moves)));
  }
  return columns;
}
