// The covering program in HiGHS: a column for each node, and a row for each cycle or clique with the number of its
// nodes that must go.

import { CyclePool, type Grid, type loadHighs } from "@feedarc/exact/internal";
import type { Budget } from "@feedarc/runtime";
import type { NodeGraph } from "../node-graph.js";

type Highs = Awaited<ReturnType<typeof loadHighs>>;

/** Costs are scaled so that the best answer comes to at most this, far above HiGHS's absolute tolerances. */
const MAX_OBJECTIVE = 2 ** 24;
/** What is taken off HiGHS's integer bounds, in units of the objective: 500 times its feasibility tolerance. */
const MARGIN = 5e-4;
/** The work of one run of the simplex method. Between runs the bound is read and the event loop gets a turn. */
const SLICE_WORK = 2e7;
/** A cycle that is covered by more than this counts as slack. Lower makes each run quicker, and needs more runs. */
const SLACK_COVER = 1.2;
const FEWEST_ITERATIONS = 50;
/** Cuts, presolve and branching make an iteration this much dearer than in the relaxation. */
const INTEGER_OVERHEAD = 3;

export interface IntegerSearch {
  /** Only answers that are cheaper than this count. */
  cost: number;
  /** Gets each cheaper cover of the rows, and returns whether the search should go on. */
  onCover(shares: Float64Array): boolean;
  onBound(bound: number): void;
  /** Called often, for other work to go on. Returns whether the search is still of use. */
  takeTurns(): boolean;
}

export class NodeProgram {
  readonly rows = new CyclePool();
  /** The share of each node that the last run removed. */
  shares: Float64Array;
  private demands: number[] = [];
  private readonly model: ReturnType<Highs["createModel"]>;
  private readonly columns: { kind: "range"; from: number; to: number };
  /** The weight that one unit of the objective stands for. */
  private readonly unit: number;
  private readonly removable: Uint8Array;
  private rowsPassed = 0;

  /** `cost` is that of the best answer. */
  constructor(
    private readonly highs: Highs,
    private readonly graph: NodeGraph,
    private readonly grid: Grid,
    private readonly budget: Budget,
    cost: number,
  ) {
    const { nodeCount, nodeWeights } = graph;
    this.shares = new Float64Array(nodeCount);
    this.unit = cost <= grid.step * MAX_OBJECTIVE ? grid.step : cost / MAX_OBJECTIVE;
    this.columns = { kind: "range", from: 0, to: nodeCount - 1 };
    this.model = highs.createModel();
    this.model.options.set({ output_flag: false, solver: "simplex", presolve: "off" });
    // A node that outweighs the best answer is in no better one.
    const uppers = nodeWeights.map((weight) => +(weight <= cost));
    const costs = nodeWeights.map((weight) => (weight <= cost ? weight / this.unit : 0));
    this.removable = Uint8Array.from(uppers);
    this.model.addVars(new Float64Array(nodeCount), uppers);
    this.model.changeColsCost(this.columns, costs);
  }

  addRow(nodes: readonly number[], demand: number): void {
    if (this.rows.add(Int32Array.from(nodes), nodes.length)) this.demands.push(demand);
  }

  /** Goes on with the relaxation for a slice of work. The bound comes from the duals, so no tolerance enters it. */
  relax(): { solved: boolean; bound: number } | undefined {
    const { model, budget, iterationWork } = this;
    const { modelStatus } = this.highs.constants;
    const slice = Math.min(SLICE_WORK, budget.maxWork - budget.work) / iterationWork;
    this.prepareRun();
    model.options.set("simplex_iteration_limit", Math.max(FEWEST_ITERATIONS, Math.ceil(slice)));
    if (model.raw.run().status < 0) return undefined;
    budget.spend((FEWEST_ITERATIONS + Math.max(0, Number(model.info.get("simplex_iteration_count")))) * iterationWork);
    const status = model.getModelStatus();
    if (status !== modelStatus.optimal && status !== modelStatus.iterationLimit) return undefined;
    const { colValue, rowDual } = model.getSolution();
    this.shares = colValue;
    return { solved: status === modelStatus.optimal, bound: this.boundOf(rowDual) };
  }

