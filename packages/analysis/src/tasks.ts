// The work that the analyses share out among threads.
import type { TaskContext, TaskTable, ThreadPool } from "@feedarc/runtime";
import { takeWalk, type WalkPlan } from "./positions.js";
import { type SamplePlan, takeSample } from "./sampling/sample.js";

export const TASKS = {
  script: "analysis",
  kinds: {
    sample: { activity: "sampling", run: (plan: SamplePlan, task: TaskContext) => takeSample(plan, task.index, task) },
    walk: {
      activity: "placing nodes",
      run: (plan: WalkPlan, task: TaskContext) => takeWalk(plan, task.index, task.budget),
    },
  },
} satisfies TaskTable;

export type Pool = ThreadPool<typeof TASKS.kinds>;
