import {
  blocksOf,
  detectFormat,
  openText,
  parseTable,
  Report,
  type Table,
  type TableData,
  unpack,
} from "@feedarc/io-formats/internal";
import { isAbif } from "./abif.js";
import { namesLayout, namesWinnerAndLoser } from "./header.js";
import { isMatrix } from "./matrix.js";
import { isPreflib } from "./preflib.js";
import { extensionOf, isWorkbook, TABLE_FORMATS } from "./read.js";
import { isJson } from "./records.js";

/** The bytes that a source's `start` covers. */
const OPENING_LENGTH = 1 << 16;

/**
 * Whether the first part of a file shows games or ballots. An edge list or a matrix could be any graph, so it does not.
 * With `exceptWins`, nor does a list of winners and losers, whose rows are arcs as they stand.
 */
export async function holdsResults(data: TableData, fileName = "input", { exceptWins = false } = {}): Promise<boolean> {
  const report = new Report(fileName);
  const showsResults = (table: Table) => namesLayout(table) && !(exceptWins && namesWinnerAndLoser(table));
  try {
    const whole =
      typeof data === "string"
        ? new TextEncoder().encode(data)
        : data instanceof ArrayBuffer
          ? new Uint8Array(data)
          : data;
    const unpacked = await unpack(whole instanceof Uint8Array ? blocksOf(whole) : whole, report);
    if (isWorkbook(unpacked.head)) return showsResults(await parseTable(unpacked.blocks, { header: true }));
    const source = await openText(unpacked, {}, report);
    const { start, head } = source;
    const extension = extensionOf(fileName);
    if (isPreflib(start, extension)) return extension !== "wmd" && !/^#\s*DATA TYPE\s*:\s*wmd/m.test(start);
    if (isAbif(start, extension)) return true;
    if (isJson(start) && exceptWins && /"loser"\s*:/i.test(start)) return false;
    if (isJson(start))
      return /"(winner|team1|model_a|home_?team)"\s*:/i.test(start) && !/"(links|edges)"\s*:/.test(start);
    // The brackets of DOT, GML or XML could pass for the questions of a form.
    const format = detectFormat(source, report);
    if (format !== undefined && !TABLE_FORMATS.includes(format)) return false;
    const opening = head.length > OPENING_LENGTH ? start.slice(0, start.lastIndexOf("\n")) : start;
    // The opening may end inside a quoted cell.
    const table = await parseTable(opening, { header: true }).catch(() => parseTable(`${opening}"`, { header: true }));
    return showsResults(table) && !isMatrix(table);
  } catch {
    return false;
  }
}
