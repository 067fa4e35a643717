// The homogeneous solution for balanced regular graphs. Plain iteration stops settling once β or D is large, so the
// fixed point is followed by Newton's method instead: first in the number of levels at β = 0, then in β.
import { checkSettings, type ThermodynamicPoint, thermodynamicPoint } from "@feedarc/decimation";
import { InputError } from "@feedarc/graph-core";
import { yieldToEventLoop } from "@feedarc/runtime";
import { findRoot, largest } from "./banded-newton.js";
import {
  type Chain,
  errorsOf,
  measure,
  singleLevelSolution,
  stretched,
  UNKNOWNS_PER_LEVEL,
} from "./homogeneous-equations.js";

export interface BalancedOptions {
  /** Each node's in- and out-degree, K: the density of the graph. */
  degree: number;
  /** The number of levels, D. By default, the model's own. */
  levels?: number;
  /** An abort rejects with the signal's reason. */
  signal?: AbortSignal;
}

const MAX_LEVELS = 2000;
const FIRST_STEP = 0.05;
const LEAST_STEP = 1e-7;
const MOST_STEP = 2;
/** The search for zero entropy ends at this β. */
const COLDEST = 50;
const BISECTIONS = 30;

/** The fixed point, as β moves from 0. */
class Branch {
  private beta = 0;
  private step = FIRST_STEP;
  private unknowns: Float64Array = singleLevelSolution();
  /** The unknowns' change per unit of β in the last step. */
  private slope: Float64Array = new Float64Array();
  private solves = 0;

  private constructor(
    private readonly chain: Chain,
    private readonly signal?: AbortSignal,
  ) {}

  static async start({ degree, levels, signal }: BalancedOptions & Chain): Promise<Branch> {
    checkSettings({ levels });
    if (!Number.isSafeInteger(degree) || degree < 1) {
      throw new InputError(`The degree of a balanced regular graph must be a whole number, 1 or more, not ${degree}.`);
    }
    if (levels > MAX_LEVELS) {
      throw new InputError(`The homogeneous solution takes at most ${MAX_LEVELS} levels, not ${levels}.`);
    }
    const branch = new Branch({ degree, levels }, signal);
    await branch.addLevels();
    return branch;
  }

  async moveTo(goal: number): Promise<ThermodynamicPoint> {
    while (this.beta !== goal) {
      const beta = Math.max(this.beta - this.step, Math.min(this.beta + this.step, goal));
      const { unknowns, slope } = this;
      const change = beta - this.beta;
      const guess = unknowns.map((value, i) => value + change * slope[i]);
      const root = await this.solve(this.chain, beta, guess);
      if (root) {
        this.slope = root.map((value, i) => (value - unknowns[i]) / change);
        this.unknowns = root;
        this.beta = beta;
      }
      this.step = root ? Math.min(MOST_STEP, 1.3 * this.step) : Math.abs(change) / 2;
      if (this.step < LEAST_STEP) throw this.lost(`β = ${this.beta.toPrecision(3)}. Use a lower β`);
    }
    const residual = largest(errorsOf(this.chain, goal, this.unknowns));
    const figures = measure(this.chain, goal, this.unknowns);
    return thermodynamicPoint(goal, { ...figures, converged: true, residual, sweeps: this.solves });
  }

  private async addLevels(): Promise<void> {
    for (let levels = 1, extra = 1; levels < this.chain.levels; ) {
      extra = Math.min(extra, this.chain.levels - levels);
      const root = await this.solve({ ...this.chain, levels: levels + extra }, 0, stretched(this.unknowns, extra));
      if (!root && extra === 1) throw this.lost(`${levels} levels. Use no more`);
      if (root) {
        this.unknowns = root;
        levels += extra;
      }
      extra = root ? Math.min(2 * extra, Math.ceil(levels / 8)) : extra >> 1;
    }
    this.slope = new Float64Array(this.unknowns.length);
  }

  private async solve(chain: Chain, beta: number, guess: Float64Array): Promise<Float64Array | undefined> {
    await yieldToEventLoop();
    this.signal?.throwIfAborted();
    this.solves++;
    return findRoot((unknowns) => errorsOf(chain, beta, unknowns), guess, UNKNOWNS_PER_LEVEL);
  }

  private lost(reach: string): InputError {
    return new InputError(`The homogeneous solution of degree ${this.chain.degree} can be followed only to ${reach}.`);
  }
}

export async function homogeneous(options: BalancedOptions & Chain & { beta: number }): Promise<ThermodynamicPoint> {
  const { beta = Number.NaN } = options;
  checkSettings({ beta });
  return (await Branch.start(options)).moveTo(beta);
}

export async function zeroEntropy(options: BalancedOptions & Chain): Promise<ThermodynamicPoint | undefined> {
  const branch = await Branch.start(options);
  let cold = 1;
  while ((await branch.moveTo(cold)).entropy >= -1e-7) if (++cold > COLDEST) return undefined;
  let warm = cold - 1;
  for (let i = 0; i < BISECTIONS; i++) {
    const middle = (warm + cold) / 2;
    if ((await branch.moveTo(middle)).entropy > 0) warm = middle;
    else cold = middle;
  }
  return branch.moveTo(cold);
}
