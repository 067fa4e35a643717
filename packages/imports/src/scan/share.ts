import { setImmediate } from "node:timers/promises";
import { scanFile } from "./scan.js";
import type { Scan, ScanJob } from "./types.js";

export interface SharedJobs {
  jobs: ScanJob[];
  /** In shared memory: the number of jobs that have been taken. */
  taken: Int32Array;
}

/** Files between two turns of the event loop, so that a screen or a timer is not held up for long. */
const FILES_PER_TURN = 50;

/** Takes jobs until none is left, and returns each scan with its job's number. */
export async function scanShare({ jobs, taken }: SharedJobs): Promise<[job: number, scan: Scan][]> {
  const scans: [number, Scan][] = [];
  for (let job = Atomics.add(taken, 0, 1); job < jobs.length; job = Atomics.add(taken, 0, 1)) {
    if (scans.push([job, scanFile(jobs[job])]) % FILES_PER_TURN === 0) await setImmediate();
  }
  return scans;
}
