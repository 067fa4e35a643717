// Excel workbooks. A sheet becomes tab-separated text, so it is judged by the same rules as any other table.
import type { Collector } from "../input/collector.js";
import { inMebibytes, LIMITS } from "../limits.js";
import { counted, shown } from "../printable.js";
import { namesBothEnds } from "../table/column-names.js";
import { tabbedLine } from "../write/csv.js";
import { Workbook } from "./xlsx-parts.js";
import { readSheet, type Sheet } from "./xlsx-sheet.js";

type Reading = Pick<Collector, "options" | "report">;

const cellsOf = (row: string[] = []): string[] => Array.from(row, (text = "") => text);

function chooseSheet(book: Workbook, { options: { sheet }, report }: Reading): Sheet {
  const names = book.sheets.map(({ name }) => shown(name)).join(", ");
  if (sheet !== undefined) {
    const chosen =
      book.sheets.find(({ name }) => name.toLowerCase() === `${sheet}`.toLowerCase()) ?? book.sheets[Number(sheet) - 1];
    if (chosen) return readSheet(book, chosen);
    throw report.error(`there is no sheet ${shown(`${sheet}`)}. Give --sheet one of ${names}.`);
  }
  const used = book.sheets.map((part) => readSheet(book, part)).filter(({ rows, fault }) => rows.length > 0 || fault);
  if (used.length === 0) throw report.error("every sheet is empty.");
  const visible = used.every(({ isHidden }) => isHidden) ? used : used.filter(({ isHidden }) => !isHidden);
  const withArcs = visible.filter(({ rows }) => rows.slice(0, 10).some((row) => namesBothEnds(cellsOf(row))));
  const chosen =
    withArcs[0] ??
    visible.find(({ name }) => /edge|arc|link|matri/i.test(name)) ??
    visible.find(({ rows }) => rows.some((row) => row.filter(Boolean).length > 1)) ??
    visible[0];
  const message = `read the sheet ${shown(chosen.name)}. --sheet chooses among ${names}.`;
  if (used.length > 1) report.assume("sheet", message);
  const others = withArcs.slice(1).map(({ name }) => shown(name));
  report.unread("further-graphs", "other sheet(s) of arcs. --sheet chooses one", others, others.length);
  if (visible.length > 1 && withArcs.length !== 1) report.guess("sheet", message);
  return chosen;
}

/** The chosen sheet as tab-separated text, with a line for each row. */
export async function sheetText(bytes: Uint8Array, reading: Reading): Promise<string> {
  const { report } = reading;
  const { rows, fault, hiddenRows } = chooseSheet(new Workbook(bytes, report), reading);
  report.unit = "row";
  if (fault) throw report.error(fault.message, fault.row);
  if (hiddenRows > 0) {
    report.assume(
      "hidden-rows",
      `read ${counted(hiddenRows, "hidden row")} too. To leave rows out, delete them or pass --where.`,
    );
  }
  // Blank cells take no room in the file, but a tab each here.
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  if (width * rows.filter(Boolean).length > LIMITS.documentBytes) {
    throw report.error(
      `the sheet spans more than ${inMebibytes(LIMITS.documentBytes)}. Clear the cells outside its table.`,
    );
  }
  return Array.from(rows, (row) => (row ? tabbedLine(cellsOf(row)) + "\t".repeat(width - row.length) : "")).join("\n");
}
