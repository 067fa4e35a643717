// The least cover, by core-guided search: the OLL of Morgado, Dodaro and Marques-Silva (2014).
//
// Every cover that beats the best costs at least `bound`, plus the weights of the penalties that it makes true. A core is
// a set of penalties that cannot all be false. Its least weight moves to the bound, and to a new penalty for a second of
// them being true. When all penalties can be false, that cover costs `bound`.
import { Counter } from "./counter.js";
import { not } from "./propagator.js";
import { SatSolver } from "./sat.js";

/** A set of items, of which a cover holds at least one. */
export type Row = ArrayLike<number>;

export interface Cover {
  /** By item. */
  chosen: Uint8Array;
  cost: number;
}

export interface CoverProblem {
  /** By item, in whole numbers. `Infinity` bars an item. */
  weights: Float64Array;
  /** Some rows that the items do not cover. None means that they are a cover. */
  uncovered(chosen: Uint8Array): Row[];
  best(): Cover;
  /** Gets each cover that costs less than the best. */
  onCover(chosen: Uint8Array): void;
}

/** The solver's work for one step; for one attempt, and for all, to shrink a core; and for one to raise a counter. */
const WORK = { step: 2e6, perVariable: 20, shrinking: 1e6, allShrinking: 1e8, raising: 2e6 };
/** An attempt that is this many decisions deep has left the core far behind. */
const MOST_DECISIONS = 200;
/** A core is first refuted again so many times, in the other order, which often shrinks it at once. */
const REFUTATIONS = 2;

interface Core {
  penalties: number[];
  weight: number;
}

export class CoreSearch {
  private paid = 0;
  private readonly solver = new SatSolver();
  /** By item: the literal that says that it is chosen, or -1 while it is in no row. */
  private readonly literals: Int32Array;
  private readonly items: number[] = [];
  /** The weight of each literal that costs something if it is true. */
  private readonly penalties = new Map<number, number>();
  /** For a penalty that says that at least `count` of a core are true. */
  private readonly counted = new Map<number, { counter: Counter; count: number }>();
  /** Cores that are paid for, and get their counters once no other core is disjoint from them. */
  private readonly waiting: Core[] = [];
  /** Lighter penalties are not yet assumed false. */
  private leastWeight = Infinity;

  constructor(private readonly problem: CoverProblem) {
    this.literals = new Int32Array(problem.weights.length).fill(-1);
  }

  /** No cover costs less. */
  get bound(): number {
    return Math.min(this.paid, this.problem.best().cost);
  }

  get work(): number {
    return this.solver.work;
  }

  /** Whether each item of a row has weight left. */
  canPay(row: Row): boolean {
    return Array.from(row).every((item) => this.literals[item] < 0 || this.penalties.has(this.literals[item]));
  }

  /** Adds a row, and pays for it as far as its items have weight left. */
  addRow(row: Row): void {
    const literals = this.literalsOf(row);
    this.solver.addClause(literals);
    const open = literals.filter((literal) => this.solver.values[literal] >= 0);
    const weight = open.length > 0 ? this.takeLeastWeight(open) : 0;
    if (weight === 0) return;
    this.paid += weight;
    this.charge(new Counter(this.solver, open), 2, weight);
  }

  /** For items of which a cover lacks at most one. All but one are paid at once, and the last if all are chosen. */
  addClique(clique: Row): void {
    const members = this.literalsOf(clique).filter((penalty) => this.penalties.has(penalty));
    if (members.length < 2) return;
    const weight = this.takeLeastWeight(members);
    const all = this.solver.addVariable(members.every((member) => this.solver.firstPhases[member >> 1] === 0));
    this.solver.addClause([all, ...members.map(not)]);
    this.paid += (members.length - 1) * weight;
    this.addWeight(all, weight);
  }

  /** Searches in short steps, until the bound meets the best cost. */
  *steps(): Generator<void> {
    const { solver, problem } = this;
    for (; this.paid < problem.best().cost; yield) {
      const outcome = solver.solve(this.assumptions(), WORK.step + WORK.perVariable * solver.variableCount);
      if (outcome === "refuted" && solver.core.length === 0) this.paid = Infinity;
      else if (outcome === "refuted") this.pay(yield* this.shrunk(solver.core));
      else if (outcome === "open") continue;
      else if (!this.isCover()) continue;
      else if (this.waiting.length > 0) yield* this.countWaiting();
      else if (!this.lowerLeastWeight()) return;
    }
  }

