import { execFile } from "node:child_process";
import { delimiter } from "node:path";

export const QUICK = ["--prefer-offline", "--no-audit", "--no-fund"];

/** A user's environment, without what npm, pnpm and these scripts add to it. Ink draws nothing while CI is set. */
export function userEnvironment(nodeFolder?: string): Record<string, string> {
  const added =
    /^(CI|INIT_CWD|NODE_PATH|NODE_ENV|FEEDARC_IN_SCRIPT|npm_config_(user_agent|local_prefix|package|call))$/;
  const kept = Object.entries(process.env).filter(([name]) => !added.test(name));
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => !folder.includes("node_modules"));
  return { ...Object.fromEntries(kept), PATH: [nodeFolder ?? [], folders].flat().join(delimiter) };
}

/** Returns standard output, and throws with all output unless the command exits 0. */
export const run = (
  cwd: string,
  command: string,
  args: string[],
  env = userEnvironment(),
  timeout = 0,
): Promise<string> =>
  new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, timeout, killSignal: "SIGKILL", maxBuffer: 1 << 28 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
