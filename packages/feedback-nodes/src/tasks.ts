// The work that can run on any thread.
import type { Limit, TaskContext, TaskKind, TaskTable } from "@feedarc/solver/internal";
import type { BoundControl, BoundInput } from "./bound/pack.js";
import type { NodeAnswer } from "./node-graph.js";
import { type AnnealInput, annealNodes } from "./search/anneal.js";

/** Arc visits in a nominal second. */
const VISIT_RATE = 6e7;

const controlOf = ({ timeLimit, work }: Limit, { signal, pause }: TaskContext<NodeAnswer>): BoundControl => ({
  timeLimit,
  maxWork: work * VISIT_RATE,
  signal,
  pause,
});

const anneal: TaskKind<AnnealInput, NodeAnswer> = { activity: "annealing", phase: "anneal", run: annealNodes };

const pack: TaskKind<BoundInput, NodeAnswer> = {
  activity: "bounding",
  phase: "bound",
  optional: true,
  async run(input, limit, context) {
    const { packBound } = await import("./bound/pack.js");
    const onBound = (value: number): void => context.report({ bound: { value, kind: "cycle-packing" } });
    context.report({ workUsed: (await packBound(input, controlOf(limit, context), onBound)) / VISIT_RATE });
  },
};

const prove: TaskKind<BoundInput, NodeAnswer> = {
  activity: "proving",
  phase: "prove",
  blocks: true,
  optional: true,
  async run(input, limit, context) {
    const { proveNodes } = await import("./bound/prove.js");
    context.report({ workUsed: (await proveNodes(input, controlOf(limit, context), context.report)) / VISIT_RATE });
  },
};

export const NODE_TASKS = { anneal, pack, prove } satisfies TaskTable<NodeAnswer>;
