// Clauses, a partial assignment, and unit propagation with two watched literals.
//
// Variable v has the literals 2v (true) and 2v + 1 (false). A clause is a place in `memory`, which holds its size, its
// glue (0 unless it was learnt), when it was last used, and then its literals, of which the first two are watched.
// A literal's watches are pairs: a clause, negated if it has only two literals, and another literal of it.
import { VariableOrder } from "./variable-order.js";

export const GLUE = 1;
export const USED = 2;
export const HEADER = 3;
/** No clause lies at 0. */
export const NONE = 0;

export const not = (literal: number): number => literal ^ 1;

function grown<Values extends Int8Array | Int32Array>(values: Values, size: number): Values {
  if (size <= values.length) return values;
  const larger = new (values.constructor as new (size: number) => Values)(2 * size);
  larger.set(values);
  return larger;
}

export class Propagator {
  variableCount = 0;
  /** Watches and literals that were looked at. */
  work = 0;
  memory = new Int32Array(1024);
  /** By literal: 1 for true, -1 for false, 0 for open. */
  values = new Int8Array(0);
  /** By variable. A phase is the last bit of the literal that a decision chooses. */
  levels = new Int32Array(0);
  reasons = new Int32Array(0);
  phases = new Int8Array(0);
  /** The phases that the variables were added with. */
  firstPhases = new Int8Array(0);
  trail = new Int32Array(0);
  assigned = 0;
  /** Where each level above 0 starts on the trail. */
  readonly levelStarts: number[] = [];
  readonly order = new VariableOrder();
  private propagated = 0;
  private memoryUsed = 1;
  private readonly watches: Int32Array[] = [];
  private watchSizes = new Int32Array(0);

  /** Returns its true literal. */
  addVariable(phase: boolean): number {
    const count = ++this.variableCount;
    this.values = grown(this.values, 2 * count);
    this.watchSizes = grown(this.watchSizes, 2 * count);
    this.levels = grown(this.levels, count);
    this.reasons = grown(this.reasons, count);
    this.phases = grown(this.phases, count);
    this.trail = grown(this.trail, count);
    this.firstPhases = grown(this.firstPhases, count);
    this.phases[count - 1] = this.firstPhases[count - 1] = phase ? 0 : 1;
    this.watches.push(new Int32Array(4), new Int32Array(4));
    this.order.add();
    return 2 * (count - 1);
  }

  /** Later decisions start from the first phases again. */
  resetPhases(): void {
    this.backtrack(0);
    this.phases.set(this.firstPhases);
  }

  /** It has two literals or more, and the first two are the last to become false. */
  attach(literals: ArrayLike<number>, glue: number, used: number): number {
    const clause = this.memoryUsed;
    this.memoryUsed += HEADER + literals.length;
    this.memory = grown(this.memory, this.memoryUsed);
    const { memory } = this;
    memory[clause] = literals.length;
    memory[clause + GLUE] = glue;
    memory[clause + USED] = used;
    for (let i = 0; i < literals.length; i++) memory[clause + HEADER + i] = literals[i];
    const entry = literals.length === 2 ? -clause : clause;
    this.watch(literals[0], entry, literals[1]);
    this.watch(literals[1], entry, literals[0]);
    return clause;
  }

  assign(literal: number, reason: number): void {
    this.values[literal] = 1;
    this.values[literal ^ 1] = -1;
    this.levels[literal >> 1] = this.levelStarts.length;
    this.reasons[literal >> 1] = reason;
    this.trail[this.assigned++] = literal;
  }

  backtrack(level: number): void {
    const { levelStarts, trail, values, phases, order } = this;
    if (levelStarts.length <= level) return;
    const start = levelStarts[level];
    for (let place = start; place < this.assigned; place++) {
      const literal = trail[place];
      values[literal] = values[literal ^ 1] = 0;
      phases[literal >> 1] = literal & 1;
      order.restore(literal >> 1);
    }
    this.assigned = this.propagated = start;
    levelStarts.length = level;
  }

  /** Returns a clause that has become false, or `NONE`. */
  propagate(): number {
    const { memory, values, trail, watchSizes } = this;
    let conflict = NONE;
    let work = 0;
    while (conflict === NONE && this.propagated < this.assigned) {
      const falsified = trail[this.propagated++] ^ 1;
      const watches = this.watches[falsified];
      const size = watchSizes[falsified];
      let kept = 0;
      let next = 0;
      work += 4 + (size >> 1);
      while (next < size) {
        const entry = watches[next++];
        const blocker = watches[next++];
        watches[kept++] = entry;
        watches[kept++] = blocker;
        if (values[blocker] > 0) continue;
        let other = blocker;
        if (entry > 0) {
          const first = entry + HEADER;
          other = memory[first] ^ memory[first + 1] ^ falsified;
          watches[kept - 1] = other;
          if (values[other] > 0) continue;
          const end = first + memory[entry];
          let place = first + 2;
          while (place < end && values[memory[place]] < 0) place++;
          work += place - first;
          if (place < end) {
            memory[first] = other;
            memory[first + 1] = memory[place];
            memory[place] = falsified;
            this.watch(memory[first + 1], entry, other);
            kept -= 2;
            continue;
          }
        }
        const clause = entry < 0 ? -entry : entry;
        if (values[other] === 0) this.assign(other, clause);
        else {
          conflict = clause;
          break;
        }
      }
      while (next < size) watches[kept++] = watches[next++];
      watchSizes[falsified] = kept;
    }
    this.work += work;
    return conflict;
  }

  /** Every clause, as its place. */
  clauses(): number[] {
    const all: number[] = [];
    for (let clause = 1; clause < this.memoryUsed; clause += HEADER + this.memory[clause]) all.push(clause);
    return all;
  }

  /** Keeps these clauses alone, less what level 0 decides. It must be at that level, with nothing left to propagate. */
  retain(clauses: readonly number[]): void {
    const { values } = this;
    const old = this.memory.slice(0, this.memoryUsed);
    this.memoryUsed = 1;
    this.watchSizes.fill(0);
    this.work += old.length;
    for (const clause of clauses) {
      const literals = old.subarray(clause + HEADER, clause + HEADER + old[clause]);
      let open = 0;
      let place = 0;
      for (; place < literals.length && values[literals[place]] <= 0; place++) {
        if (values[literals[place]] === 0) literals[open++] = literals[place];
      }
      if (place === literals.length) this.attach(literals.subarray(0, open), old[clause + GLUE], old[clause + USED]);
    }
  }

  private watch(literal: number, entry: number, blocker: number): void {
    const size = this.watchSizes[literal];
    if (size === this.watches[literal].length) this.watches[literal] = grown(this.watches[literal], size + 1);
    const watches = this.watches[literal];
    watches[size] = entry;
    watches[size + 1] = blocker;
    this.watchSizes[literal] = size + 2;
  }
}
