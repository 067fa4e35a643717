// Which delimiter a table has, and whether its first row is a header, a title or a result.

import { counted, shown } from "@feedarc/graph-core/internal-text";
import { isNumber, type Table, type TableOptions } from "@feedarc/io-formats/internal";
import { columnPairsOf, isChain, namesWinner, sampleOf, sidePairs } from "@feedarc/io-formats/internal-games";
import type { ReadResultsOptions } from "../options.js";
import { isListName } from "./ballot-layout.js";
import { isRoleName } from "./long-layout.js";
import { isMatrix } from "./matrix.js";
import { type Session, sessionOf } from "./session.js";
import { layoutOf, sheetOf } from "./table.js";

/** Rows enough to see whether a name comes back. */
const EARLY_ROWS = 10_000;
/** A lone row that names no layout is a ballot only if it has more names than this. */
const LONGEST_HEADER = 100;
const MOST_TITLE_ROWS = 4;

type Parse = (options: TableOptions) => Promise<Table>;

/** `start` is the text's, and absent for a workbook. */
export async function settleTable(
  { options, report }: Session,
  start: string | undefined,
  parse: Parse,
): Promise<Table> {
  const isOpen = start !== undefined && options.delimiter === undefined && options.format !== "tsv";
  const delimiter = isOpen ? delimiterOf(start, (await parse({ header: false, mostRows: 1 })).delimiter) : undefined;
  const parseAs = (header: boolean | undefined, mostRows?: number) =>
    parse({ header, mostRows, ...(delimiter && { delimiter }) });
  if (options.header !== undefined) return parseAs(options.header);
  const { table, header, titleRows } = await settleHeader(options, (header) => parseAs(header, EARLY_ROWS));
  const whole = table.rows.length < EARLY_ROWS ? table : await parseAs(header);
  if (!whole.header && !titleRows && (options.transpose || options.layout === "scores" || options.layout === "ranks")) {
    report.assume("no-header", "the first row is a result like the others. If it names the columns, pass --header.");
  }
  if (!titleRows) return whole;
  report.assume(
    "title",
    `skipped ${counted(titleRows, "row")} above the header, as a title: ${shown(whole.rows[0].join(" ").trim())}.`,
  );
  return belowTitle(whole, titleRows);
}

