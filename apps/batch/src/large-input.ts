// Node is set up for short programs on little data. A command on a large file changes that before it starts.
import { statSync } from "node:fs";
import { createRequire } from "node:module";

const LARGE_FILE_BYTES = 10e6;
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

/** The size of the largest file that the arguments name. */
export const largestInput = (args: readonly string[]): number =>
  Math.max(0, ...args.filter((argument) => !argument.startsWith("-")).map(sizeOf));

/** A kernel that runs once, for long, is better optimised at once. And the solver may ask for memory to be freed. */
export function tuneForSize(bytes: number): void {
  if (bytes < LARGE_FILE_BYTES) return;
  const require = createRequire(import.meta.url);
  const { setFlagsFromString }: typeof import("node:v8") = require("node:v8");
  setFlagsFromString("--no-liftoff");
  setFlagsFromString("--expose-gc");
  globalThis.gc ??= require("node:vm").runInNewContext("gc");
}

/**
 * The heap holds at most about 4 GB, whatever the machine has, and the names and result of tens of millions of nodes
 * need more. False if the user has chosen its size.
 */
export const needsLargerHeap = (bytes: number): boolean =>
  bytes >= HUGE_FILE_BYTES && !`${process.execArgv} ${process.env.NODE_OPTIONS}`.replaceAll("_", "-").includes(FLAG);

/** The limit is fixed at the start, so this runs the command again, passes on its signals, and ends as it does. */
export async function runWithLargerHeap(): Promise<void> {
  const [{ spawn }, { constants, totalmem }] = await Promise.all([import("node:child_process"), import("node:os")]);
  const heap = `${FLAG}=${Math.floor(totalmem() / 2 ** 20)}`;
  const child = spawn(process.execPath, [heap, ...process.execArgv, ...process.argv.slice(1)], { stdio: "inherit" });
  for (const signal of SIGNALS) process.on(signal, () => child.kill(signal));
  child.on("exit", (code, signal) => process.exit(code ?? 128 + constants.signals[signal ?? "SIGKILL"]));
}
