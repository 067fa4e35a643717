// An order in which one entrant at a time is taken out and put back elsewhere.
import { type Adjacency, identityOrder, incoming, outgoing, positionsOf, type Random } from "@feedarc/graph-core";
import type { Budget } from "@feedarc/runtime";
import type { OrderProblem } from "./problem.js";

/** A lead that every pair has on top of its arc. */
export type ExtraLead = (one: number, other: number) => number;

/** Each entrant's arcs on one side, with their weights beside them, since a scan is bound by memory. */
type Side = Adjacency & { readonly weights: Float64Array };

function sideOf(lists: Adjacency, weights: Float64Array): Side {
  const beside = new Float64Array(lists.arcs.length);
  for (let slot = 0; slot < beside.length; slot++) beside[slot] = weights[lists.arcs[slot]];
  return { ...lists, weights: beside };
}

/** The most positions that a sweep over all entrants looks at. Past it, a move cannot span the whole order. */
const SWEEP_WORK = 3e7;
const LEAST_REACH = 100;
const WORK_PER_LOOK = 20_000;

export class InsertionSearch {
  order: Int32Array;
  position: Int32Array;
  /** Positions and arcs looked at. */
  work = 0;
  /** After `scan`, from `top` to `bottom`: the change in cost and distance if the entrant moved to each position. */
  readonly costs: Float64Array;
  readonly distances: Float64Array;
  top = 0;
  bottom = 0;
  private readonly leadOver: Float64Array;
  private readonly beaten: Side;
  private readonly beatenBy: Side;
  private readonly reach: number;
  /** The part of `work` that the budget knows of. */
  private spentWork = 0;

  constructor(
    readonly problem: OrderProblem,
    start: Int32Array,
    private readonly budget: Budget,
    private readonly extraLead?: ExtraLead,
  ) {
    const { length } = start;
    this.order = start.slice();
    this.position = positionsOf(start);
    this.costs = new Float64Array(length);
    this.distances = new Float64Array(length);
    this.leadOver = new Float64Array(length);
    this.beaten = sideOf(outgoing(problem.leads), problem.leads.weights);
    this.beatenBy = sideOf(incoming(problem.leads), problem.leads.weights);
    this.reach = Math.max(LEAST_REACH, Math.ceil(SWEEP_WORK / (extraLead ? 4 : 1) / length));
  }

  reset(order: Int32Array): void {
    this.order = order.slice();
    this.position = positionsOf(order);
  }

  scan(entrant: number): void {
    const from = this.position[entrant];
    this.costs[from] = this.distances[from] = 0;
    const gainAbove = this.spread(entrant, this.beaten, 1);
    const gainBelow = this.spread(entrant, this.beatenBy, -1);
    this.top = this.slide(entrant, -1, gainAbove);
    this.bottom = this.slide(entrant, 1, gainBelow);
    this.clear(entrant, this.beaten);
    this.clear(entrant, this.beatenBy);
    this.work += this.bottom - this.top + 1;
  }

  /** Whether the last scan's entrant could move to a position at no cost and no gain. */
  isFree(position: number): boolean {
    return Math.abs(this.costs[position]) <= this.problem.tolerance;
  }

  move(entrant: number, to: number): void {
    const { order, position } = this;
    const step = to > position[entrant] ? 1 : -1;
    for (let at = position[entrant]; at !== to; at += step) {
      order[at] = order[at + step];
      position[order[at]] = at;
    }
    order[to] = entrant;
    position[entrant] = to;
  }

  /** Moves each entrant to its best position until none moves, or the work reaches `workLimit`. */
  async settle(workLimit: number): Promise<void> {
    for (let moved = true; moved && this.work < workLimit && !this.budget.spent; ) {
      moved = false;
      await this.sweep(this.order.slice(), (entrant) => {
        const best = this.bestPosition(entrant);
        moved ||= best !== this.position[entrant];
        this.move(entrant, best);
      });
    }
  }

  /** Visits each entrant, unless the budget ends first. */
  async sweep(entrants: Int32Array, visit: (entrant: number) => void): Promise<void> {
    const { budget } = this;
    for (let at = 0; at < entrants.length; ) {
      while (at < entrants.length && this.work < this.spentWork + WORK_PER_LOOK) visit(entrants[at++]);
      budget.spend(this.work - this.spentWork);
      this.spentWork = this.work;
      if (budget.due && !(await budget.proceed())) return;
    }
  }

  /** Moves each entrant to a random position of the same cost, with odds of exp(-distance / temperature). */
  moveAtRandom(temperature: number, random: Random): Promise<void> {
    const { distances } = this;
    return this.sweep(identityOrder(this.order.length), (entrant) => {
      this.scan(entrant);
      let nearest = 0;
      for (let at = this.top; at <= this.bottom; at++) if (this.isFree(at)) nearest = Math.min(nearest, distances[at]);
      let chosen = this.position[entrant];
      let total = 0;
      for (let at = this.top; at <= this.bottom; at++) {
        if (!this.isFree(at)) continue;
        const odds = Math.exp((nearest - distances[at]) / temperature);
        total += odds;
        if (random.float() * total < odds) chosen = at;
      }
      this.move(entrant, chosen);
    });
  }

  private bestPosition(entrant: number): number {
    this.scan(entrant);
    const { costs, distances, top, bottom } = this;
    const { tolerance } = this.problem;
    let best = this.position[entrant];
    for (let at = top; at <= bottom; at++) {
      const change = costs[at] - costs[best];
      if (change <= tolerance && (change < -tolerance || distances[at] < distances[best])) best = at;
    }
    return best;
  }

  /** Writes one side's leads into `leadOver`, and returns the weight of those that the order overturns. */
  private spread(entrant: number, { starts, neighbours, weights }: Side, sign: number): number {
    const { leadOver, position } = this;
    let overturned = 0;
    for (let slot = starts[entrant]; slot < starts[entrant + 1]; slot++) {
      const other = neighbours[slot];
      leadOver[other] = sign * weights[slot];
      if (sign * (position[entrant] - position[other]) > 0) overturned += weights[slot];
    }
    this.work += starts[entrant + 1] - starts[entrant];
    return overturned;
  }

  private clear(entrant: number, { starts, neighbours }: Side): void {
    for (let slot = starts[entrant]; slot < starts[entrant + 1]; slot++) this.leadOver[neighbours[slot]] = 0;
  }

  /** Goes one way until what is left to gain cannot make up for the loss, and returns the last position. */
  private slide(entrant: number, step: 1 | -1, gain: number): number {
    const { order, leadOver, costs, distances, extraLead } = this;
    const { merits, tolerance } = this.problem;
    let at = this.position[entrant];
    const last = Math.max(0, Math.min(order.length - 1, at + step * this.reach));
    let gainLeft = extraLead ? Infinity : gain;
    let cost = 0;
    let distance = 0;
    while (at !== last && cost - gainLeft <= tolerance) {
      at += step;
      const other = order[at];
      const change = step * (extraLead ? leadOver[other] + extraLead(entrant, other) : leadOver[other]);
      if (change < 0) gainLeft += change;
      cost += change;
      distance += step * (merits[entrant] - merits[other]);
      costs[at] = cost;
      distances[at] = distance;
    }
    return at;
  }
}
