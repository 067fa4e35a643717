// Runs as a process of its own, and scans the jobs that it is sent on a thread with a very large stack.
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import type { ScanJob } from "./types.js";

/** Only the part that is used takes memory. */
const STACK_MEGABYTES = 900;

if (isMainThread) {
  process.once("disconnect", () => process.exit());
  process.on("message", (jobs: ScanJob[]) => {
    const options = { workerData: jobs, resourceLimits: { stackSizeMb: STACK_MEGABYTES } };
    new Worker(new URL(import.meta.url), options).on("message", (scan) => process.send?.(scan));
  });
} else {
  const { scanFile } = await import("./scan.js");
  for (const job of workerData as ScanJob[]) parentPort?.postMessage(scanFile(job, true));
}
