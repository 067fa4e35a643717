import { formatCsv } from "@feedarc/io-formats";
import type { JobCommands } from "../plan/vocabulary.js";
import type { Task } from "../task.js";
import type { BatchFolder } from "./folder.js";
import { groupsOf, meansTable } from "./means.js";
import { formatReport } from "./report.js";
import { type Row, readRows, summaryTable } from "./rows.js";

const MAX_PASSES = 3;

export type Tally = Record<Row["status"] | "tasks", number>;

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
  return tally;
}
