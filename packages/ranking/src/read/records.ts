// A caller's rows, or those of a JSON file, as a table. Nested fields are named by their path: `score.ft`.
import { shown } from "@feedarc/graph-core/internal-text";
import type { Report, Table } from "@feedarc/io-formats/internal";

/** Deeper fields and longer lists are conversations and the like, which only take room. */
const MOST_DEPTH = 3;
const LONGEST_LIST = 10_000;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);

function cellOf(value: unknown, name = ""): string {
  if (value instanceof Date) return value.toJSON() ?? "";
  if (!Array.isArray(value)) return isRecord(value) ? "" : String(value ?? "");
  if (value.length > LONGEST_LIST || value.some(isRecord)) return "";
  const isScore = /score|result|^ft$/i.test(name) && value.length === 2 && value.every(Number.isFinite);
  return isScore ? value.join("-") : JSON.stringify(value);
}

/** `lines` are those of the rows in a file. Without them, errors count the rows. */
export function tableOfRows(items: readonly unknown[], report: Report, lines?: number[]): Table {
  const numbers = lines ?? items.map((_, row) => row + 1);
  if (!lines) report.unit = "row";
  const columns = new Map<string, number>();
  const fill = (cells: string[], record: Record<string, unknown>, prefix: string, depth: number): string[] => {
    for (const [key, value] of Object.entries(record)) {
      // Lichess nests its sides as players.white.user.name.
      const name = prefix === "" && key === "players" && isRecord(value) ? "" : prefix + key;
      if (isRecord(value)) {
        if (depth < MOST_DEPTH) fill(cells, value, name && `${name}.`, depth + 1);
        continue;
      }
      if (!columns.has(name)) columns.set(name, columns.size);
      cells[columns.get(name) as number] = cellOf(value, name);
    }
    return cells;
  };
  const areLists = Array.isArray(items[0]);
  const rows = items.map((item, row) => {
    if (areLists && Array.isArray(item)) return item.map((value) => cellOf(value));
    if (!areLists && isRecord(item)) return fill([], item, "", 0);
    const expected = row === 0 ? "a list or an object" : `${areLists ? "a list" : "an object"}, like the first`;
    throw report.error(`${shown(String(JSON.stringify(item)))} is not ${expected}. Correct it.`, numbers[row]);
  });
  for (const cells of rows) for (let column = 0; column < columns.size; column++) cells[column] ??= "";
  const error = (message: string, line = 0) => report.error(message, line);
  return {
    header: areLists ? undefined : [...columns.keys()],
    rows,
    lines: numbers,
    semicolons: false,
    notices: [],
    error,
  };
}

export const isJson = (start: string): boolean => /^\s*(\{\s*["}]|\[\s*([{[\]]|$))/.test(start);

/** The rows of JSON Lines, of a list, or of the longest list inside an object. Undefined for a graph. */
export function tableOfJson(text: string, report: Report): Table | undefined {
  let whole: unknown;
  try {
    whole = JSON.parse(text);
  } catch (error) {
    return tableOfJsonLines(text, report, (error as Error).message);
  }
  if (isRecord(whole) && "nodes" in whole && ("links" in whole || "edges" in whole)) return undefined;
  return tableOfRows(rowsIn(whole), report);
}

function rowsIn(value: unknown): unknown[] {
  if (Array.isArray(value)) {
    // openfootball groups its matches by round.
    return value.flatMap((item) => (isRecord(item) && Array.isArray(item.matches) ? item.matches : [item]));
  }
  const fields = Object.entries(value as object);
  // pandas writes a table as an object of columns, each by row.
  if (fields.length > 1 && fields.every(([, column]) => isRecord(column))) {
    return Object.keys(fields[0][1]).map((row) =>
      Object.fromEntries(fields.map(([name, column]) => [name, column[row]])),
    );
  }
  const lists = fields
    .map(([, field]) => field)
    .filter((field) => Array.isArray(field) && typeof field[0] === "object");
  const isGame = fields.some(([name]) => /winner|result/i.test(name)) && !fields.some(([name]) => name === "results");
  return lists.length === 0 || isGame ? [value] : lists.map(rowsIn).reduce((a, b) => (b.length > a.length ? b : a));
}

function tableOfJsonLines(text: string, report: Report, faultOfWhole: string): Table {
  const items: unknown[] = [];
  const lines: number[] = [];
  for (const [index, line] of text.split("\n").entries()) {
    if (line.trim() === "") continue;
    try {
      items.push(JSON.parse(line));
    } catch (error) {
      const fault = items.length === 0 ? faultOfWhole : (error as Error).message;
      throw report.error(`this is not valid JSON (${fault}). Export it again.`, items.length === 0 ? 0 : index + 1);
    }
    lines.push(index + 1);
  }
  return tableOfRows(items, report, lines);
}
