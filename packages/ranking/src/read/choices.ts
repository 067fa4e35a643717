// Cells that hold names: one choice, several that are tied, or a ballot's whole order.
import type { Row } from "@feedarc/io-formats/internal-games";
import type { BallotBuilder } from "./ballot-builder.js";
import type { MarkLayout } from "./marks.js";
import { isUnranked } from "./places.js";
import type { Sheet } from "./session.js";

/** A list from JSON is kept in its cell as JSON. One from Python has single quotes. */
function listOfCode(cell: string): unknown[] | undefined {
  if (!cell.startsWith("[")) return undefined;
  try {
    return JSON.parse(cell);
  } catch {
    return /^\['.*'\]$/.test(cell) ? cell.slice(2, -2).split(/['"], ?['"]/) : undefined;
  }
}

const parted = (text: string, separator: string | RegExp): string[] =>
  text
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);

/** Finds the count in `40: Oak > Elm`, `40 Oak > Elm` or `Oak > Elm * 40`, where every list has one there. */
export const countMarkOf = (sample: readonly Row[], column: number): RegExp | undefined =>
  [/^(\d+)(?:\s*[:*×]\s*|\s+x\s+|\s+(?=[^\s>=;,|]))/, /\s*[:*×]\s*(\d+)$/].find((mark) =>
    sample.every((cells) => mark.test(cells[column])),
  );

/** Marks the names in a text such as `Oak > Elm = Ash`. */
export function markList(text: string, separator: string, mark: (name: string, place: number) => void): void {
  const hasTies = text.includes("=");
  for (let start = 0, place = 0; start < text.length; place++) {
    const found = text.indexOf(separator, start);
    const end = found < 0 ? text.length : found;
    const tied = text.slice(start, end).trim();
    if (hasTies) for (const name of parted(tied, "=")) mark(name, place);
    else if (tied !== "") mark(tied, place);
    start = end + 1;
  }
}

/** Returns what marks a cell, given its position on the ballot. */
export function choicesIn(sheet: Sheet, { holds, columns, countMark }: MarkLayout, builder: BallotBuilder) {
  const { rows } = sheet.table;
  const markName = (name: string, place: number): void => builder.mark(builder.entrant(name), place);
  if (holds === "list") {
    const [column] = columns;
    const separator = [">", ";", "|"].find((mark) => rows.some((cells) => cells[column]?.includes(mark))) ?? ",";
    return (row: number): void => {
      const cell = (countMark ? rows[row][column]?.replace(countMark, "") : rows[row][column]) ?? "";
      const list = listOfCode(cell);
      if (!list && !isUnranked(cell)) markList(cell, separator, markName);
      for (const [place, tied] of list?.entries() ?? [])
        for (const name of [tied].flat()) markName(String(name), place);
    };
  }
  let known: Set<string> | undefined;
  /** A cell holds a tie if its parts are candidates elsewhere in the table. */
  const namesIn = (cell: string): string[] => {
    if (isUnranked(cell) && !/^none$/i.test(cell)) return [];
    const parts = parted(cell, /[=;,|]/);
    if (parts.length > 1 && !known) {
      known = new Set();
      for (const cells of rows) for (const column of columns) known.add(cells[column]);
    }
    return (
      listOfCode(cell)?.map(String) ?? (parts.length > 1 && parts.every((part) => known?.has(part)) ? parts : [cell])
    );
  };
  const entrantsByCell = new Map<string, number[]>();
  return (row: number, slot: number, position: number): void => {
    const cell = rows[row][columns[slot]];
    if (!cell) return;
    let entrants = entrantsByCell.get(cell);
    if (!entrants) {
      entrants = namesIn(cell).map((name) => builder.entrant(name));
      entrantsByCell.set(cell, entrants);
    }
    if (entrants.length === 0 && /over ?vote/i.test(cell))
      sheet.account.leaveOut("overvotes", "overvote(s), whose names the file does not give");
    for (let i = 0; i < entrants.length; i++) builder.mark(entrants[i], position);
  };
}
