import { formatCsv } from "@feedarc/io-formats";
import type { Task } from "../task.js";
import type { BatchFolder } from "./folder.js";
import { formatReport } from "./report.js";
import { groupsOf, meansTable, type Row, readRows, summaryTable } from "./rows.js";

const MAX_PASSES = 3;

export type Tally = Record<Row["status"] | "tasks", number>;

/** Writes the summaries, and counts the tasks that are `own`. Those of other shards are listed once they have run. */
export async function summarise(folder: BatchFolder, tasks: readonly Task[], own: readonly Task[]): Promise<Tally> {
  const ids = new Set(own.map(({ id }) => id));
  for (let pass = 1; ; pass++) {
    const before = folder.resultCount();
    const rows = readRows(folder, tasks).filter(({ task, status }) => status !== "pending" || ids.has(task.id));
    const groups = groupsOf(rows);
    for (const [name, table] of Object.entries({
      "summary.csv": summaryTable(rows),
      "means.csv": meansTable(groups),
    })) {
      await folder.write("", name, formatCsv(table.header, table.rows));
    }
    await folder.write("", "report.html", formatReport(rows, groups));
    // Another run may have finished meanwhile, and its fuller summary must not be replaced by this one.
    if (pass < MAX_PASSES && folder.resultCount() !== before) continue;
    const tally = { tasks: ids.size, done: 0, failed: 0, pending: 0 };
    for (const { task, status } of rows) if (ids.delete(task.id)) tally[status]++;
    return tally;
  }
}
