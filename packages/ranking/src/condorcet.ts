// Who beats whom by a majority: the one who beats all others, or else what stands at the top.
import { PathFinder, strongComponents } from "@feedarc/graph-core";
import { problemOfTally } from "./order/problem.js";
import { leadOf } from "./pair-sums.js";
import type { RankResult } from "./result.js";
import type { Tally } from "./tally.js";

/** How many others each entrant beats, and by how many it is beaten. */
function majorityRecords(tally: Tally) {
  const [beats, beatenBy] = [0, 1].map(() => new Int32Array(tally.entrantCount));
  for (let pair = 0; pair < tally.pairCount; pair++) {
    const lead = leadOf(tally, pair);
    if (lead === 0) continue;
    beats[lead > 0 ? tally.first[pair] : tally.second[pair]]++;
    beatenBy[lead > 0 ? tally.second[pair] : tally.first[pair]]++;
  }
  return { beats, beatenBy };
}

/** -1 if there is none. */
export const condorcetWinnerOf = (tally: Tally): number => majorityRecords(tally).beats.indexOf(tally.entrantCount - 1);

/** Where there is no Condorcet winner: the unbeaten, or a short cycle of those whom no outsider beats. */
export function topOf(
  tally: Tally,
  order: Int32Array,
  ids: readonly string[],
): Pick<RankResult, "unbeaten" | "topCycle"> {
  const { beats, beatenBy } = majorityRecords(tally);
  const unbeaten = order.filter((entrant) => beatenBy[entrant] === 0 && beats[entrant] > 0);
  if (unbeaten.length > 0) return { unbeaten: Array.from(unbeaten, (entrant) => ids[entrant]) };
  const { leads } = problemOfTally(tally, new Float64Array(tally.entrantCount));
  const { sources, targets, arcCount } = leads;
  const { componentOf, count } = strongComponents(leads);
  const isEntered = new Uint8Array(count);
  for (let arc = 0; arc < arcCount; arc++) {
    if (componentOf[sources[arc]] !== componentOf[targets[arc]]) isEntered[componentOf[targets[arc]]] = 1;
  }
  const top = order.find((entrant) => beatenBy[entrant] > 0 && !isEntered[componentOf[entrant]]);
  if (top === undefined) return {};
  // The cycle closes with the best placed of those who beat the top entrant.
  const arcFrom = new Map<number, number>();
  for (let arc = 0; arc < arcCount; arc++) if (targets[arc] === top) arcFrom.set(sources[arc], arc);
  const closing = arcFrom.get(order.find((entrant) => arcFrom.has(entrant)) as number) as number;
  const cycle = (new PathFinder(leads).shortestCycleThrough(closing) as number[]).map((arc) => sources[arc]);
  const start = cycle.indexOf(top);
  return { topCycle: [...cycle.slice(start), ...cycle.slice(0, start)].map((entrant) => ids[entrant]) };
}
