// The core-guided search on the cycles of a graph, whose items are its arcs. A graph of nodes comes with each node split.
// It takes turns with the linear programs, and gets work by how its gap compares with theirs.
import { type ArcMask, arcsOf, type Digraph } from "@feedarc/graph-core";
import type { Budget } from "@feedarc/runtime";
import type { Grid } from "../rounding.js";
import { CoreSearch, type Cover } from "./core-search.js";
import { OpenCycles } from "./open-cycles.js";

export interface CoreProof {
  /** The best answer. It is the same object until a better one is found. */
  best(): ArcMask;
  /** The best bound of the other arguments. */
  rivalBound(): number;
  onAnswer(cut: ArcMask): void;
  onBound(bound: number): void;
}

/** Gives the search its first rows and cliques, in steps. It may spend work on the budget. */
export type Seeding = (search: CoreSearch, budget: Budget) => Iterable<void>;

/** Its work for each unit of the others', at least and at most. */
const WORK_RATIO = { least: 1 / 32, most: 4 };
/** The others' work is counted from here, which is about what it takes to load the solver of linear programs. */
const HEAD_START = 1e7;
/** The solver's steps in one visit to an arc, which is the prover's unit of work. */
const STEPS_PER_VISIT = 1.5;
/** A decimal weight may lie this far below the multiple of the grid that it stands for. */
const GRID_SLACK = 1e-10;

export class CycleCores {
  private readonly search: CoreSearch;
  private readonly steps: Iterator<void>;
  private readonly own: Budget;
  /** The weight that 1 stands for. */
  private readonly unit: number;
  private best: Cover & { arcs: Int32Array } = { chosen: new Uint8Array(0), cost: Infinity, arcs: new Int32Array(0) };
  private isSeeded = false;
  private isOver: boolean;
  private reported = 0;

  /** It does nothing for weights that have no grid. */
  constructor(
    graph: Required<Digraph>,
    { step, error }: Grid,
    private readonly budget: Budget,
    private readonly proof: CoreProof,
    seeding: Seeding,
  ) {
    this.isOver = step === 0;
    this.own = budget.within();
    this.unit = (step || 1) / (error > 0 ? 1 + GRID_SLACK : 1);
    const weights = graph.weights.map((weight) => Math.floor(weight / this.unit));
    const open = new OpenCycles(graph, this.own);
    const best = (): CycleCores["best"] => {
      const chosen = proof.best();
      if (chosen !== this.best.chosen) {
        const arcs = arcsOf(chosen);
        this.best = { chosen, arcs, cost: arcs.reduce((sum, arc) => sum + weights[arc], 0) };
      }
      return this.best;
    };
    this.search = new CoreSearch({
      weights,
      best,
      uncovered: (cut) => open.through(best().arcs, cut),
      onCover: proof.onAnswer,
    });
    this.steps = this.allSteps(seeding);
  }

  /** Whether it has had less than its share. */
  get isDue(): boolean {
    if (this.isOver || !this.isSeeded) return !this.isOver;
    const { own, budget, search, unit } = this;
    const rivalGap = Math.max(0, this.best.cost - this.proof.rivalBound() / unit);
    const ratio = Math.min(
      WORK_RATIO.most,
      Math.max(WORK_RATIO.least, (rivalGap / (this.best.cost - search.bound)) ** 2),
    );
    return own.work < ratio * (HEAD_START + budget.work - own.work);
  }

  /** Returns whether there is more to do. */
  step(): boolean {
    if (this.isOver) return false;
    const { search } = this;
    const { work } = search;
    this.isOver = this.steps.next().done === true;
    this.own.spend((search.work - work) / STEPS_PER_VISIT);
    if (search.bound > this.reported) this.proof.onBound(search.bound * this.unit);
    this.reported = search.bound;
    return !this.isOver;
  }

  private *allSteps(seeding: Seeding): Generator<void> {
    yield* seeding(this.search, this.own);
    this.isSeeded = true;
    yield* this.search.steps();
  }
}
