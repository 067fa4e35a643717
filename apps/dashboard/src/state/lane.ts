import type { DecimationEvent, ProgressEvent, ReducedEvent, SearchEvent } from "@feedarc/graph-core";
import type { Method } from "@feedarc/solver";
import type { ResultSummary } from "../engine/protocol.js";

const MOST_POINTS = 600;

/** Figures against time. It thins itself as it grows, so a frame costs the same after a day as after a minute. */
export class Trace<Name extends string> {
  times: number[] = [];
  readonly values = {} as Record<Name, number[]>;
  private spacing = 0;

  constructor(private readonly names: readonly Name[]) {
    for (const name of names) this.values[name] = [];
  }

  add(seconds: number, point: Record<Name, number>): void {
    const { length } = this.times;
    const crowded = length > 1 && this.times[length - 1] - this.times[length - 2] < this.spacing;
    const index = crowded ? length - 1 : length;
    this.times[index] = seconds;
    for (const name of this.names) this.values[name][index] = point[name];
    if (index < MOST_POINTS) return;
    const kept = (_: number, place: number) => place % 2 === 0;
    this.times = this.times.filter(kept);
    for (const name of this.names) this.values[name] = this.values[name].filter(kept);
    this.spacing = (2 * seconds) / MOST_POINTS;
  }
}

/** One method's search, as its events tell it. */
export class Lane {
  readonly costs = new Trace(["cost", "bestCost", "lowerBound"]);
  readonly annealing = new Trace(["temperature", "acceptanceRate", "movesPerSecond"]);
  readonly decimating = new Trace(["arcsRemaining", "arcsCut", "residual"]);
  reduced?: ReducedEvent;
  search?: SearchEvent;
  decimation?: DecimationEvent;
  result?: ResultSummary;
  error?: string;

  constructor(readonly method: Method) {}

  get seconds(): number {
    return this.result?.seconds ?? Math.max(this.search?.seconds ?? 0, this.decimation?.seconds ?? 0);
  }

  get bestCost(): number | undefined {
    return this.result?.cost ?? this.search?.bestCost;
  }

  record(event: ProgressEvent): void {
    if (event.type === "reduced") this.reduced = event;
    if (event.type === "decimation") {
      this.decimation = event;
      this.decimating.add(event.seconds, event);
    }
    if (event.type !== "search") return;
    this.search = event;
    const { seconds, cost, bestCost, temperature, acceptanceRate = 0, movesPerSecond = 0 } = event;
    if (Number.isFinite(cost + bestCost)) this.costs.add(seconds, event);
    if (temperature !== undefined) this.annealing.add(seconds, { temperature, acceptanceRate, movesPerSecond });
  }

  finish(result: ResultSummary): void {
    this.result = result;
    const { cost, lowerBound } = result;
    this.costs.add(Math.max(result.seconds, this.costs.times.at(-1) ?? 0), { cost, bestCost: cost, lowerBound });
  }
}
