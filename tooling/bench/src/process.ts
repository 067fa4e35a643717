import { spawnSync } from "node:child_process";

export interface Timed {
  /** Of the whole process, from start to exit. */
  seconds: number;
  stdout: string;
  stderr: string;
}

/** A program did not finish: it is not installed, ran out of time, or failed. */
export class ProcessFailure extends Error {}

/** Extra certificates slow every start of Node, and nothing here uses the network. */
export const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** Runs a program to its end. `timeout` is in seconds. */
export function timeProcess(command: string, args: readonly string[], { timeout = 3600, exitCodes = [0] } = {}): Timed {
  const started = performance.now();
  const { status, signal, error, stdout, stderr } = spawnSync(command, args, {
    env: ENVIRONMENT,
    encoding: "utf8",
    maxBuffer: 1 << 30,
    timeout: Math.ceil(1000 * timeout),
    killSignal: "SIGKILL",
  });
  const seconds = (performance.now() - started) / 1000;
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  if (code === "ETIMEDOUT") throw new ProcessFailure(`over ${timeout} s`);
  if (code === "ENOENT") throw new ProcessFailure("not installed");
  if (error) throw error;
  if (status === null || !exitCodes.includes(status)) {
    throw new ProcessFailure(`exit ${status ?? signal} ${stderr.trim().split("\n").slice(-2).join(" ")}`.trim());
  }
  return { seconds, stdout, stderr };
}

/** The run of median time. */
export const medianOf = <T extends { seconds: number }>(runs: readonly T[]): T =>
  [...runs].sort((one, other) => one.seconds - other.seconds)[runs.length >> 1];

export const medianRun = <T extends { seconds: number }>(count: number, run: () => T): T =>
  medianOf(Array.from({ length: count }, run));
