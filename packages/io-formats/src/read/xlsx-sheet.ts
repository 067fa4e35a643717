// The cells of one sheet, as Excel shows them.
import { shown } from "../printable.js";
import { type MergedCell, unmerge } from "./xlsx-merged.js";
import { numberText } from "./xlsx-numbers.js";
import { type SheetPart, unescaped, type Workbook, type XmlAttributes } from "./xlsx-parts.js";

export interface Sheet extends SheetPart {
  /** Rows and cells without a value are holes. */
  rows: string[][];
  hiddenRows: number;
  /** The first cell that has an error, or a formula without a value. */
  fault: { row: number; message: string } | undefined;
}

const MOST_ROWS = 1 << 20;
const MOST_COLUMNS = 1 << 14;
const RECALCULATE = "Open the workbook in Excel or LibreOffice, and save it again.";

/** `B7` is row 6 and column 1. */
function placeOf(reference: string): [row: number, column: number] {
  const [, letters = "", digits] = /^\$?([A-Z]+)\$?(\d+)$/.exec(reference.toUpperCase()) ?? [];
  return [Number(digits) - 1, [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1];
}

const lettersOf = (column: number): string =>
  (column >= 26 ? lettersOf(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

function rangeOf(reference: string): MergedCell {
  const [from, to = from] = reference.split(":");
  const [[top, left], [bottom, right]] = [placeOf(from), placeOf(to)];
  return { top, left, bottom, right };
}

function textOf(stored: string, { t: type, s: style }: XmlAttributes, book: Workbook): string {
  if (stored === "") return "";
  if (type === "s") return book.strings[Number(stored)] ?? "";
  if (type === "b") return stored === "0" || stored === "false" ? "FALSE" : "TRUE";
  if (type === "d") return stored.replace(/T00:00:00(\.0+)?Z?$/, "");
  if (type === undefined || type === "n")
    return numberText(stored, book.formats[Number(style ?? 0)] ?? 0, book.countsFrom1904);
  return unescaped(stored);
}

export function readSheet(book: Workbook, part: SheetPart): Sheet {
  const sheet: Sheet = { ...part, rows: [], hiddenRows: 0, fault: undefined };
  const merged: MergedCell[] = [];
  let row = -1;
  let column = -1;
  let cell: XmlAttributes = {};
  let runs: string[] = [];
  let hasFormula = false;
  let isHidden = false;
  let zeroFormula: Sheet["fault"];
  let isCalculated = !book.awaitsCalculation;
  const fault = (what: string) => ({ row: row + 1, message: `the cell ${lettersOf(column)}${row + 1} ${what}` });

  const closeCell = () => {
    const stored = runs.join("");
    if (cell.t === "e") sheet.fault ??= fault(`holds the error ${shown(stored)}. Correct it, or clear it.`);
    // Only a formula that gives text can give an empty value.
    if (hasFormula && (runs.length === 0 || (stored === "" && cell.t !== "str"))) {
      sheet.fault ??= fault(`has a formula but no value. ${RECALCULATE}`);
    }
    if (hasFormula && stored === "0") zeroFormula ??= fault(`has a formula that was never worked out. ${RECALCULATE}`);
    else if (hasFormula) isCalculated = true;
    const text = textOf(stored, cell, book);
    if (text === "") return;
    if (!(row >= 0 && row < MOST_ROWS && column >= 0 && column < MOST_COLUMNS)) throw book.damaged();
    if (isHidden && !sheet.rows[row]) sheet.hiddenRows++;
    sheet.rows[row] ??= [];
    sheet.rows[row][column] = text;
  };
  const exists = book.visit(part.path, {
    open(name, attributes) {
      if (name === "c") {
        column = attributes.r ? placeOf(attributes.r)[1] : column + 1;
        cell = attributes;
        runs = [];
        hasFormula = false;
      } else if (name === "row") {
        row = attributes.r ? Number(attributes.r) - 1 : row + 1;
        column = -1;
        isHidden = /^(1|true)$/.test(attributes.hidden ?? "");
      } else if (name === "f") hasFormula = true;
      else if (name === "mergeCell") merged.push(rangeOf(attributes.ref ?? ""));
    },
    close(name, text) {
      if (name === "v" || name === "t") runs.push(text);
      else if (name === "rPh") runs.pop();
      else if (name === "c") closeCell();
    },
  });
  if (!exists) throw book.damaged();
  unmerge(sheet.rows, merged);
  // XlsxWriter stores 0 for every formula, and leaves the work to Excel.
  if (!isCalculated) sheet.fault ??= zeroFormula;
  return sheet;
}
