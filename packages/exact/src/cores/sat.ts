// A solver of satisfiability under assumptions, by conflict-driven clause learning with the glue of Audemard and
// Simon (2009). All assumptions share level 1 (Hickey and Bacchus 2019), so a restart does not repeat them.
import { GLUE, HEADER, NONE, not, Propagator, USED } from "./propagator.js";

export type Outcome = "satisfied" | "refuted" | "open";

/** A restart comes when the recent glue is this much above the usual. */
const RESTART = { margin: 1.15, recentShare: 1 / 32, usualShare: 1 / 4096, fewestConflicts: 30 };
/** Learnt clauses are thinned out after so many conflicts, which grow each time. Those of little glue stay. */
const THINNING = { conflicts: 2000, growth: 200, lastingGlue: 2 };
const DEEPEST_REASON = 30;
const [IN_CLAUSE, IMPLIED, NOT_IMPLIED] = [1, 2, 3];

export class SatSolver extends Propagator {
  conflicts = 0;
  /** After "refuted": assumptions that cannot all hold. It is empty if the clauses cannot. */
  core: number[] = [];
  private isContradictory = false;
  private marks = new Int8Array(0);
  private readonly marked: number[] = [];
  private levelStamps = new Int32Array(0);
  private stamp = 0;
  private recentGlue = 0;
  private usualGlue = 0;
  private thinnings = 0;
  private nextThinning = THINNING.conflicts;

  /** It ends the last solve, whose values are then gone. No literal may stand twice. */
  addClause(literals: readonly number[]): void {
    this.backtrack(0);
    if (literals.some((literal) => this.values[literal] > 0)) return;
    const open = literals.filter((literal) => this.values[literal] === 0);
    if (open.length > 1) return void this.attach(open, 0, 0);
    if (open.length === 1) this.assign(open[0], NONE);
    if (open.length === 0 || this.propagate() !== NONE) this.isContradictory = true;
  }

  /** Gives up after about so much work, or at a depth of `patience` decisions. After "satisfied", `values` holds a solution. */
  solve(assumptions: readonly number[], mostWork: number, patience = Infinity): Outcome {
    const { levelStarts } = this;
    const end = this.work + mostWork;
    if (this.marks.length <= this.variableCount) {
      this.marks = new Int8Array(2 * this.variableCount + 2);
      this.levelStamps = new Int32Array(2 * this.variableCount + 2);
    }
    this.backtrack(0);
    this.core = [];
    let restartedAt = this.conflicts;
    while (!this.isContradictory) {
      const conflict = this.propagate();
      if (conflict !== NONE) {
        if (levelStarts.length === 0) this.isContradictory = true;
        else if (levelStarts.length === 1) return this.refute(this.literalsOf(conflict));
        else this.learn(conflict);
        if (this.work > end && !this.isContradictory) return "open";
      } else if (levelStarts.length === 0) {
        if (this.conflicts >= this.nextThinning) this.thinOut();
        if (!this.assume(assumptions)) return "refuted";
      } else if (this.conflicts >= restartedAt + RESTART.fewestConflicts && this.wantsRestart) {
        restartedAt = this.conflicts;
        this.backtrack(this.conflicts >= this.nextThinning ? 0 : 1);
      } else if (levelStarts.length > patience) return "open";
      else if (!this.decide()) return "satisfied";
    }
    return "refuted";
  }

  private get wantsRestart(): boolean {
    return this.recentGlue > RESTART.margin * this.usualGlue || this.conflicts >= this.nextThinning;
  }

  private literalsOf(clause: number): Int32Array {
    return this.memory.subarray(clause + HEADER, clause + HEADER + this.memory[clause]);
  }

  private assume(assumptions: readonly number[]): boolean {
    this.levelStarts.push(this.assigned);
    for (const literal of assumptions) {
      if (this.values[literal] > 0) continue;
      if (this.values[literal] < 0) {
        this.refute([literal]);
        this.core.push(literal);
        return false;
      }
      this.assign(literal, NONE);
      const conflict = this.propagate();
      if (conflict !== NONE) return !this.refute(this.literalsOf(conflict));
    }
    return true;
  }

  private decide(): boolean {
    if (this.assigned === this.variableCount) return false;
    let variable = this.order.pop();
    for (; this.values[2 * variable] !== 0; this.work += 4) variable = this.order.pop();
    this.levelStarts.push(this.assigned);
    this.assign(2 * variable + this.phases[variable], NONE);
    this.work += 10;
    return true;
  }

