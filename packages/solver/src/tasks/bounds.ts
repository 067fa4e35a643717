import type { ProofUpdate } from "@feedarc/exact";
import { boundsFor, packPaced } from "@feedarc/exact/quick";
import type { Ordering } from "@feedarc/graph-core";
import type { SearchTask } from "@feedarc/runtime/lanes";
import { paceOf } from "@feedarc/runtime/lanes";
import {
  type BoundInput,
  PACKING_RATE,
  type Packing,
  PROVING_RATE,
  workOfPacking,
  workOfProving,
} from "./bound-input.js";

export const packing: SearchTask<BoundInput, Ordering> = {
  activity: "bounding",
  phase: "bound",
  optional: true,
  async run({ graph, limit, ...settings }, context) {
    const boundOf = boundsFor(graph);
    const { cycles, value, work } = await packPaced(graph, {
      ...settings,
      ...paceOf(limit, context),
      maxWork: limit.work * PACKING_RATE,
      onValue(value, count) {
        context.report({ bound: { value: boundOf(value, count), kind: "cycle-packing" } });
        return boundOf(value, count) >= settings.start.cost;
      },
    });
    const evidence: Packing | undefined = cycles && { value, cycles };
    context.report({ evidence, workUsed: workOfPacking(work) });
  },
};

export const relaxing: SearchTask<BoundInput, Ordering> = {
  activity: "bounding",
  phase: "bound",
  optional: true,
  follows: true,
  run: async (...task) => (await import("./relaxing.js")).relax(...task),
};

export const proving: SearchTask<BoundInput, Ordering> = {
  activity: "proving",
  phase: "prove",
  blocks: true,
  optional: true,
  async run({ graph, limit, ...settings }, context) {
    const { prove } = await import("@feedarc/exact/internal");
    const onUpdate = ({ best, bound, kind }: ProofUpdate): void =>
      context.report({ best, bound: { value: bound, kind } });
    const maxWork = limit.work * PROVING_RATE;
    // HiGHS's own integer solver overruns a time limit, so it runs only where its thread can be ended.
    const mayBlock = context.isolated || context.budget.secondsLeft === Infinity;
    const result = await prove(graph, { mayBlock, ...settings, ...paceOf(limit, context), maxWork, onUpdate });
    const { cycles, work } = result;
    const evidence: Packing | undefined = cycles && {
      cycles,
      value: cycles.reduce((sum, { amount }) => sum + amount, 0),
    };
    onUpdate(result);
    context.report({ evidence, workUsed: workOfProving(work) });
  },
};
