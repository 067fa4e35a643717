// Counts true literals in unary: the totalizer of Bailleux and Boufkhad (2003), built only as far as it is asked.
import { not } from "./propagator.js";
import type { SatSolver } from "./sat.js";

export class Counter {
  readonly size: number;
  /** How many are true in their first phases. */
  private readonly firstCount: number;
  /** The literal at i is true if more than i are. */
  private readonly outputs: number[] = [];
  private readonly halves: Counter[] = [];

  constructor(
    private readonly solver: SatSolver,
    literals: readonly number[],
  ) {
    this.size = literals.length;
    const middle = this.size >> 1;
    if (middle === 0) this.outputs.push(literals[0]);
    else this.halves = [literals.slice(0, middle), literals.slice(middle)].map((half) => new Counter(solver, half));
    const [left, right] = this.halves;
    this.firstCount = left ? left.firstCount + right.firstCount : 1 - solver.firstPhases[literals[0] >> 1];
  }

  /** A literal that is true if at least `count` are, from 1 to `size`. */
  atLeast(count: number): number {
    const { outputs, solver } = this;
    const [left, right] = this.halves;
    for (let total = outputs.length + 1; total <= count; total++) {
      const output = solver.addVariable(this.firstCount >= total);
      outputs.push(output);
      for (let ofLeft = Math.max(0, total - right.size); ofLeft <= Math.min(total, left.size); ofLeft++) {
        const clause = [output];
        if (ofLeft > 0) clause.push(not(left.atLeast(ofLeft)));
        if (ofLeft < total) clause.push(not(right.atLeast(total - ofLeft)));
        solver.addClause(clause);
      }
    }
    return outputs[count - 1];
  }
}
