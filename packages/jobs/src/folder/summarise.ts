import { join } from "node:path";
import { formatCsv } from "@feedarc/io-formats";
import type { JobCommands } from "../plan/vocabulary.js";
import { hasRounds, parseRecord, type Task } from "../task.js";
import type { BatchFolder } from "./folder.js";
import { groupsOf, meansTable } from "./means.js";
import { formatReport } from "./report.js";
import { type Row, readRows, summaryTable } from "./rows.js";

const MAX_PASSES = 3;

/** Where a search in rounds stands. */
export interface Best {
  task: string;
  cost: number;
  lowerBound: number;
  /** The task's result, or its checkpoint while rounds are left. */
  file: string;
}

export type Tally = Record<Row["status"] | "tasks", number> & { best?: Best[] };

function bestOf(folder: BatchFolder, { id }: Task): Best | [] {
  const result = folder.result(id);
  const { cost, lowerBound } = result ?? parseRecord(folder.checkpoint(id)) ?? {};
  const file = join(folder.path, result ? "results" : "checkpoints", `${id}.json`);
  return typeof cost === "number" ? { task: id, cost, lowerBound: Number(lowerBound), file } : [];
}

/**
 * Writes the summaries of the job file that ran last, and counts the tasks that are `own`.
 * Those in `others` belong to other shards, and are listed once they have run.
 */
export async function summarise(
  folder: BatchFolder,
  commands: JobCommands,
  own: readonly Task[],
  others: ReadonlySet<string> = new Set(),
): Promise<Tally> {
  let rows: Row[] = [];
  for (let pass = 1, before = -1; pass <= MAX_PASSES && folder.resultCount() !== before; pass++) {
    // Another run may finish meanwhile, and its fuller summary must not be replaced by this one.
    before = folder.resultCount();
    const all = readRows(folder, folder.manifest().tasks, commands);
    rows = all.filter(({ task, status }) => status !== "pending" || !others.has(task.id));
    const groups = groupsOf(rows);
    const tables = { "summary.csv": summaryTable(rows), "means.csv": meansTable(groups) };
    for (const [name, table] of Object.entries(tables))
      await folder.write("", name, formatCsv(table.header, table.rows));
    await folder.write("", "report.html", formatReport(rows, commands));
  }
  const statuses = new Map(rows.map(({ task, status }) => [task.id, status]));
  const tally = { tasks: own.length, done: 0, failed: 0, pending: 0 };
  for (const task of own) tally[statuses.get(task.id) ?? readRows(folder, [task], commands)[0].status]++;
  const best = own.filter(hasRounds).flatMap((task) => bestOf(folder, task));
  return best.length > 0 ? { ...tally, best } : tally;
}