/** Ballots are ragged and hold spaces, which misleads the choice that suits edge lists. Undefined if that stands. */
function delimiterOf(start: string, chosen: string | undefined): string | undefined {
  const lines = start
    .split(/[\r\n]+/, 300)
    .filter((line) => /^\s*[^#%\s]/.test(line))
    .map((line) => line.replace(/"[^"]*"|\{[^}]*\}/g, "x"));
  const share = (test: (line: string) => boolean): number => lines.filter(test).length / lines.length;
  const usual = ["\t", ";", ","].find((mark) => share((line) => line.includes(mark)) > 0.8);
  // An order such as `Lee, Ann > Roe, Bo` stays in one cell.
  const isSplit = (line: string): boolean =>
    line.split(usual ?? "\t").filter(isChain).length > 1 || /^[^,>]+, [^,>]+>[^,>]+, [^,>]+$/.test(line);
  const splitsChains = isChain(lines[0] ?? "") && share(isSplit) > 0.5;
  if (lines.some(isChain) && (splitsChains || (usual === undefined && (chosen === " " || share(isChain) > 0.5))))
    return "tab";
  if (chosen !== " ") return undefined;
  const hasTabbedNames = usual === "\t" && lines[0].trim().includes(" ") && !/\t\t/.test(lines[0].trim());
  const separates = (mark: string) =>
    share((line) => line.replace(/(?<=\s-?\d+),(?=\d+(\s|$))/g, "").includes(mark)) * lines.length >
    Number(/[,;] /.test(lines[0]));
  return hasTabbedNames ? "tab" : [";", ","].find(separates);
}

/** The first row is a header if it names a layout, and a result if a name in it comes back in the rows below. */
async function settleHeader(
  options: ReadResultsOptions,
  parse: (header?: boolean) => Promise<Table>,
): Promise<{ table: Table; header?: boolean; titleRows?: number }> {
  const table = await parse(true);
  const { sideColumns, loserColumn, targetColumn, ballotColumns, ballotBy, entrantColumn, rankColumn, scoreColumn } =
    options;
  const names = [
    sideColumns,
    loserColumn,
    targetColumn,
    ballotColumns,
    ballotBy,
    entrantColumn,
    rankColumn,
    scoreColumn,
  ];
  const isNamed = names.some((name = "") => /[^\d,]/.test(name));
  const isTitledList =
    table.header?.length === 1 && table.rows.slice(0, MOST_TITLE_ROWS).some(([cell]) => isListName(cell));
  // Tasks and candidates may be called by numbers, such as years.
  const [corner = "", ...heads] = table.header ?? [];
  const isWide = options.transpose === true || options.layout === "scores";
  const headsNumbers =
    isWide && (corner === "" || isRoleName(corner) || heads.every((name) => /^(19|20)\d\d$/.test(name)));
  const isHeader = isNamed || headsNumbers || (!startsWithBallot(table) && namesLayout(table)) || isMatrix(table);
  if (isHeader && !isTitledList) return { table, header: true };
  // A first ballot with one choice looks like a title, and a first game of newcomers like a header.
  const whole = await parse(false);
  const first = new Set(
    whole.rows[0]?.filter((name) => name !== "" && !isNumber(name) && !/^(dnf|n\/?a|-)$/i.test(name)),
  );
  const isHeaderAgain = (row: string[]): boolean =>
    row.join() === whole.rows[0].join() && whole.rows.some((other) => other.some(isNumber));
  const comesBack = whole.rows.some(
    (row, i) => i > 0 && row.some((cell) => first.has(cell)) && !(isHeaderAgain(row) && !row.some(isNumber)),
  );
  for (
    let titleRows = 1;
    titleRows <= MOST_TITLE_ROWS && titleRows < whole.rows.length - 1 && !comesBack;
    titleRows++
  ) {
    const titled = belowTitle(whole, titleRows);
    const isTitle = whole.rows.slice(0, titleRows).every((cells) => !cells.some(isChain));
    const isWorded =
      titled.header?.every((name) => !isNumber(name)) &&
      (whole.rows[titleRows].length > 1 || isListName(whole.rows[titleRows][0]));
    if (isTitle && isWorded && namesLayout(titled)) return { table: whole, header: false, titleRows };
  }
  const guessed = await parse();
  const isOneBallot = whole.rows.length === 1 && first.size > LONGEST_HEADER;
  // A column may name other columns, as `better` does with `this` and `that`.
  const namesColumns = guessed.header?.length === 3 && guessed.rows.every((row) => !guessed.header?.includes(row[0]));
  return startsWithBallot(table) || isOneBallot || (comesBack && !namesColumns)
    ? { table: whole, header: false }
    : { table: guessed };
}

function belowTitle(table: Table, titleRows: number): Table {
  const header = table.rows[titleRows];
  const rows = table.rows.slice(titleRows + 1);
  const padded = (cells: string[]): string[] =>
    cells.length < header.length ? header.map((_, column) => cells[column] ?? "") : cells;
  return { ...table, header, rows: rows.map(padded), lines: table.lines.slice(titleRows + 1) };
}

/** Whether the header is an order like those below it, or a name that they hold. */
function startsWithBallot({ header = [], rows }: Table): boolean {
  return header.some((cell, column) => {
    const orders = rows
      .slice(0, 200)
      .map((row) => row[column] ?? "")
      .filter(isChain);
    const names = new Set(orders.flatMap((order) => order.split(/\s*[>=]\s*/)));
    return (
      cell.split(/\s*[>=]\s*/).some((name) => names.has(name)) ||
      (isChain(cell) && (orders.length > 0 || header.length === 1))
    );
  });
}

/** A header that raises an error, as a form with several questions does, has been understood too. */
export function namesLayout(whole: Table): boolean {
  try {
    const sheet = sheetOf(whole, sessionOf({}));
    const { table } = sheet;
    const layout = layoutOf(sheet);
    const isInRows = (column: number) => table.rows.some((row) => row[column] === table.header?.[column]);
    return layout !== undefined && !("holds" in layout ? layout.columns : layout.names).some(isInRows);
  } catch {
    return true;
  }
}

export const namesWinnerAndLoser = (table: Table): boolean =>
  sidePairs(columnPairsOf(table), sampleOf(table)).some(namesWinner);