  /** Follows false literals back to the assumptions behind them. */
  private refute(literals: Iterable<number>): "refuted" {
    const { marks, levels, reasons, trail } = this;
    for (const literal of literals) marks[literal >> 1] = +(levels[literal >> 1] > 0);
    for (let place = this.assigned - 1; place >= this.levelStarts[0]; place--) {
      const variable = trail[place] >> 1;
      if (!marks[variable]) continue;
      if (reasons[variable] === NONE) this.core.push(trail[place]);
      else for (const literal of this.literalsOf(reasons[variable])) marks[literal >> 1] = +(levels[literal >> 1] > 0);
      marks[variable] = 0;
    }
    return "refuted";
  }

  /** Resolves the conflict back to one literal of its level, learns that clause, and jumps back to where it implies it. */
  private learn(conflict: number): void {
    const { memory, marks, marked, levels, reasons, trail, order } = this;
    const level = this.levelStarts.length;
    const learnt = [0];
    let [clause, pending, place, literal] = [conflict, 0, this.assigned, 0];
    do {
      const end = clause + HEADER + memory[clause];
      memory[clause + USED] = this.conflicts;
      if (memory[clause + GLUE] > THINNING.lastingGlue) {
        memory[clause + GLUE] = Math.min(memory[clause + GLUE], this.glueOf(memory, clause + HEADER, end));
      }
      this.work += 2 * memory[clause];
      for (let slot = clause + HEADER; slot < end; slot++) {
        const variable = memory[slot] >> 1;
        if (marks[variable] || levels[variable] === 0) continue;
        marks[variable] = IN_CLAUSE;
        marked.push(variable);
        order.bump(variable);
        if (levels[variable] === level) pending++;
        else learnt.push(memory[slot]);
      }
      do literal = trail[--place];
      while (!marks[literal >> 1]);
      clause = reasons[literal >> 1];
    } while (--pending > 0);
    learnt[0] = not(literal);

    this.glueOf(learnt, 0, learnt.length);
    let size = 1;
    for (let i = 1; i < learnt.length; i++) {
      if (this.followsFromClause(learnt[i] >> 1, 0)) continue;
      learnt[size++] = learnt[i];
      if (levels[learnt[size - 1] >> 1] > levels[learnt[1] >> 1])
        [learnt[1], learnt[size - 1]] = [learnt[size - 1], learnt[1]];
    }
    learnt.length = size;
    for (const variable of marked) marks[variable] = 0;
    marked.length = 0;

    const glue = this.glueOf(learnt, 0, size);
    this.conflicts++;
    this.recentGlue += (glue - this.recentGlue) * RESTART.recentShare;
    this.usualGlue += (glue - this.usualGlue) * Math.max(RESTART.usualShare, 1 / this.conflicts);
    order.decay();
    this.backtrack(size === 1 ? 0 : levels[learnt[1] >> 1]);
    this.assign(learnt[0], size === 1 ? NONE : this.attach(learnt, glue, this.conflicts));
  }

  /** The number of levels among some literals. It leaves those levels stamped. */
  private glueOf(literals: ArrayLike<number>, start: number, end: number): number {
    const { levels, levelStamps } = this;
    const stamp = ++this.stamp;
    let glue = 0;
    for (let slot = start; slot < end; slot++) {
      const level = levels[literals[slot] >> 1];
      if (levelStamps[level] !== stamp) glue++;
      levelStamps[level] = stamp;
    }
    return glue;
  }

  /** Whether the other literals of the clause that is being learnt imply this variable's value. */
  private followsFromClause(variable: number, depth: number): boolean {
    const { memory, marks, levels } = this;
    const reason = this.reasons[variable];
    if (reason === NONE || depth > DEEPEST_REASON) return false;
    this.work += memory[reason];
    for (let slot = reason + HEADER, end = slot + memory[reason]; slot < end; slot++) {
      const other = memory[slot] >> 1;
      if (other === variable || levels[other] === 0 || marks[other] === IN_CLAUSE || marks[other] === IMPLIED) continue;
      if (marks[other] === NOT_IMPLIED || this.levelStamps[levels[other]] !== this.stamp) return false;
      const follows = this.followsFromClause(other, depth + 1);
      marks[other] = follows ? IMPLIED : NOT_IMPLIED;
      this.marked.push(other);
      if (!follows) return false;
    }
    return true;
  }

  /** Forgets the half of the learnt clauses that has gone longest unused. */
  private thinOut(): void {
    const { memory } = this;
    const all = this.clauses();
    const isLasting = (clause: number): boolean => memory[clause + GLUE] <= THINNING.lastingGlue;
    const learnt = all.filter((clause) => !isLasting(clause)).sort((a, b) => memory[b + USED] - memory[a + USED]);
    this.retain([...all.filter(isLasting), ...learnt.slice(0, learnt.length >> 1)]);
    this.nextThinning = this.conflicts + THINNING.conflicts + ++this.thinnings * THINNING.growth;
  }
}
