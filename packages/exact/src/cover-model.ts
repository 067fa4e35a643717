// The cycle-cover program in HiGHS: a column for each arc of the core, and a row for each cycle of a pool.
import type { Highs, Model } from "highs";
import type { CyclePool } from "./cycle-pool.js";
import type { ProofState } from "./proof-state.js";

/** Costs are scaled so that the best answer comes to at most this, far above HiGHS's absolute tolerances. */
const MAX_OBJECTIVE = 2 ** 24;

let loading: Promise<Highs> | undefined;

export function loadHighs(): Promise<Highs> {
  loading ??= import("highs").then(({ default: load }) => load());
  return loading;
}

export class CoverModel {
  readonly model: Model;
  /** The weight that one unit of the objective stands for. */
  unit = 1;
  /** The best answer's cost in the core when the costs were last scaled. */
  scaledFor = 0;
  private rowCount = 0;

  constructor(
    readonly highs: Highs,
    private readonly state: ProofState,
    readonly rows: CyclePool,
  ) {
    const { arcCount } = state.problem.core;
    this.model = highs.createModel();
    this.model.options.set({ output_flag: false });
    // With no upper bounds on the columns, the duals of the rows are a packing by themselves.
    this.model.addVars(new Float64Array(arcCount), new Float64Array(arcCount).fill(highs.infinity));
    this.scaleCosts();
  }

  get allColumns() {
    return { kind: "range", from: 0, to: this.state.problem.core.arcCount - 1 } as const;
  }

  /** What one simplex iteration costs, in arc visits. */
  get iterationWork(): number {
    return 1000 + 2 * this.rows.size + this.state.problem.core.arcCount;
  }

  /** An arc that outweighs the best answer is in no better one, so its cost may be capped. */
  scaleCosts(): void {
    const { coreCost, problem } = this.state;
    const { step, error } = problem.grid;
    const onGrid = coreCost <= step * MAX_OBJECTIVE;
    this.scaledFor = coreCost;
    this.unit = onGrid ? step : 2 ** Math.ceil(Math.log2(coreCost)) / MAX_OBJECTIVE;
    const costs = problem.core.weights.map((weight) => Math.min(weight / this.unit, 2 * (coreCost / this.unit)));
    this.model.changeColsCost(this.allColumns, onGrid && error > 0 ? costs.map(Math.round) : costs);
  }

  /** Passes on the cycles that joined the pool, and sets the clock. */
  prepareRun(): void {
    const { model, rows, rowCount } = this;
    model.zeroAllClocks();
    model.options.set("time_limit", Math.min(Math.max(this.state.budget.secondsLeft, 1e-3), 1e9));
    const numRows = rows.count - rowCount;
    if (numRows === 0) return;
    const offset = rows.starts[rowCount];
    const indices = rows.arcs.slice(offset, rows.size);
    model.addRows({
      lower: new Float64Array(numRows).fill(1),
      upper: new Float64Array(numRows).fill(this.highs.infinity),
      matrix: {
        format: "csr",
        numRows,
        numCols: this.state.problem.core.arcCount,
        starts: rows.starts.slice(rowCount, rows.count + 1).map((start) => start - offset),
        indices,
        values: new Float64Array(indices.length).fill(1),
      },
    });
    this.rowCount = rows.count;
  }

  dropRows(mask: Uint8Array): void {
    this.model.deleteRows({ kind: "mask", mask });
    this.rows.retain((row) => !mask[row]);
    this.rowCount = this.rows.count;
  }
}
