// Splits the open arcs into groups that choose independently, so that 2^40 sets are 40 choices of two.
// Each group is solved as if the others' arcs were all cut, which can only cost less. If every combination of the
// groups' minimum sets is acyclic, those combinations are the minimum sets. If not, the groups along a cycle merge.
import type { Digraph } from "@feedarc/graph-core";
import type { ConstrainedSolver } from "./constrained-solver.js";
import { type Chooser, findCrossings } from "./crossings.js";
import { judgeWeightless, listSets } from "./enumerate.js";
import type { Membership, Memberships } from "./memberships.js";
import { type Tangle, tanglesOf } from "./tangle.js";

/** Arcs of a part, and ways to cut some of them that each go with any choice elsewhere. */
export interface Group {
  readonly arcs: readonly number[];
  readonly sets: readonly (readonly number[])[];
  /** Whether `sets` has every way. */
  readonly complete: boolean;
}

interface Solved extends Chooser {
  readonly places: readonly number[];
  readonly graph: Required<Digraph>;
  readonly ceiling: number;
  /** As arcs of `graph`. */
  readonly sets: number[][];
}

async function solveGroup(tangle: Tangle, places: number[], limit: number, solver: ConstrainedSolver): Promise<Solved> {
  const graph = tangle.graphOf(places);
  const ceiling = solver.ceilingOf(graph, await solver.cheapest(graph));
  const sets = await listSets(solver, graph, ceiling, limit + 1);
  const ways = sets.length > limit ? undefined : sets.map((set) => new Set(set.map((arc) => places[arc])));
  return { places, graph, ceiling, sets, ways };
}

/** The arcs of each group that comes of merging along the crossings. */
function merge(groupOf: readonly Solved[], crossings: readonly number[][]): number[][] {
  const merged = new Map<Solved, Set<Solved>>();
  for (const crossing of crossings) {
    const touched = new Set(crossing.map((place) => merged.get(groupOf[place]) ?? new Set([groupOf[place]])));
    const [largest, ...others] = [...touched].sort((a, b) => b.size - a.size);
    for (const other of others) for (const group of other) merged.set(group, largest.add(group));
    for (const place of crossing) merged.set(groupOf[place], largest);
  }
  return [...new Set(merged.values())].map((groups) => [...groups].flatMap(({ places }) => places));
}

async function separate(
  tangle: Tangle,
  memberships: Memberships,
  limit: number,
  solver: ConstrainedSolver,
): Promise<Set<Solved>> {
  const { open, next } = tangle;
  const cutBy = open.map((arc) => memberships.witnesses.reduce((bits, set) => (bits << 1n) | BigInt(set[arc]), 0n));
  const groupOf: Solved[] = [];
  for (let fresh = open.map((_, place) => [place]); fresh.length > 0; ) {
    for (const places of fresh) {
      const group = await solveGroup(tangle, places, limit, solver);
      for (const place of places) groupOf[place] = group;
    }
    if (groupOf[0].places.length === open.length) break;
    // A cycle that a minimum set cuts twice is often broken anyway once the others are, so it waits.
    let crossings = await findCrossings(next, groupOf, solver.budget, cutBy);
    if (!crossings?.length) crossings = await findCrossings(next, groupOf, solver.budget);
    fresh = merge(groupOf, crossings ?? [[...open.keys()]]);
  }
  return new Set(groupOf);
}

async function judge(
  { graph, ceiling, sets, ways }: Solved,
  arc: number,
  solver: ConstrainedSolver,
): Promise<Membership> {
  if (!ways) return judgeWeightless(solver, graph, ceiling, arc, sets);
  const holding = sets.filter((set) => set.includes(arc)).length;
  return holding === 0 ? "never" : holding === sets.length ? "always" : "sometimes";
}

/** The groups of a part whose weighty arcs are decided, each with up to `limit` + 1 sets. It decides the other arcs. */
export async function findGroups(memberships: Memberships, limit: number, solver: ConstrainedSolver): Promise<Group[]> {
  const groups: Group[] = [];
  for (const tangle of await tanglesOf(memberships.graph, memberships.ofArc, solver.budget)) {
    for (const solved of await separate(tangle, memberships, limit, solver)) {
      const arcs = solved.places.map((place) => tangle.open[place]);
      for (const [own, arc] of arcs.entries()) {
        if (!solved.ways && memberships.ofArc[arc] !== "undecided") continue;
        const membership = await judge(solved, own, solver);
        memberships.settle([arc], () => membership);
        // A whole list has the last word, since its few arcs are solved to a finer precision.
        memberships.ofArc[arc] = membership;
      }
      groups.push({ arcs, sets: solved.sets.map((set) => set.map((own) => arcs[own])), complete: !!solved.ways });
    }
  }
  memberships.settle(memberships.ofArc.keys(), () => "never");
  return groups;
}
