// Scans files on the pool's threads, and in another process those that could bring this one down.
import { type Budget, type Context, contextOf, withPool } from "@feedarc/runtime";
import { withThreads } from "@feedarc/runtime/node";
import { emptyScan } from "./scan.js";
import { FILES_PER_ITEM, SCAN_TASKS } from "./tasks.js";
import type { Scan, ScanJob } from "./types.js";

/** A thread must start and warm up, which takes about as long as this many ordinary files. */
const FILES_PER_THREAD = 150;
/** Beyond this, resolving on the main thread takes most of the time, and more threads only cost memory. */
const MOST_THREADS = 6;
const WATCH_MILLISECONDS = 50;

/** The scans of the first jobs, up to the one at which the process ends or the budget does. */
async function scanInProcess(jobs: readonly ScanJob[], budget: Budget): Promise<Scan[]> {
  const { fork } = await import("node:child_process");
  const script = new URL("./deep-scan-worker.js", import.meta.url);
  const child = fork(script, { execArgv: [], serialization: "advanced", stdio: ["ignore", "ignore", "ignore", "ipc"] });
  const scans: Scan[] = [];
  const timer = setInterval(() => budget.spent && child.kill(), WATCH_MILLISECONDS);
  await new Promise((resolve) => {
    child.on("message", (scan: Scan) => scans.push(scan) === jobs.length && child.kill());
    child.on("close", resolve).on("error", resolve).send(jobs);
  });
  clearInterval(timer);
  return scans;
}

async function scanDeepFiles(jobs: readonly ScanJob[], budget: Budget): Promise<Scan[]> {
  const scans: Scan[] = [];
  while (scans.length < jobs.length && !budget.spent) {
    scans.push(...(await scanInProcess(jobs.slice(scans.length), budget)));
    if (scans.length === jobs.length || budget.spent) break;
    // A process may end with scans of earlier files unsent, so the next file is blamed only if it fails alone.
    const [alone] = await scanInProcess([jobs[scans.length]], budget);
    scans.push(alone ?? emptyScan("It brings the parser down"));
  }
  return scans.map((scan) => ({ ...scan, isDeep: true }));
}

/** A file has no scan if the budget ended first. */
export async function scanFiles(jobs: ScanJob[], outer: Context): Promise<(Scan | undefined)[]> {
  const threads = Math.max(1, Math.min(MOST_THREADS, Math.floor(jobs.length / FILES_PER_THREAD)));
  const scripts = { scan: new URL("./scan-worker.js", import.meta.url) };
  const context = contextOf(withThreads({ context: outer, threads }, scripts));
  const scans = new Array<Scan | undefined>(jobs.length).fill(undefined);
  await withPool(context, SCAN_TASKS, (pool) =>
    pool.map("scan", jobs, Math.ceil(jobs.length / FILES_PER_ITEM), (output, item) => {
      scans.splice(item * FILES_PER_ITEM, output.length, ...output);
    }),
  );
  const deep = [...scans.keys()].filter((job) => scans[job]?.isDeep);
  const again = await scanDeepFiles(
    deep.map((job) => jobs[job]),
    context.budget,
  );
  for (const [place, job] of deep.entries()) scans[job] = again[place];
  return scans;
}
