// Runs the built `feedarc batch`, and reads what it leaves.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { EXIT } from "@feedarc/cli-kit";
import type { Cell } from "@feedarc/commands";
import { feedarcCli } from "@feedarc/config/testing";
import { InputError } from "@feedarc/graph-core";
import { readTable } from "@feedarc/io-formats/internal-node";
import { BatchFolder, type Task } from "@feedarc/jobs";
import type { Finished } from "./figure.js";

/** A stopped batch keeps its finished tasks. Throws if the job file is refused. */
export async function runBatch(jobFile: string, out: string, base: string, signal: AbortSignal): Promise<void> {
  if (signal.aborted) return;
  if (!existsSync(feedarcCli)) throw new InputError("feedarc is not built. Run `npm run build` first.");
  const words = [feedarcCli, "batch", jobFile, "--out", out, "--base", base];
  // In a group of its own, it gets Ctrl-C once, through `stop`. Twice would end it without its checkpoints.
  const batch = spawn(process.execPath, words, { stdio: ["ignore", 2, 2], detached: process.platform !== "win32" });
  const stop = () => batch.kill("SIGTERM");
  signal.addEventListener("abort", stop);
  const [status] = await once(batch, "exit");
  signal.removeEventListener("abort", stop);
  if (status === EXIT.done || signal.aborted) return;
  if (status !== EXIT.failed) throw new InputError(`The batch of ${jobFile} could not run.`);
  process.exitCode = EXIT.failed;
}

const cellOf = (text: string): Cell => (/^(true|false)$/.test(text) ? text === "true" : Number(text));

/** The tasks of a folder, and those of them that its summary has as done. */
export async function readBatch(path: string): Promise<{ tasks: readonly Task[]; finished: Finished[] }> {
  const folder = new BatchFolder(path);
  const summary = join(path, "summary.csv");
  const tasks = folder.hasManifest() ? folder.manifest().tasks : [];
  if (!existsSync(summary)) return { tasks, finished: [] };
  const { header = [], rows } = await readTable(summary, { header: true, delimiter: "," });
  const status = header.indexOf("status");
  const figuresOf = new Map(
    rows
      .filter((row) => row[status] === "done")
      .map((row) => {
        const cells = header.map((name, column) => [name, row[column] ? cellOf(row[column]) : Number.NaN]);
        return [row[0], Object.fromEntries(cells.slice(status + 1).filter(([, cell]) => !Number.isNaN(cell)))];
      }),
  );
  const finished = tasks
    .filter(({ id }) => figuresOf.has(id))
    .map(
      (task): Finished => ({
        task,
        status: "done",
        figures: figuresOf.get(task.id),
        result: () => folder.result(task.id),
      }),
    );
  return { tasks, finished };
}
