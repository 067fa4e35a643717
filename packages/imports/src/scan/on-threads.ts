// Scans files on this thread and on workers, which all take from one list.
import { Worker } from "node:worker_threads";
import { type SharedJobs, scanShare } from "./share.js";
import type { Scan, ScanJob } from "./types.js";

/** A thread must start and warm up, which takes about as long as this many ordinary files. */
const FILES_PER_THREAD = 150;
/** Beyond this, resolving on the main thread takes most of the time, and more threads only cost memory. */
const MOST_THREADS = 6;

function startWorker(workerData: SharedJobs): Promise<[number, Scan][]> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(new URL("./scan-worker.js", import.meta.url), { workerData, execArgv: [] });
    worker.once("message", resolve).once("error", reject);
    worker.once("exit", (code) => reject(new Error(`A thread that reads sources stopped with code ${code}.`)));
  });
}

export async function scanFiles(jobs: ScanJob[], threads: number): Promise<Scan[]> {
  const shared = { jobs, taken: new Int32Array(new SharedArrayBuffer(4)) };
  const count = Math.min(threads, MOST_THREADS, Math.floor(jobs.length / FILES_PER_THREAD));
  const workers = Array.from({ length: count - 1 }, () => startWorker(shared));
  const scans = new Array<Scan>(jobs.length);
  for (const [job, scan] of (await Promise.all([scanShare(shared), ...workers])).flat()) scans[job] = scan;
  return scans;
}
