// Results that must stand. Each gets a lead that outweighs everything else together.
import { findCycle, graphFromArcs, InputError } from "@feedarc/graph-core";
import { arcPairs, describeCycle } from "@feedarc/graph-core/internal";
import { printable, shown } from "@feedarc/graph-core/internal-text";
import type { RankOptions } from "./options.js";
import { type OrderProblem, problemOf } from "./order/problem.js";
import type { Results } from "./read/session.js";

export type KeptResults = readonly (readonly [upper: number, lower: number])[];

export function keptResultsOf({ contests, kept = [] }: Results, keep: RankOptions["keep"]): KeptResults {
  const { ids, keys = [], starts, entrants } = contests;
  const numbers = new Map([...keys.entries(), ...ids.entries()].map(([entrant, name]) => [name, entrant]));
  const numberOf = (name: string): number => {
    const entrant = numbers.get(name);
    if (entrant === undefined) throw new InputError(printable(`keep names ${shown(name)}, who is in no result.`));
    return entrant;
  };
  const pairs: KeptResults = [
    ...kept.map((game) => [entrants[starts[game]], entrants[starts[game] + 1]] as const),
    ...arcPairs(keep, "keep").map(([winner, loser]) => [numberOf(winner), numberOf(loser)] as const),
  ];
  const graph = graphFromArcs(pairs.map(([upper, lower]) => [ids[upper], ids[lower]]));
  const cycle = findCycle(graph);
  if (!cycle) return pairs;
  throw new InputError(
    printable(`The results that must stand form a cycle: ${describeCycle(graph, cycle)}. Release one.`),
  );
}

export function withKeptResults(problem: OrderProblem, kept: KeptResults, smooth: number): OrderProblem {
  if (kept.length === 0) return problem;
  const { nodeCount, arcCount, sources, targets, weights } = problem.leads;
  const overwhelming = Math.ceil(weights.reduce((sum, weight) => sum + weight, 1 + smooth * nodeCount ** 2));
  const held = new Set(kept.map(([upper, lower]) => upper * nodeCount + lower));
  const { leads } = problemOf(problem, arcCount + held.size, (add) => {
    for (let arc = 0; arc < arcCount; arc++) {
      const [source, target] = [sources[arc], targets[arc]];
      if (!held.has(source * nodeCount + target) && !held.has(target * nodeCount + source))
        add(source, target, weights[arc]);
    }
    for (const pair of Float64Array.from(held).sort())
      add(Math.floor(pair / nodeCount), pair % nodeCount, overwhelming);
  });
  return { ...problem, leads, hasKeptResults: true };
}
