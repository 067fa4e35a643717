import type { BoundOptions, PackedCycle, ProofUpdate } from "@feedarc/exact";
import type { Digraph, Ordering } from "@feedarc/graph-core";
import type { Limit } from "../schedule/budget.js";
import type { Evidence } from "../schedule/standing.js";
import type { TaskContext, TaskKind } from "../schedule/task.js";

/** Arc visits in a nominal second. */
const VISIT_RATE = 6e7;

export const workOfVisits = (visits: number): number => visits / VISIT_RATE;

export interface BoundInput extends Pick<BoundOptions, "start" | "seed" | "keepCycles"> {
  graph: Digraph;
}

export interface Packing extends Evidence {
  readonly cycles: readonly PackedCycle[];
}

const packingOf = (cycles?: PackedCycle[]): Packing | undefined =>
  cycles && { cycles, value: cycles.reduce((sum, { amount }) => sum + amount, 0) };

const controlOf = ({ timeLimit, work }: Limit, { signal, pause }: TaskContext<Ordering>) => ({
  timeLimit,
  maxWork: work * VISIT_RATE,
  signal,
  pause,
});

export const packing: TaskKind<BoundInput, Ordering> = {
  activity: "bounding",
  phase: "bound",
  optional: true,
  async run({ graph, ...options }, limit, context) {
    const { packCycles } = await import("@feedarc/exact");
    const onBound = (value: number): void => context.report({ bound: { value, kind: "cycle-packing" } });
    const { bound, cycles, work } = await packCycles(graph, { ...options, ...controlOf(limit, context), onBound });
    onBound(bound);
    context.report({ evidence: packingOf(cycles), workUsed: workOfVisits(work) });
  },
};

export const proving: TaskKind<BoundInput, Ordering> = {
  activity: "proving",
  phase: "prove",
  blocks: true,
  optional: true,
  async run({ graph, ...options }, limit, context) {
    const { proveOptimal } = await import("@feedarc/exact");
    const onUpdate = ({ best, bound, kind }: ProofUpdate): void =>
      context.report({ best, bound: { value: bound, kind } });
    const result = await proveOptimal(graph, { ...options, ...controlOf(limit, context), onUpdate });
    onUpdate(result);
    context.report({ evidence: packingOf(result.cycles), workUsed: workOfVisits(result.work) });
  },
};