  /** Drops the cycles that the last solution covers with room to spare. Call it straight after `relax`. */
  dropSlackCycles(): void {
    const { rows, shares, demands } = this;
    const isSlack = (row: number): boolean => {
      const nodes = rows.arcsOf(row);
      return demands[row] < nodes.length - 1 && nodes.reduce((sum, node) => sum + shares[node], 0) > SLACK_COVER;
    };
    const mask = Uint8Array.from(demands, (_, row) => +isSlack(row));
    this.model.deleteRows({ kind: "mask", mask });
    rows.retain((row) => !mask[row]);
    this.demands = demands.filter((_, row) => !mask[row]);
    this.rowsPassed = rows.count;
  }

  /** One run of the integer program. It does not yield. */
  searchIntegers({ cost, onCover, onBound, takeTurns }: IntegerSearch): void {
    const { model, unit, budget } = this;
    const { callbackType, modelStatus } = this.highs.constants;
    const cutoff = cost / unit - Math.max((0.99 * this.grid.step) / unit - 2 * MARGIN, 2 * MARGIN);
    const raise = (dualBound: number): void => onBound((Math.min(dualBound, cutoff) - MARGIN) * unit);
    let counted = 0;
    let wanted = true;
    model.changeColsIntegrality(this.columns, new Int32Array(this.graph.nodeCount).fill(1));
    model.clearSolver();
    model.options.reset();
    model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0, objective_bound: cutoff });
    this.prepareRun();
    const { modelStatus: status } = model.run({
      [callbackType.mipImprovingSolution]: ({ data }) => {
        if (!data.mip_solution || !((data.objective_function_value ?? 0) <= cutoff)) return;
        if (!onCover(data.mip_solution.map(Math.round))) wanted = false;
      },
      [callbackType.mipInterrupt]: (event) => {
        const iterations = Number(event.data.mip_total_lp_iterations ?? 0);
        budget.spend((1 + Math.max(0, iterations - counted)) * INTEGER_OVERHEAD * this.iterationWork);
        counted = Math.max(counted, iterations);
        if (Number.isFinite(event.data.mip_dual_bound)) raise(Number(event.data.mip_dual_bound));
        if (!wanted || !takeTurns()) event.interrupt();
      },
    });
    if (status === modelStatus.infeasible) raise(cutoff);
    else if (status === modelStatus.optimal) raise(Number(model.info.get("mip_dual_bound")));
  }

  dispose(): void {
    this.model.dispose();
  }

  /** What one simplex iteration costs, in arc visits. */
  get iterationWork(): number {
    return 1000 + 2 * this.rows.size + this.graph.nodeCount;
  }

  /** For any amounts on the rows, an answer pays their demands, less the load above each node's weight. */
  private boundOf(duals: Float64Array): number {
    const { nodeCount, nodeWeights } = this.graph;
    const loads = new Float64Array(nodeCount);
    let paid = 0;
    for (let row = 0; row < this.rows.count; row++) {
      if (!(duals[row] > 0)) continue;
      paid += this.demands[row] * duals[row] * this.unit;
      for (const node of this.rows.arcsOf(row)) loads[node] += duals[row] * this.unit;
    }
    let excess = 0;
    for (let node = 0; node < nodeCount; node++) {
      if (this.removable[node]) excess += Math.max(0, loads[node] - nodeWeights[node]);
    }
    return paid - excess - 4 * (paid + excess) * (this.rows.count + nodeCount) * Number.EPSILON;
  }

  /** Sets the clock, and passes on the new rows. */
  private prepareRun(): void {
    const { model, rows, rowsPassed } = this;
    model.zeroAllClocks();
    model.options.set("time_limit", Math.min(Math.max(this.budget.secondsLeft, 1e-3), 1e9));
    const numRows = rows.count - rowsPassed;
    if (numRows === 0) return;
    const offset = rows.starts[rowsPassed];
    const indices = rows.arcs.slice(offset, rows.size);
    const starts = rows.starts.slice(rowsPassed, rows.count + 1).map((start) => start - offset);
    const values = new Float64Array(indices.length).fill(1);
    model.addRows({
      lower: Float64Array.from(this.demands.slice(rowsPassed)),
      upper: new Float64Array(numRows).fill(this.highs.infinity),
      matrix: { format: "csr", numRows, numCols: this.graph.nodeCount, starts, indices, values },
    });
    this.rowsPassed = rows.count;
  }
}
