// Divides the nodes into few cliques of partners, by the iterated greedy method of Culberson (1992): with the nodes in
// the order of their cliques, first fit makes no more cliques, and often fewer.
import { identityOrder, Random } from "@feedarc/graph-core";
import type { Budget } from "@feedarc/runtime";
import { listOf, type Neighbourhoods, PARTNERS } from "../neighbourhoods.js";

/** It ends after so many passes without a gain, which are fewer on a small graph, or after so much work. */
const PATIENCE = { most: 1500, perClique: 8 };
const MOST_WORK = 2e7;

/** Each node joins the first clique that holds only partners of it. */
function firstFit(lists: Neighbourhoods, order: Iterable<number>, nodeCount: number): number[][] {
  const { rows, neighbours } = lists;
  const cliques: number[][] = [];
  const cliqueOf = new Int32Array(nodeCount).fill(-1);
  const [partnersIn, countedFor] = [new Int32Array(nodeCount), new Int32Array(nodeCount).fill(-1)];
  for (const node of order) {
    let first = cliques.length;
    for (let slot = rows[3 * node + PARTNERS]; slot < rows[3 * node + PARTNERS + 1]; slot++) {
      const clique = cliqueOf[neighbours[slot]];
      if (clique < 0 || clique >= first) continue;
      partnersIn[clique] = countedFor[clique] === node ? partnersIn[clique] + 1 : 1;
      countedFor[clique] = node;
      if (partnersIn[clique] === cliques[clique].length) first = clique;
    }
    if (first === cliques.length) cliques.push([]);
    cliques[first].push(node);
    cliqueOf[node] = first;
  }
  return cliques;
}

export function* coverByCliques(lists: Neighbourhoods, seed: number, budget: Budget): Generator<void, number[][]> {
  const nodeCount = (lists.rows.length - 1) / 3;
  const random = new Random(seed);
  const degrees = identityOrder(nodeCount).map((node) => listOf(lists, node, PARTNERS).length);
  const paired = identityOrder(nodeCount).filter((node) => degrees[node] > 0);
  const passWork = degrees.reduce((sum, degree) => sum + degree / 2 + 4, 0);
  let cliques = firstFit(
    lists,
    paired.sort((a, b) => degrees[a] - degrees[b]),
    nodeCount,
  );
  for (
    let idle = 0, work = 0;
    idle < Math.min(PATIENCE.most, PATIENCE.perClique * cliques.length) && work < MOST_WORK;
    work += passWork
  ) {
    const { length } = cliques;
    const way = random.below(3);
    if (way === 0) cliques.reverse();
    else if (way === 1) cliques.sort((one, other) => other.length - one.length);
    else cliques = Array.from(random.shuffle(identityOrder(length)), (clique) => cliques[clique]);
    const order: number[] = [];
    for (const clique of cliques) for (const node of clique) order.push(node);
    cliques = firstFit(lists, order, nodeCount);
    idle = cliques.length < length ? 0 : idle + 1;
    budget.spend(passWork);
    yield;
  }
  return cliques;
}
