// A packing of cycles in progress: first a greedy one along an order, and then an ascent toward the linear program's.

import { DEFAULT_SEED, type Digraph, type Ordering, type PaceOptions } from "@feedarc/graph-core";
import { surveyWeights } from "@feedarc/graph-core/engine";
import { contextOf } from "@feedarc/runtime";
import { type Team, Workspace, withTeam } from "@feedarc/runtime/kernels";
import type { FlatCycles } from "../flat-cycles.js";
import { gridOf, roundBound } from "../rounding.js";
import { ascend } from "./ascent.js";
import { packGreedily } from "./greedy.js";
import { PackerKernel } from "./kernel.js";

export interface PackingSettings {
  /** The answer to pack along. */
  start: Ordering;
  seed?: number;
  /** In arc visits, not counting the few passes that set up. */
  maxWork?: number;
  /** About how many visits the limits allow. */
  expectedWork?: number;
  /** Packs only this many arcs, those whose ends are closest in the order. */
  maxArcs?: number;
  /** Told each better value of the packing, and its number of cycles. True ends the work. */
  onValue(value: number, count: number): boolean;
}

export interface PacedPackingSettings extends PackingSettings, PaceOptions {
  keepCycles?: boolean;
  team?: Team;
  /** A better answer than the start, if one has been found meanwhile. */
  latest?(): Ordering | undefined;
  /** Called after each round of the ascent. True ends the work. */
  afterRound?(progress: AscentProgress): Promise<boolean>;
}

export interface AscentProgress {
  value: number;
  work: number;
  /** The share of the limits that is used. */
  spent: number;
  /** The share of each arc that the relaxation cuts, as far as the ascent has come. */
  prices(): Float32Array;
}

export interface PackingOutcome {
  work: number;
  value: number;
  cycles?: FlatCycles;
}

/** The packing starts again along a better order if that has closed this share of the gap, and more than the ascent has. */
const REFRESHING_GAIN = 0.1;

class Packing {
  readonly kernel: PackerKernel;
  /** The value at the end of the greedy packing. */
  greedyValue: number | undefined;
  /** Whether the last step ended a round of the ascent. */
  roundEnded = false;
  /** Whether `maxArcs` leaves arcs out. If the rest give the greedy packing nothing, they are not worth an ascent. */
  private readonly isSample: boolean;
  private readonly steps: Generator<boolean>;

  constructor(
    graph: Digraph,
    private readonly settings: PackingSettings,
    workspace: Workspace,
    team?: Team,
  ) {
    const { start, seed = DEFAULT_SEED, maxArcs } = settings;
    this.kernel = new PackerKernel(graph, start.order, { seed, maxArcs }, workspace, team);
    this.isSample = graph.arcCount > (maxArcs ?? graph.arcCount);
    this.steps = this.allSteps();
  }

  get work(): number {
    return this.kernel.read("work");
  }

  get value(): number {
    return this.kernel.read("bestValue");
  }

  /** Returns whether to go on. */
  step(): boolean {
    if (this.work >= (this.settings.maxWork ?? Number.POSITIVE_INFINITY)) return false;
    const { value: offered, done } = this.steps.next();
    this.roundEnded = offered === true && this.greedyValue !== undefined;
    return !done && !(offered && this.tell());
  }

  /** Takes in what an unfinished greedy packing has found. */
  end(): void {
    if (this.greedyValue !== undefined) return;
    this.kernel.wasm.offer(true);
    this.tell();
  }

  isOutdatedBy({ cost }: Ordering): boolean {
    const gain = this.settings.start.cost - cost;
    if (this.greedyValue === undefined) return false;
    return gain > REFRESHING_GAIN * (cost - this.value) && gain > this.value - this.greedyValue;
  }

  private tell(): boolean {
    return this.settings.onValue(this.value, this.kernel.read("bestCount"));
  }

  private *allSteps(): Generator<boolean> {
    yield* packGreedily(this.kernel, this.settings.expectedWork);
    this.greedyValue = this.value;
    if (!(this.isSample && this.value === 0)) yield* ascend(this.kernel);
  }
}

/** The bound that a packing of a graph gives, from its value and its number of cycles. */
export function boundsFor({ weights }: Digraph): (value: number, count: number) => number {
  const { divisor } = surveyWeights({ weights });
  const grid = divisor ? { step: divisor, error: 0 } : gridOf(weights);
  return (value, count) => roundBound(value, grid, count);
}

/** Without promises, clocks or threads. The graph has no self-loop, repeat, opposite pair or weight of 0. */
export function packNow(graph: Digraph, settings: PackingSettings): void {
  const workspace = Workspace.take();
  const packing = new Packing(graph, settings, workspace);
  while (packing.step());
  packing.end();
  workspace.giveBack();
}

/** The graph has no self-loop, repeat, opposite pair or weight of 0. */
export function packPaced(graph: Digraph, settings: PacedPackingSettings): Promise<PackingOutcome> {
  const { maxWork = Number.POSITIVE_INFINITY } = settings;
  const { budget } = contextOf(settings);
  return withTeam(settings.team, async (workspace, team) => {
    let outcome: PackingOutcome = { work: 0, value: -1 };
    for (let start: Ordering | undefined = settings.start; start; ) {
      const packing: Packing = new Packing(graph, { ...settings, start }, workspace, team);
      start = undefined;
      const { kernel } = packing;
      let booked = 0;
      const book = (): void => {
        budget.spend(packing.work - booked);
        booked = packing.work;
      };
      while (!start && packing.step()) {
        book();
        if (packing.roundEnded && settings.afterRound) {
          const { value, work } = packing;
          const spent = Math.max(work / maxWork, budget.spentShare);
          if (await settings.afterRound({ value, work, spent, prices: () => kernel.prices() })) break;
        }
        if (!budget.due) continue;
        if (!(await budget.proceed())) break;
        const latest = settings.latest?.();
        if (latest && packing.isOutdatedBy(latest)) start = latest;
      }
      packing.end();
      book();
      const { value } = packing;
      outcome.work += packing.work;
      if (value > outcome.value)
        outcome = { ...outcome, value, cycles: settings.keepCycles ? kernel.bestCycles() : undefined };
    }
    return outcome;
  });
}
