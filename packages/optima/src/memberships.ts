// Which arcs of a part are in every minimum set, in some and in none, without listing the sets.
import {
  type ArcMask,
  arcsOf,
  costOf,
  type Digraph,
  feedbackOfOrder,
  identityOrder,
  makeMinimal,
} from "@feedarc/graph-core";
import { hasWholeWeights } from "@feedarc/graph-core/internal";
import { type ConstrainedSolver, spendOrStop } from "./constrained-solver.js";
import { ruledOutBySlack } from "./slack.js";

export type Membership = "always" | "sometimes" | "never" | "undecided";

/** The highest whole cost at which the prover still tells one unit from the next. */
const MOST_UNITS = 2 ** 24;

export class Memberships {
  readonly ofArc: Membership[];
  /** Different minimum sets. An arc is undecided only while they all agree on it. */
  readonly witnesses: ArcMask[];

  /** The order of the graph's node numbers is optimal. */
  constructor(
    readonly graph: Required<Digraph>,
    private readonly solver: ConstrainedSolver,
    private readonly onDecided: (count: number) => void,
  ) {
    const order = identityOrder(graph.nodeCount);
    this.witnesses = [makeMinimal(graph, feedbackOfOrder(graph, order), { order })];
    this.ofArc = new Array(graph.arcCount).fill("undecided");
  }

  settle(arcs: Iterable<number>, membershipOf: (arc: number) => Membership): void {
    let count = 0;
    for (const arc of arcs) {
      if (this.ofArc[arc] !== "undecided") continue;
      this.ofArc[arc] = membershipOf(arc);
      count++;
    }
    if (count > 0) this.onDecided(count);
  }

  /** Decides every arc but the weightless ones, which no cost can tell apart. */
  async decide(): Promise<void> {
    const { graph, solver } = this;
    const guarded = this.open().filter((arc) => graph.weights[arc] === Number.POSITIVE_INFINITY);
    this.settle(guarded, () => "never");
    await spendOrStop(solver.budget, graph.arcCount);
    this.settle(await ruledOutBySlack(graph, solver), () => "never");
    if (hasWholeWeights(graph)) await this.decideTogether();
    await this.decideOneByOne();
  }

  private open(): Int32Array {
    const { graph, ofArc } = this;
    return identityOrder(graph.arcCount).filter((arc) => ofArc[arc] === "undecided" && graph.weights[arc] > 0);
  }

  /** The graph with the arcs that are in no minimum set protected, which keeps those sets and narrows the search. */
  private narrowed(scale = 1): Required<Digraph> {
    const { graph, ofArc } = this;
    const weights = graph.weights.map((weight, arc) => (ofArc[arc] === "never" ? Infinity : scale * weight));
    return { ...graph, weights };
  }

  private witness(set: ArcMask): void {
    const [first] = this.witnesses;
    this.witnesses.push(set);
    this.settle(arcsOf(set.map((member, arc) => member ^ first[arc])), () => "sometimes");
  }

  /**
   * Pays a small reward for each open arc on which a set differs from the first. A set that then beats the first is
   * another minimum set, and if none does, one proof has decided all the open arcs.
   */
  private async decideTogether(): Promise<void> {
    const { graph, solver } = this;
    const [first] = this.witnesses;
    const cost = costOf(graph, first);
    for (let open = this.open(); open.length > 0; open = this.open()) {
      const lightest = open.reduce((least, arc) => Math.min(least, graph.weights[arc]), Infinity);
      const mostRewards = Math.min(open.length, 2 * Math.ceil(cost / lightest) + 1);
      const scale = Math.min(mostRewards + 1, Math.floor(MOST_UNITS / cost));
      if (scale < 2) return;
      const tilted = this.narrowed(scale);
      for (const arc of open) tilted.weights[arc] += first[arc] ? 1 : -1;
      const other = await solver.within(tilted, costOf(tilted, first) - 1);
      if (!other) return this.settle(open, (arc) => (first[arc] ? "always" : "never"));
      // Where the scale had to be small, the rewards can outweigh a real difference.
      if (costOf(graph, other) > cost) return;
      this.witness(other);
    }
  }

  /**
   * Forbids each open arc of the first set, and forces each other one. The prover's precision is a share of the cost,
   * so the heavy arcs go first, and those that are always cut stop counting.
   */
  private async decideOneByOne(): Promise<void> {
    const { graph, solver, ofArc } = this;
    for (const arc of this.open().sort((a, b) => graph.weights[b] - graph.weights[a] || a - b)) {
      if (ofArc[arc] !== "undecided") continue;
      const [first] = this.witnesses;
      const rest = this.narrowed();
      const cut = [...arcsOf(first)].filter((each) => ofArc[each] === "always");
      for (const each of cut) rest.weights[each] = 0;
      const ceiling = solver.ceilingOf(rest, first);
      if (!first[arc] && solver.isWeightless(rest, arc, ceiling)) continue;
      const constraints = first[arc] ? { cut, kept: [arc] } : { cut: [...cut, arc] };
      const other = await solver.within(rest, ceiling, constraints);
      if (!other) this.settle([arc], () => (first[arc] ? "always" : "never"));
      else if (solver.ceilingOf(rest, other) < costOf(rest, first)) return this.restartFrom(other);
      else this.witness(other);
    }
  }

  /** The first set was optimal only to the solver's precision. What no set as cheap could do still stands. */
  private restartFrom(cheaper: ArcMask): Promise<void> {
    const reopened = [...this.ofArc.keys()].filter((arc) => this.ofArc[arc] === "sometimes");
    for (const arc of reopened) this.ofArc[arc] = "undecided";
    this.onDecided(-reopened.length);
    this.witnesses.splice(0, this.witnesses.length, cheaper);
    return this.decideOneByOne();
  }
}
