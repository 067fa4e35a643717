// For a command's first lines. It is not for users, and may change in any release.
import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { SMALL_MEMORIES } from "./kernels/address-space.js";

const about = (subject: string): string => readFileSync(`/proc/self/${subject}`, "utf8");

/**
 * Under a limit on addresses, runs the command again in a process whose kernels fit, and ends with it. Returns whether
 * it did, and then the caller must do nothing more.
 */
export function restartIfAddressesAreLimited(): boolean {
  if (!existsSync("/proc/self/limits") || !/address space +\d/.test(about("limits"))) return false;
  if (process.env.NODE_OPTIONS?.includes(SMALL_MEMORIES)) return false;
  if (!process.allowedNodeEnvironmentFlags.has(SMALL_MEMORIES)) return false;

  const env = { ...process.env, NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ""} ${SMALL_MEMORIES}` };
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], { env, stdio: "inherit" });
  const isInForeground = (): boolean => {
    const [, , group, , , groupOfTerminal] = about("stat").split(") ").at(-1)?.split(" ") ?? [];
    return group === groupOfTerminal;
  };
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    // A terminal sends Ctrl-C to both, and a second one would end the command at once.
    process.on(signal, () => (signal === "SIGINT" && isInForeground()) || child.kill(signal));
  }
  child.on("exit", (code, signal) => {
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
    else process.exitCode = code ?? 1;
  });
  return true;
}
