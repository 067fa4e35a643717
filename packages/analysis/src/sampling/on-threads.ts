import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { InputError } from "@feedarc/graph-core";
import { requireWholeNumber } from "../input.js";
import { sampleInTurn } from "./in-turn.js";
import type { Sampler } from "./sample.js";
import type { SampleReply, SampleRequest } from "./sample-worker.js";

/** Each worker gets the graph once, then takes the next sample whenever it is free. */
export function sampleOnThreads(threads: number = availableParallelism()): Sampler {
  requireWholeNumber("threads", threads, 1);
  return async (plan, deliver, signal) => {
    const workerCount = Math.min(threads, plan.count, 4 * availableParallelism());
    if (workerCount === 1 || signal?.aborted) return sampleInTurn(plan, deliver, signal);
    const workers = Array.from(
      { length: workerCount },
      // The caller's own flags, such as --input-type, would stop a worker from starting.
      () => new Worker(new URL("./sample-worker.js", import.meta.url), { workerData: plan, execArgv: [] }),
    );
    let next = 0;
    const keepBusy = async (worker: Worker) => {
      while (next < plan.count && !signal?.aborted) {
        worker.postMessage(next++ satisfies SampleRequest);
        const [reply] = (await once(worker, "message")) as [SampleReply];
        if ("inputError" in reply) throw new InputError(reply.inputError);
        deliver(reply);
      }
    };
    const abort = () => {
      for (const worker of workers) worker.postMessage("abort" satisfies SampleRequest);
    };
    signal?.addEventListener("abort", abort);
    try {
      await Promise.all(workers.map(keepBusy));
    } finally {
      next = plan.count;
      signal?.removeEventListener("abort", abort);
      await Promise.all(workers.map((worker) => worker.terminate()));
    }
  };
}
