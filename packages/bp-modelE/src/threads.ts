import { Budget, type Context, type TaskKind, ThreadPool } from "@feedarc/runtime";
import { type ChunkQueue, closeQueue, createQueue, help, lead, planChunks } from "./chunk-queue.js";
import type { Engine, EngineShape } from "./engine.js";
import { kernelEngine, loadKernel } from "./kernel.js";
import { createWorkspace, tablesOf, type Workspace } from "./layout.js";

// Work is counted in slots times levels.
const WORK_PER_THREAD = 200_000;
const WORK_PER_CHUNK = 25_000;

const helping: TaskKind<{ workspace: Workspace; queue: ChunkQueue; thread: number }> = {
  activity: "passing messages",
  blocks: true,
  optional: true,
  spare: true,
  run: async ({ workspace, queue, thread }) => help(queue, await loadKernel(workspace, thread)),
};

export const MODEL_E_TASKS = { script: "modelE", kinds: { helping } };

/** The kernel on this thread and on the context's others, which join in as soon as they have started. */
export async function threadedEngine(shape: EngineShape, context: Context): Promise<Engine> {
  // The sweeps are paced by their caller, and a helper stays until the end.
  const pool = new ThreadPool({ ...context, budget: new Budget() }, MODEL_E_TASKS);
  const threads = Math.min(pool.size, Math.floor((shape.slotCount * shape.levels) / WORK_PER_THREAD));
  if (threads < 2) return kernelEngine(shape);
  const workspace = createWorkspace(shape, threads);
  const update = await loadKernel(workspace, 0);
  const tables = tablesOf(workspace);
  const queue = createQueue(shape.visitCount);
  for (let thread = 1; thread < threads; thread++) {
    await new Promise<void>((sent) => {
      const plan = () => {
        sent();
        return { workspace, queue, thread };
      };
      void pool.run("helping", plan, { background: true });
    });
  }
  return {
    tables,
    run(phaseEnds) {
      const count = planChunks(queue, tables.starts, phaseEnds, Math.ceil(WORK_PER_CHUNK / shape.levels));
      return lead(queue, count, update);
    },
    dispose() {
      closeQueue(queue);
      pool.close();
    },
  };
}
