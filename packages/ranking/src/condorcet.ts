// Who beats whom by a majority: the one who beats all others, or else what stands at the top.
import { type Digraph, PathFinder, strongComponents } from "@feedarc/graph-core";
import type { Contests } from "./contests.js";
import type { RankResult } from "./result.js";

/** How often each node is among these ends of arcs. */
function degrees({ nodeCount, arcCount }: Digraph, ends: Int32Array): Int32Array {
  const counts = new Int32Array(nodeCount);
  for (let arc = 0; arc < arcCount; arc++) counts[ends[arc]]++;
  return counts;
}

/** `leads` has an arc for each majority. -1 if there is no such winner. */
export const condorcetWinnerOf = (leads: Digraph): number => degrees(leads, leads.sources).indexOf(leads.nodeCount - 1);

/** The Condorcet winner. On ballots without one: the unbeaten, or a short cycle of those whom no outsider beats. */
export function topOf(
  leads: Digraph,
  order: Int32Array,
  { ids, kind }: Contests,
): Pick<RankResult, "condorcetWinner" | "unbeaten" | "topCycle"> {
  const condorcetWinner = ids[condorcetWinnerOf(leads)] ?? null;
  if (condorcetWinner !== null || kind === "games") return { condorcetWinner };
  const [beats, beatenBy] = [degrees(leads, leads.sources), degrees(leads, leads.targets)];
  const unbeaten = order.filter((entrant) => beatenBy[entrant] === 0 && beats[entrant] > 0);
  if (unbeaten.length > 0) return { condorcetWinner, unbeaten: Array.from(unbeaten, (entrant) => ids[entrant]) };
  const { sources, targets, arcCount } = leads;
  const { componentOf, count } = strongComponents(leads);
  const isEntered = new Uint8Array(count);
  for (let arc = 0; arc < arcCount; arc++) {
    if (componentOf[sources[arc]] !== componentOf[targets[arc]]) isEntered[componentOf[targets[arc]]] = 1;
  }
  const top = order.find((entrant) => beatenBy[entrant] > 0 && !isEntered[componentOf[entrant]]);
  if (top === undefined) return { condorcetWinner };
  // The cycle closes with the best placed of those who beat the top entrant.
  const arcFrom = new Map<number, number>();
  for (let arc = 0; arc < arcCount; arc++) if (targets[arc] === top) arcFrom.set(sources[arc], arc);
  const closing = arcFrom.get(order.find((entrant) => arcFrom.has(entrant)) as number) as number;
  const cycle = (new PathFinder(leads).shortestCycleThrough(closing) as number[]).map((arc) => sources[arc]);
  const start = cycle.indexOf(top);
  return {
    condorcetWinner,
    topCycle: [...cycle.slice(start), ...cycle.slice(0, start)].map((entrant) => ids[entrant]),
  };
}
