import { counted, formatNumber, formatSeconds } from "@feedarc/commands";
import type { ProgressEvent, SearchEvent } from "@feedarc/graph-core";

const BAR_WIDTH = 16;

export const PHASES: Record<SearchEvent["phase"], string> = {
  start: "starting",
  anneal: "annealing",
  bound: "bounding",
  prove: "proving",
  decimate: "decimating",
  finish: "finishing",
};

function withBar(fraction: number, seconds: number, facts: string, remaining?: number): string {
  const share = Math.min(1, Math.max(0, fraction || 0));
  const bar = "█".repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
  const left = remaining ?? (share > 0.02 ? (seconds * (1 - share)) / share : undefined);
  const clock = left === undefined ? formatSeconds(seconds) : `${formatSeconds(left)} left`;
  return `${bar} ${String(Math.floor(100 * share)).padStart(3)}%  ${facts}, ${clock}`;
}

/** One line that describes an event, or nothing for a kind of event that is not known here. */
export function progressLine(event: ProgressEvent): string | undefined {
  switch (event.type) {
    case "reduced":
      return `${counted(event.arcs, "arc")} in ${counted(event.components, "component")} left to search`;
    case "search": {
      const costs = `best ${formatNumber(event.bestCost, 6)}, bound ${formatNumber(event.lowerBound, 6)}`;
      return withBar(event.fraction, event.seconds, `${PHASES[event.phase]}: ${costs}`, event.remainingSeconds);
    }
    case "decimation": {
      const facts = `${counted(event.arcsCut, "arc")} cut, ${formatNumber(event.arcsRemaining)} remain`;
      return withBar(event.fraction, event.seconds, facts);
    }
    case "step": {
      const facts = `${formatNumber(event.done)} of ${formatNumber(event.total)} ${event.unit}`;
      return withBar(event.done / event.total, event.seconds, facts);
    }
    default:
      return undefined;
  }
}
