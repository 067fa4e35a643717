import { scanFile } from "./scan.js";
import type { Scan, ScanJob } from "./types.js";

export interface SharedJobs {
  jobs: ScanJob[];
  /** In shared memory: the number of jobs that have been taken. */
  taken: Int32Array;
}

/** Takes jobs until none is left, and returns each scan with its job's number. */
export function scanShare({ jobs, taken }: SharedJobs): [job: number, scan: Scan][] {
  const scans: [number, Scan][] = [];
  for (let job = Atomics.add(taken, 0, 1); job < jobs.length; job = Atomics.add(taken, 0, 1)) {
    scans.push([job, scanFile(jobs[job])]);
  }
  return scans;
}
