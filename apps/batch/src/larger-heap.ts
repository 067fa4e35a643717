// Node's heap holds at most about 4 GB, whatever the machine has, and its limit is fixed at the start. The names and the
// result of tens of millions of nodes need more, so a command on a huge file runs in a process with a larger heap.
import { statSync } from "node:fs";

const HUGE_FILE_BYTES = 400e6;
/** Compressed data counts this many times. */
const EXPANSION = 3;
const FLAG = "--max-old-space-size";
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function sizeOf(argument: string): number {
  try {
    return (statSync(argument, { throwIfNoEntry: false })?.size ?? 0) * (argument.endsWith(".gz") ? EXPANSION : 1);
  } catch {
    return 0;
  }
}

/** False if the user has chosen the heap's size. */
export function needsLargerHeap(args: readonly string[]): boolean {
  const chosen = `${process.execArgv} ${process.env.NODE_OPTIONS}`.replaceAll("_", "-").includes(FLAG);
  return !chosen && args.some((argument) => !argument.startsWith("-") && sizeOf(argument) >= HUGE_FILE_BYTES);
}

/** Runs this command again, passes on its signals, and ends as it does. */
export async function runWithLargerHeap(): Promise<void> {
  const [{ spawn }, { constants, totalmem }] = await Promise.all([import("node:child_process"), import("node:os")]);
  const heap = `${FLAG}=${Math.floor(totalmem() / 2 ** 20)}`;
  const child = spawn(process.execPath, [heap, ...process.execArgv, ...process.argv.slice(1)], { stdio: "inherit" });
  for (const signal of SIGNALS) process.on(signal, () => child.kill(signal));
  child.on("exit", (code, signal) => process.exit(code ?? 128 + constants.signals[signal ?? "SIGKILL"]));
}
