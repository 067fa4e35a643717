// Excel workbooks. A sheet becomes tab-separated text, so it is judged by the same rules as any other table.
import readWorkbook from "read-excel-file/universal";
import { checkExpansion } from "../input/blocks.js";
import type { Collector } from "../input/collector.js";
import { isWhole } from "../input/numbers.js";
import type { Report } from "../input/report.js";
import { inMebibytes, LIMITS } from "../limits.js";
import { shown } from "../printable.js";
import { namesBothEnds } from "../table/column-names.js";
import { inQuotes } from "../write/csv.js";

type Reading = Pick<Collector, "options" | "report">;

interface Sheet {
  name: string;
  rows: string[][];
}

const ZIP64 = 0xffffffff;

/** What the zip's directory says that its entries unpack to. The unpacker writes no more than that. */
function unpackedSize(zip: Uint8Array): number {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  let size = 0;
  for (let at = zip.indexOf(0x50); at >= 0 && at + 46 < zip.length; at = zip.indexOf(0x50, at + 1)) {
    if (view.getUint32(at, true) !== 0x02014b50 || view.getUint16(at + 34, true) !== 0) continue;
    const stated = view.getUint32(at + 24, true);
    const wide = at + 46 + view.getUint16(at + 28, true) + 4;
    size += stated === ZIP64 && wide + 8 <= zip.length ? Number(view.getBigUint64(wide, true)) : stated;
  }
  return size;
}

function textOf(cell: unknown): string {
  if (cell instanceof Date) return cell.toJSON()?.replace("T00:00:00.000Z", "") ?? "";
  return String(cell ?? "");
}

async function sheetsOf(bytes: Uint8Array, report: Report): Promise<Sheet[]> {
  const size = unpackedSize(bytes);
  checkExpansion(bytes.length, size, report);
  if (size > LIMITS.documentBytes) {
    throw report.error(
      `the workbook unpacks to more than ${inMebibytes(LIMITS.documentBytes)}. Save the sheet as CSV.`,
    );
  }
  const parseNumber = (digits: string) => (isWhole(digits) ? digits : `${Number(digits)}`);
  const sheets = await readWorkbook(bytes.slice().buffer, { parseNumber }).catch(() => {
    throw report.error(
      "this zip file is not an .xlsx workbook, or is damaged or cut short. Unpack it, or save it again.",
    );
  });
  return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(textOf)) }));
}

function chooseSheet(sheets: Sheet[], { options: { sheet }, report }: Reading): Sheet {
  const names = sheets.map(({ name }) => shown(name)).join(", ");
  if (sheet !== undefined) {
    const chosen =
      sheets.find(({ name }) => name.toLowerCase() === `${sheet}`.toLowerCase()) ?? sheets[Number(sheet) - 1];
    if (chosen) return chosen;
    throw report.error(`there is no sheet ${shown(`${sheet}`)}. Give --sheet one of ${names}.`);
  }
  const used = sheets.filter(({ rows }) => rows.some((row) => row.some(Boolean)));
  if (used.length === 0) throw report.error("every sheet is empty.");
  const chosen =
    used.find(({ rows }) => rows.slice(0, 10).some(namesBothEnds)) ??
    used.find(({ name }) => /edge|arc|link|matri/i.test(name)) ??
    used.find(({ rows }) => rows.some((row) => row.filter(Boolean).length > 1)) ??
    used[0];
  if (used.length > 1) report.notice(`read the sheet ${shown(chosen.name)}. --sheet chooses among ${names}.`);
  return chosen;
}

/** The chosen sheet as tab-separated text, with a line for each row. */
export async function sheetText(bytes: Uint8Array, collector: Reading): Promise<string> {
  const { rows } = chooseSheet(await sheetsOf(bytes, collector.report), collector);
  collector.report.unit = "row";
  const field = (text: string) => (/["\t\r\n]|^[#%/`]/.test(text) ? inQuotes(text) : text);
  return rows.map((row) => row.map(field).join("\t")).join("\n");
}
