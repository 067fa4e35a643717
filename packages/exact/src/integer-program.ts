// Asks HiGHS for a cover of the known cycles that is cheaper than the best answer. If there is none, that answer is
// optimal. If there is one, it is either a better answer or shows more cycles to cover.
import { topologicalOrder } from "@feedarc/graph-core";
import type { CoverModel } from "./cover-model.js";
import type { ProofState } from "./proof-state.js";
import { loadsOf } from "./repair.js";
import type { Separator } from "./separation.js";

/** What is taken off HiGHS's bounds, in units of the objective: 500 times its feasibility tolerance. */
const MARGIN = 5e-4;
/** The root node is slow to stop, so it starts only if the budget allows this many iterations for each row. */
const ROOT_ITERATIONS_PER_ROW = 3;
/** Cuts, presolve and branching make an iteration this much dearer than in the relaxation. */
const OVERHEAD = 10;

export async function solveIntegerProgram(state: ProofState, cover: CoverModel, separator: Separator): Promise<void> {
  const { budget } = state;
  const { model, rows } = cover;
  const rootFits = () =>
    budget.work + ROOT_ITERATIONS_PER_ROW * OVERHEAD * rows.count * cover.iterationWork < budget.maxWork;
  if (!rootFits()) return;
  model.changeColsIntegrality(cover.allColumns, new Int32Array(state.problem.core.arcCount).fill(1));
  model.options.reset();
  model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0 });

  while ((await state.proceed()) && rootFits()) {
    const { cost } = state.best;
    cover.rescale();
    fixColumns(state, cover);
    let foundCycles = false;
    for (const shares of runHighs(state, cover)) {
      if (await separator.addCycles(rows, shares)) foundCycles = true;
    }
    if (!foundCycles && state.best.cost === cost) return;
  }
}

/** An answer that cuts an arc costs at least the packing plus the weight that it leaves on that arc. */
function fixColumns({ problem, packing, best }: ProofState, { model, allColumns }: CoverModel): void {
  const { weights, arcCount } = problem.core;
  const { cycles, value } = packing;
  const loads = loadsOf(cycles, cycles.amounts, arcCount);
  const upper = weights.map(
    (weight, arc) => +(problem.boundOf(value - loads[arc] + weight, 3 * cycles.count) < best.cost),
  );
  model.changeColsBounds(allColumns, new Float64Array(arcCount), upper);
}

/** One run of HiGHS. Returns the cheap covers that leave a cycle; the first of them ends the run. */
function runHighs(state: ProofState, cover: CoverModel): Float64Array[] {
  const { budget, problem } = state;
  const { model, unit } = cover;
  const { callbackType, modelStatus } = cover.highs.constants;
  const cutoff = state.coreCost / unit - Math.max((0.99 * problem.grid.step) / unit - 2 * MARGIN, 2 * MARGIN);
  const raise = (dualBound: number): void =>
    state.raise(problem.boundOf((Math.min(dualBound, cutoff) - MARGIN) * unit, 0), "integer-program");
  let counted = 0;
  const count = (iterations: number): void => {
    budget.spend((1 + Math.max(0, iterations - counted)) * OVERHEAD * cover.iterationWork);
    counted = Math.max(counted, iterations);
  };
  const cyclic: Float64Array[] = [];

  model.clearSolver();
  model.options.set("objective_bound", cutoff);
  cover.prepareRun();
  const { modelStatus: status } = model.run({
    [callbackType.mipImprovingSolution]({ data }) {
      if (!data.mip_solution || !((data.objective_function_value ?? 0) <= cutoff)) return;
      const shares = data.mip_solution.map(Math.round);
      state.round(shares);
      if (!topologicalOrder(problem.core, Uint8Array.from(shares))) cyclic.push(shares);
    },
    [callbackType.mipInterrupt](event) {
      const { mip_dual_bound: dualBound = 0, mip_total_lp_iterations: iterations = 0 } = event.data;
      count(Number(iterations));
      if (Number.isFinite(dualBound)) raise(dualBound);
      state.takeTurns();
      if (cyclic.length > 0 || state.finished) event.interrupt();
    },
  });
  count(Number(model.info.get("simplex_iteration_count")));
  if (status === modelStatus.infeasible) raise(cutoff);
  else if (status === modelStatus.optimal) raise(Number(model.info.get("mip_dual_bound")));
  return cyclic;
}
