import { type ChildProcess, spawn } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { feedarcCli, scratchFolder } from "@feedarc/config/testing";
import { afterAll, afterEach, vi } from "vitest";

const root = scratchFolder(afterAll);
const running: ChildProcess[] = [];
afterEach(() => {
  for (const child of running.splice(0)) child.kill("SIGKILL");
});

export const until = (holds: () => unknown) => vi.waitUntil(holds, { timeout: 90_000, interval: 40 });

/** A new folder with a job file, jobs.yaml, and any other files. */
export function study(jobs: object[] | string, files: Record<string, string> = {}) {
  const cwd = mkdtempSync(join(root, "study-"));
  function write(name: string, text: string) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  const read = (name: string) => readFileSync(join(cwd, name), "utf8");
  const list = (name: string) =>
    existsSync(join(cwd, name)) ? readdirSync(join(cwd, name)).filter((file) => file[0] !== ".") : [];
  write("jobs.yaml", typeof jobs === "string" ? jobs : JSON.stringify({ jobs }));
  for (const [name, text] of Object.entries(files)) write(name, text);

  const temporary = mkdtempSync(join(root, "temporary-"));
  const env = { ...process.env, TMPDIR: temporary, FEEDARC_PATIENCE_SECONDS: "0.5" };

  function launch(command: string, ...args: string[]) {
    const child = spawn(command, args, { cwd, env });
    running.push(child);
    const output = { stdout: "", stderr: "" };
    child.stdout.on("data", (text) => (output.stdout += text));
    child.stderr.on("data", (text) => (output.stderr += text));
    const ended = new Promise<typeof output & { status: number | null }>((resolve) =>
      child.on("close", (status) => resolve({ ...output, status })),
    );
    return { child, output, ended };
  }
  const start = (...args: string[]) => launch(process.execPath, feedarcCli, ...args);
  const run = (...args: string[]) => start(...args).ended;
  const batch = (out: string, ...args: string[]) => run("batch", "jobs.yaml", "--out", out, "--json", ...args);
  /** Every result, without its running time. */
  const answers = (out: string) =>
    list(`${out}/results`).map((file) => ({ ...JSON.parse(read(`${out}/results/${file}`)), seconds: 0 }));
  return { cwd, temporary, write, read, list, launch, start, run, batch, answers };
}

export const TRIANGLES = "a b\nb c\nc a\nc d\nd b\n";
export const sweep = (seeds: number, nodes = 60) => ({
  command: "solve",
  generate: { model: "er", nodes, density: 3 },
  options: { method: "anneal", effort: "fast", seed: { from: 1, to: seeds } },
});
export const timedSearch = (timeLimit: number) => ({
  command: "solve",
  generate: { model: "er", nodes: 1000, density: 5 },
  options: { method: "anneal", timeLimit },
});