  /** The newest first. A penalty that weighs as much as the gap is false for good. */
  private assumptions(): number[] {
    const { solver, penalties } = this;
    const gap = this.problem.best().cost - this.paid;
    const assumptions: number[] = [];
    for (const [penalty, weight] of penalties) {
      if (weight >= gap) {
        solver.addClause([not(penalty)]);
        penalties.delete(penalty);
      } else if (weight >= this.leastWeight) assumptions.push(not(penalty));
    }
    solver.work += 4 * penalties.size;
    return assumptions.reverse();
  }

  /** Of the items that are not barred. */
  private literalsOf(row: Row): number[] {
    const { literals, solver, problem } = this;
    const found: number[] = [];
    for (let place = 0; place < row.length; place++) {
      const item = row[place];
      if (problem.weights[item] === Infinity) continue;
      if (literals[item] < 0) {
        literals[item] = solver.addVariable(problem.best().chosen[item] === 1);
        this.items.push(item);
        this.addWeight(literals[item], problem.weights[item]);
      }
      found.push(literals[item]);
    }
    solver.work += 20 * row.length;
    return found;
  }

  /** Whether the solver's solution covers every row. If not, the solver learns some that it does not. */
  private isCover(): boolean {
    const { solver, literals, problem } = this;
    const chosen = new Uint8Array(literals.length);
    let cost = 0;
    for (const item of this.items) {
      if (solver.values[literals[item]] < 0) continue;
      chosen[item] = 1;
      cost += problem.weights[item];
    }
    const rows = problem.uncovered(chosen);
    if (rows.length === 0 && cost < problem.best().cost) problem.onCover(chosen);
    for (const row of rows.sort((one, other) => one.length - other.length)) this.addRow(row);
    // A solution that stays near the best cover leaves few rows uncovered.
    if (rows.length > 0) solver.resetPhases();
    return rows.length === 0;
  }

  private lowerLeastWeight(): boolean {
    let next = 0;
    for (const weight of this.penalties.values()) if (weight < this.leastWeight) next = Math.max(next, weight);
    this.leastWeight = Math.floor(next / 2) + 1;
    return next > 0;
  }

  private addWeight(penalty: number, weight: number): void {
    const sum = (this.penalties.get(penalty) ?? 0) + weight;
    if (sum > 0) this.penalties.set(penalty, sum);
    else this.penalties.delete(penalty);
  }

  private takeLeastWeight(penalties: readonly number[]): number {
    const weight = penalties.reduce((least, penalty) => Math.min(least, this.penalties.get(penalty) ?? 0), Infinity);
    if (weight > 0) for (const penalty of penalties) this.addWeight(penalty, -weight);
    return weight;
  }

  /** The penalties of a core, with as few as short searches show to be enough. */
  private *shrunk(assumptions: number[]): Generator<void, number[]> {
    const { solver } = this;
    const refutes = (tried: number[]): boolean =>
      solver.solve(tried, WORK.shrinking, MOST_DECISIONS) === "refuted" && solver.core.length > 0;
    let open = assumptions;
    for (let round = 0; round < REFUTATIONS && open.length > 2 && refutes(open); round++) open = solver.core;
    const needed: number[] = [];
    const end = solver.work + WORK.allShrinking;
    for (; open.length > 0 && open.length + needed.length > 1 && solver.work < end; yield) {
      const dropped = open.pop() as number;
      if (!refutes([...needed, ...open])) needed.push(dropped);
      else {
        const core = new Set(solver.core);
        open = open.filter((assumption) => core.has(assumption));
      }
    }
    return [...needed, ...open].map(not);
  }

  private pay(penalties: number[]): void {
    const weight = this.takeLeastWeight(penalties);
    this.solver.addClause(penalties);
    this.waiting.push({ penalties, weight });
    this.paid += weight;
  }

  /** Each counter is raised for as long as a short search shows that more of its core are true. */
  private *countWaiting(): Generator<void> {
    const { solver } = this;
    for (const { penalties, weight } of this.waiting.splice(0)) {
      for (const penalty of penalties) {
        const { counter, count = 0 } = this.counted.get(penalty) ?? {};
        if (counter) this.charge(counter, count + 1, weight);
      }
      const counter = new Counter(solver, penalties);
      let count = 2;
      for (; count <= counter.size; count++, yield) {
        const more = counter.atLeast(count);
        if (solver.solve([not(more)], WORK.raising, MOST_DECISIONS) !== "refuted") break;
        solver.addClause([more]);
        this.paid += weight;
      }
      this.charge(counter, count, weight);
    }
  }

  private charge(counter: Counter, count: number, weight: number): void {
    if (count > counter.size) return;
    const penalty = counter.atLeast(count);
    this.counted.set(penalty, { counter, count });
    this.addWeight(penalty, weight);
  }
}
