// Lists minimum sets by Lawler's partition (1972). No minimal set holds another, so each other set has a first arc of
// this one that it lacks: it cuts the arcs before that one, and keeps that one.
import { type ArcMask, arcsOf, type Digraph, PathFinder } from "@feedarc/graph-core";
import type { ConstrainedSolver, Constraints } from "./constrained-solver.js";

/** The smallest remaining problem comes first. */
function* branchesOf({ cut = [], kept = [] }: Constraints, set: ArcMask): Generator<Constraints> {
  const forced = new Set(cut);
  const free = [...arcsOf(set)].filter((arc) => !forced.has(arc));
  for (let place = free.length - 1; place >= 0; place--) {
    yield { cut: [...cut, ...free.slice(0, place)], kept: [...kept, free[place]] };
  }
}

/** Whether each weightless arc among `arcs` closes a cycle with the others gone. The cost vouches for the rest. */
function areNeeded(
  solver: ConstrainedSolver,
  graph: Required<Digraph>,
  ceiling: number,
  arcs: readonly number[],
): boolean {
  const weightless = arcs.filter((arc) => solver.isWeightless(graph, arc, ceiling));
  if (weightless.length === 0) return true;
  const gone = new Uint8Array(graph.arcCount);
  for (const arc of arcs) gone[arc] = 1;
  const paths = new PathFinder(graph, gone);
  return weightless.every((arc) => paths.shortestCycleThrough(arc));
}

/** Up to `limit` minimal sets that meet the constraints and cost `ceiling`, the optimum. Fewer means all. */
export async function listSets(
  solver: ConstrainedSolver,
  graph: Required<Digraph>,
  ceiling: number,
  limit: number,
  constraints: Constraints = {},
): Promise<number[][]> {
  const sets: number[][] = [];
  const branches: Iterator<Constraints>[] = [[constraints].values()];
  while (branches.length > 0 && sets.length < limit) {
    const { done, value: branch } = branches[branches.length - 1].next();
    if (done) branches.pop();
    if (done || !areNeeded(solver, graph, ceiling, branch.cut ?? [])) continue;
    const set = await solver.within(graph, ceiling, branch);
    if (!set) continue;
    const arcs = [...arcsOf(set)];
    if (areNeeded(solver, graph, ceiling, arcs)) sets.push(arcs);
    branches.push(branchesOf(branch, set));
  }
  return sets;
}

/** The membership of a weightless arc, given some minimum sets. Cutting it is free, but a minimal set must need it. */
export async function judgeWeightless(
  solver: ConstrainedSolver,
  graph: Required<Digraph>,
  ceiling: number,
  arc: number,
  known: readonly number[][],
): Promise<"always" | "sometimes" | "never"> {
  const holding = known.filter((set) => set.includes(arc)).length;
  if (holding === known.length) {
    return (await solver.within(graph, ceiling, { kept: [arc] })) ? "sometimes" : "always";
  }
  if (holding > 0) return "sometimes";
  // A set that keeps the rest of a cycle needs the arc.
  const cycle = new PathFinder(graph).shortestCycleThrough(arc);
  if (cycle && (await solver.within(graph, ceiling, { kept: cycle.slice(1) }))) return "sometimes";
  return (await listSets(solver, graph, ceiling, 1, { cut: [arc] })).length > 0 ? "sometimes" : "never";
}
