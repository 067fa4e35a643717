// The work that can run on any thread.
import type { Context } from "@feedarc/runtime";
import type { Limit, SearchTask } from "@feedarc/runtime/lanes";
import type { BoundInput } from "./bound/pack.js";
import type { NodeAnswer } from "./node-graph.js";
import { type AnnealInput, annealNodes } from "./search/anneal.js";

/** Arc visits in a nominal second. */
const VISIT_RATE = 6e7;

const within = ({ timeLimit, work }: Limit, context: Context): Context => ({
  ...context,
  budget: context.budget.within({ timeLimit, maxWork: work * VISIT_RATE }),
});

const anneal: SearchTask<AnnealInput, NodeAnswer> = { activity: "annealing", phase: "anneal", run: annealNodes };

const pack: SearchTask<BoundInput, NodeAnswer> = {
  activity: "bounding",
  phase: "bound",
  optional: true,
  async run(input, context) {
    const { packBound } = await import("./bound/pack.js");
    const onBound = (value: number): void => context.report({ bound: { value, kind: "cycle-packing" } });
    await packBound(input, within(input.limit, context), onBound);
    context.report({ workUsed: context.budget.work / VISIT_RATE });
  },
};

const prove: SearchTask<BoundInput, NodeAnswer> = {
  activity: "proving",
  phase: "prove",
  blocks: true,
  optional: true,
  async run(input, context) {
    const { proveNodes } = await import("./bound/prove.js");
    await proveNodes(input, within(input.limit, context).budget, context.report);
    context.report({ workUsed: context.budget.work / VISIT_RATE });
  },
};

export const NODE_TASKS = { script: "nodes", kinds: { anneal, pack, prove } };
