import { parentPort, workerData } from "node:worker_threads";
import { InputError } from "@feedarc/graph-core";
import { type Sample, type SamplePlan, takeSample } from "./sample.js";

/** The index of a sample to take, or the word to cut the present one short. */
export type SampleRequest = number | "abort";
export type SampleReply = Sample | { inputError: string };

const controller = new AbortController();

parentPort?.on("message", async (request: SampleRequest) => {
  if (request === "abort") return controller.abort();
  const reply: SampleReply = await takeSample(workerData as SamplePlan, request, controller.signal).catch((error) => {
    // An error loses its class on the way to another thread.
    if (error instanceof InputError) return { inputError: error.message };
    throw error;
  });
  parentPort?.postMessage(reply);
});
