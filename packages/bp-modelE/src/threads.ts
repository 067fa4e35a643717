import { Worker } from "node:worker_threads";
import { closeQueue, createQueue, lead, planChunks } from "./chunk-queue.js";
import type { Engine, EngineShape } from "./engine.js";
import { kernelEngine, loadKernel } from "./kernel.js";
import { createWorkspace, tablesOf } from "./layout.js";

// Work is counted in slots times levels.
const WORK_PER_THREAD = 200_000;
const WORK_PER_CHUNK = 25_000;

/** The kernel on this thread and on helpers, which join in as soon as they have started. */
export async function threadedEngine(shape: EngineShape, mostThreads: number): Promise<Engine> {
  const threads = Math.min(mostThreads, Math.floor((shape.slotCount * shape.levels) / WORK_PER_THREAD));
  if (threads < 2) return kernelEngine(shape);
  const workspace = createWorkspace(shape, threads);
  const update = await loadKernel(workspace, 0);
  const tables = tablesOf(workspace);
  const queue = createQueue(shape.visitCount);
  let failure: unknown;
  for (let thread = 1; thread < threads; thread++) {
    const workerData = { workspace, queue, thread };
    // Flags of the parent such as --input-type would stop a worker from starting.
    const worker = new Worker(new URL("./model-e-worker.js", import.meta.url), { workerData, execArgv: [] });
    worker.unref();
    worker.on("error", (error) => {
      failure = error;
    });
  }
  return {
    tables,
    run(phaseEnds) {
      if (failure) throw failure;
      const count = planChunks(queue, tables.starts, phaseEnds, Math.ceil(WORK_PER_CHUNK / shape.levels));
      return lead(queue, count, update);
    },
    dispose: () => closeQueue(queue),
  };
}
