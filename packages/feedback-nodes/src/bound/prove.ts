// Proves an answer optimal. The core-guided search takes turns with the relaxation, whose rows are added as needed, and then
// with the integer program. A cheaper cover of the known rows is either a better answer or shows more cycles to cover.

import { gridOf, loadHighs, meets, roundBound } from "@feedarc/exact/internal";
import { type BoundKind, identityOrder } from "@feedarc/graph-core";
import type { Budget } from "@feedarc/runtime";
import type { Finding } from "@feedarc/runtime/lanes";
import { answerOf, hasWholeNodeWeights, keptOrder, minimalNodes, type NodeAnswer } from "../node-graph.js";
import { nodeCores } from "./cores.js";
import type { BoundInput } from "./pack.js";
import { NodeProgram } from "./program.js";
import { isInReach } from "./reach.js";
import { NodeSeparator } from "./separation.js";

/** The relaxation is left when a round of rows closes less than this share of the gap. */
const LEAST_PROGRESS = 0.005;
/** The root node is slow to stop, so it starts only if the budget allows this many iterations for each row. */
const ROOT_ITERATIONS_PER_ROW = 3;
/** It gives up if a proof is not in reach after this share of its budget. */
const TRIAL_SHARE = 0.25;
const ROUNDING_WORK_PER_ARC = 100;

/** Reports each better bound and answer. */
export async function proveNodes(
  { graph, start, seed, known = 0 }: BoundInput,
  budget: Budget,
  report: (finding: Finding<NodeAnswer>) => void,
): Promise<void> {
  const grid = gridOf(graph.nodeWeights);
  const whole = hasWholeNodeWeights(graph);
  let best = start;
  let bound = 0;
  let rivalBound = known;

  const raise = (value: number, kind: BoundKind): void => {
    const rounded = roundBound(value, grid, 0);
    if (kind !== "core-search") rivalBound = Math.max(rivalBound, rounded);
    if (rounded <= bound) return;
    bound = rounded;
    report({ bound: { value: bound, kind } });
  };
  /** Removes the best answer's nodes and those with a share, and puts back what it can, the least removed first. */
  const round = (shares: Float64Array): void => {
    const removed = best.removed.map((was, node) => was | +(shares[node] > 1e-6));
    const candidates = identityOrder(graph.nodeCount).filter((node) => removed[node]);
    const tryOrder = candidates.sort((a, b) => shares[a] - shares[b] || best.removed[a] - best.removed[b]);
    const answer = answerOf(graph, minimalNodes(graph, removed, tryOrder));
    budget.spend(ROUNDING_WORK_PER_ARC * graph.arcCount);
    if (answer.cost >= best.cost) return;
    best = answer;
    report({ best });
  };

  const cores = nodeCores(graph, grid, seed, budget, {
    best: () => best.removed,
    rivalBound: () => rivalBound,
    onAnswer: (removed) => round(Float64Array.from(removed)),
    onBound: (value) => raise(value, "core-search"),
  });
  let isPromising: boolean | undefined;
  const isOpen = (): boolean => {
    if (budget.spentShare > TRIAL_SHARE) isPromising ??= isInReach(best, Math.max(bound, known));
    return !meets(best.cost, bound, whole) && !budget.spent && isPromising !== false;
  };
  const goesOn = async (): Promise<boolean> => {
    while ((await budget.proceed()) && isOpen() && cores.isDue) cores.step();
    return isOpen();
  };
  if (!(await goesOn())) return;
  const program = new NodeProgram(await loadHighs(), graph, grid, budget, best.cost);
  const separator = new NodeSeparator(graph, program, budget, seed);

  /** Returns whether it got to the end. */
  const relax = async (): Promise<boolean> => {
    await separator.coverPairs();
    await separator.addRows(new Float64Array(graph.nodeCount));
    for (let previous = 0; await goesOn(); ) {
      const outcome = program.relax();
      if (!outcome) return false;
      raise(outcome.bound, "linear-program");
      if (!outcome.solved) continue;
      const gain = outcome.bound - previous;
      previous = outcome.bound;
      round(program.shares);
      if (gain < LEAST_PROGRESS * (best.cost - outcome.bound)) return true;
      if (program.rows.count > 2 * graph.nodeCount) program.dropSlackCycles();
      if ((await separator.addRows(program.shares)) === 0) return true;
    }
    return false;
  };

  /** Returns whether it learnt anything for another run. */
  const searchIntegers = async (): Promise<boolean> => {
    const { cost } = best;
    const cyclic: Float64Array[] = [];
    const onCover = (shares: Float64Array): boolean => {
      round(shares);
      if (!keptOrder(graph, Uint8Array.from(shares))) cyclic.push(shares);
      return cyclic.length === 0;
    };
    const takeTurns = (): boolean => {
      while (isOpen() && cores.isDue) cores.step();
      return isOpen();
    };
    program.searchIntegers({ cost, onCover, takeTurns, onBound: (value) => raise(value, "integer-program") });
    let added = 0;
    for (const shares of cyclic) added += await separator.addRows(shares);
    return added > 0 || best.cost < cost;
  };
  const rootFits = (): boolean =>
    budget.work + ROOT_ITERATIONS_PER_ROW * program.rows.count * program.iterationWork < budget.maxWork;

  try {
    for (let open = await relax(); open && rootFits() && (await goesOn()); ) open = await searchIntegers();
  } finally {
    program.dispose();
  }
  for (let more = true; more && (await goesOn()); ) more = cores.step();
}
