import type { CoverModel } from "./cover-model.js";
import type { ProofState } from "./proof-state.js";
import type { Separator } from "./separation.js";

/** Solves the relaxation, adding cycles as needed. Returns whether it got to the end with the proof still open. */
export async function solveRelaxation(state: ProofState, cover: CoverModel, separator: Separator): Promise<boolean> {
  const { packing } = state;
  const { rows } = cover;
  let valueAtDrop = packing.value;
  while (await state.proceed()) {
    const outcome = cover.run();
    if (outcome === "failed" || outcome === "infeasible") break;
    packing.offer(rows);
    state.raise(packing.bound, "linear-program");
    if (outcome === "unfinished" || state.optimal) continue;
    state.round(cover.shares);
    if (state.optimal) break;
    // Rows go only when the bound has risen, so the same ones cannot come and go for ever.
    if (packing.value > valueAtDrop * (1 + 1e-6) && rows.count > cover.shares.length / 2) {
      valueAtDrop = packing.value;
      cover.dropSlackRows();
    }
    if (!cover.rescale() && !(await separator.addCycles(rows, cover.shares))) return true;
  }
  return false;
}
