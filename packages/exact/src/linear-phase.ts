import type { CoverModel } from "./cover-model.js";
import type { ProofState } from "./proof-state.js";
import type { Separator } from "./separation.js";

/** The work of one run of the simplex method. Between runs the bound is read and the event loop gets a turn. */
const SLICE_WORK = 3e7;
const MIN_SLICE_ITERATIONS = 50;
/** Rows covered by more than this are dropped, when the objective has risen. */
const SLACK_COVER = 1.05;
/** Costs are scaled anew when the best answer has fallen to this share of the one that they were scaled for. */
const RESCALE_SHARE = 0.25;

/** Solves the relaxation, adding cycles as needed. Returns its solution, unless the proof finished or HiGHS gave up. */
export async function solveRelaxation(
  state: ProofState,
  cover: CoverModel,
  separator: Separator,
): Promise<Float64Array | undefined> {
  const { model, rows } = cover;
  model.options.set({ solver: "simplex", presolve: "off" });
  let objectiveAtDrop = 0;
  while (await runSimplex(state, cover)) {
    const { colValue: shares, rowValue: covers } = model.getSolution();
    state.round(shares);
    if (state.finished) break;
    const objective = model.getObjectiveValue() * cover.unit;
    if (objective > objectiveAtDrop * (1 + 1e-6) && rows.count > shares.length / 2) {
      objectiveAtDrop = objective;
      cover.dropRows(Uint8Array.from(covers, (covered) => +(covered > SLACK_COVER)));
    }
    const rescale = state.coreCost < RESCALE_SHARE * cover.scaledFor;
    if (rescale) cover.scaleCosts();
    if (!(await separator.addCycles(rows, shares)) && !rescale) return state.finished ? undefined : shares;
  }
  return undefined;
}

/** Returns whether the current rows were solved to the end, with the proof still open. */
async function runSimplex(state: ProofState, cover: CoverModel): Promise<boolean> {
  const { budget, packing } = state;
  const { model, rows } = cover;
  const { optimal, iterationLimit } = cover.highs.constants.modelStatus;
  while (await budget.proceed()) {
    const iterations = Math.min(SLICE_WORK, budget.maxWork - budget.work) / cover.iterationWork;
    model.options.set("simplex_iteration_limit", Math.max(MIN_SLICE_ITERATIONS, Math.ceil(iterations)));
    cover.prepareRun();
    if (model.raw.run().status < 0) return false;
    budget.work += (20 + Math.max(0, Number(model.info.get("simplex_iteration_count")))) * cover.iterationWork;
    rows.amounts.set(model.getSolution().rowDual.map((dual) => dual * cover.unit));
    packing.offer(rows);
    state.raise(packing.bound, "linear-program");
    const status = model.getModelStatus();
    if (status !== iterationLimit || state.optimal) return status === optimal && !state.optimal;
  }
  return false;
}
