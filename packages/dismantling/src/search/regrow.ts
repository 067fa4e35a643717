// Dismantling in reverse: put back, one at a time, the element that makes the largest component grow least for what
// it saves. Keys are worked out lazily, when they come to the top.
import type { Random } from "@feedarc/graph-core";
import { MinHeap } from "@feedarc/graph-core/engine";
import { type Network, typicalCost } from "../network.js";
import type { GrowingGraph, Trial } from "./growing-graph.js";

/** How one try departs from the plain greedy rule. */
export interface Style {
  /** Keys are scaled by up to this share, at random. */
  noise: number;
  /** The growth that each newly exposed node counts as. */
  foresight: number;
  /** How far the arcs that come back with an arc count, as a power. At 1, one arc that closes a vast component can seem best. */
  thrift: number;
}

/** Keys can fall as the hub grows, so all are renewed when this share of the elements has gone back. */
const RENEWAL_SHARE = 0.15;
/** Keeps free elements from dividing by zero. */
const LEAST_SAVING = 1e-9;

/** An element that went back, and the size of the largest component then. */
export interface Step {
  element: number;
  largest: number;
  closesCycle: boolean;
}

export class Regrowth {
  /** Each element's cost, as a multiple of the typical one. */
  private readonly savings: Float64Array;
  private readonly factors: Float64Array;
  private readonly waiting: Uint8Array;
  private readonly countsInside: boolean;
  /** The count of work at which this regrowth gives up. */
  private deadline = 0;

  constructor(
    { costs, target }: Network,
    private readonly growing: GrowingGraph,
    /** The most work for one regrowth. */
    private readonly allowance: number,
    private readonly random: Random,
  ) {
    const typical = typicalCost(costs);
    this.savings = costs.map((cost) => Math.max(LEAST_SAVING, cost / typical));
    this.factors = new Float64Array(costs.length);
    this.waiting = new Uint8Array(growing.graph.arcCount);
    this.countsInside = target === "arcs";
  }

  /** Whether the last regrowth ran to its end. */
  get finished(): boolean {
    return this.growing.budget.work < this.deadline && !this.growing.budget.spent;
  }

  /** Puts back all of the tiers, the last tier first. If the budget ends, some steps are missing. */
  async putBackAll(tiers: readonly Int32Array[], style: Style): Promise<Step[]> {
    const steps: Step[] = [];
    this.enlist(tiers, style);
    for (const tier of tiers.toReversed()) await this.putBackTier(tier, style, steps);
    return steps;
  }

  /** Puts back what forms no component of more than `maxSize` nodes, the last tier first. Returns the rest. */
  async putBackWithin(tiers: readonly Int32Array[], maxSize: number, style: Style): Promise<Int32Array> {
    const { growing, waiting } = this;
    const { budget } = growing;
    this.enlist(tiers, style);
    for (const tier of tiers.toReversed()) {
      const heap = new MinHeap(tier.length + 1);
      for (const element of tier) heap.push(element, 0);
      while (heap.size > 0 && budget.work < this.deadline && (!budget.due || (await budget.proceed()))) {
        const element = heap.pop();
        if (!waiting[element]) continue;
        const trial = growing.trial(element);
        if (trial.size > maxSize) continue;
        const key = (trial.size * this.factors[element]) / this.savingOf(element, trial, style.thrift);
        if (key <= heap.leastKey) this.commit(element, trial, []);
        else heap.push(element, key);
      }
    }
    return Int32Array.from(tiers.flatMap((tier) => [...tier].filter((element) => waiting[element])));
  }

  private enlist(tiers: readonly Int32Array[], { noise }: Style): void {
    this.waiting.fill(0);
    this.deadline = this.growing.budget.work + this.allowance;
    for (const tier of tiers) {
      for (const element of tier) {
        this.waiting[element] = 1;
        this.factors[element] = 1 + noise * this.random.float();
      }
    }
  }

  /** Elements that join the hub are keyed by its growth, and the others by the size of their own component. */
  private async putBackTier(tier: Int32Array, { foresight, thrift }: Style, steps: Step[]): Promise<void> {
    const { growing, waiting } = this;
    const { budget } = growing;
    const joining = new MinHeap(tier.length + 1);
    const apart = new MinHeap(tier.length + 1);
    for (const element of tier) apart.push(element, 0);
    let renewAt = 0;
    while (apart.size + joining.size > 0 && budget.work < this.deadline && (!budget.due || (await budget.proceed()))) {
      const leastApart = (): number => apart.leastKey - growing.largest;
      const element = leastApart() <= joining.leastKey ? apart.pop() : joining.pop();
      if (!waiting[element]) continue;
      const trial = growing.trial(element);
      const growth = trial.size - growing.largest + foresight * trial.exposed;
      const key =
        this.factors[element] * (trial.joinsHub ? growth / this.savingOf(element, trial, thrift) : trial.size);
      budget.spend(30);
      if (trial.joinsHub ? key > Math.min(leastApart(), joining.leastKey) : key > apart.leastKey) {
        (trial.joinsHub ? joining : apart).push(element, key);
      } else if (!trial.joinsHub && key - growing.largest > joining.leastKey) apart.push(element, key);
      else {
        this.commit(element, trial, steps);
        if (steps.length < renewAt) continue;
        renewAt = steps.length + RENEWAL_SHARE * (apart.size + joining.size);
        while (joining.size > 0) apart.push(joining.pop(), 0);
      }
    }
  }

  /** An arc that merges components also saves the other removed arcs between them. */
  private savingOf(element: number, trial: Trial, thrift: number): number {
    const own = this.savings[element];
    if (!this.countsInside) return own;
    let saving = own;
    this.growing.forEachInside(trial, (arc) => {
      if (arc !== element && this.waiting[arc]) saving += this.savings[arc];
    });
    return own * (saving / own) ** thrift;
  }

  private commit(element: number, trial: Trial, steps: Step[]): void {
    const { growing, waiting } = this;
    const inside: number[] = [];
    if (this.countsInside) growing.forEachInside(trial, (arc) => inside.push(arc));
    growing.putBack(element, trial);
    for (const arc of [element, ...inside]) {
      if (!waiting[arc]) continue;
      waiting[arc] = growing.absent[arc] = 0;
      steps.push({ element: arc, largest: growing.largest, closesCycle: trial.size > 0 });
    }
  }
}
