// Recognises a format by its content first, and by the file's name where the content could be several things.

import { extensionOf, FORMATS, type ReadFormat } from "./formats.js";
import { toText } from "./input/encoding.js";
import type { Report } from "./input/report.js";
import type { Source } from "./input/source.js";
import { BALLOTS, SOURCE_CODE, SQL } from "./signs/foreign.js";
import { isOwnEdgeList } from "./table/own-edge-list.js";

/** Graph formats whose lines could pass for those of an edge list. */
const UNREAD_EXTENSIONS = ["tgf", "lgl", "dl", "gdf", "vna", "tlp"];

/** Files that are no table of arcs, however their lines would split. */
const FOREIGN_EXTENSIONS: [extension: RegExp, cause: string][] = [
  [
    /^([cm]?[jt]sx?|vue|svelte|astro|py|rb|php|java|kt|scala|go|rs|swift|cs|[ch](pp)?|cc|dart|lua|sh|s?css)$/,
    SOURCE_CODE,
  ],
  [/^(sql|ddl)$/, SQL],
  [/^([st]o[ci]|abif)$/, BALLOTS],
];

const MARKDOWN_EXTENSIONS = ["md", "markdown", "mdx", "qmd", "rmd"];

function withoutOpeningComments(start: string): string {
  const comment = /\s*(?:%%\{[\s\S]*?\}%%|(?:[#%]|\/\/).*|\/\*[\s\S]*?\*\/)/y;
  let at = 0;
  while (comment.test(start)) at = comment.lastIndex;
  return start.slice(at).trimStart();
}

/** A count alone on its line, after at most a title, and then rows of numbers. */
function isLolib(text: string): boolean {
  const match = /^(?:.*[A-Za-z].*\n\s*)?(\d+)[ \t]*\n\s*((?:-?[\d.]+[ \t]+)+-?[\d.]+)[ \t]*\n/.exec(text);
  if (!match) return false;
  const size = Number(match[1]);
  const width = match[2].split(/\s+/).length;
  if (width === size || (width > 4 && size > width && /(^|\s)0\s/.test(text))) return true;
  return size > 1 && text.slice(text.indexOf(match[2])).trim().split(/\s+/).length === size * size;
}

/** `nodes arcs 0`, then a line of successors for each node. An edge list can start so too, but its rows are even. */
function isPace(text: string, isWhole: boolean): boolean {
  const header = /^(\d+)[ \t]+(\d+)[ \t]+0[ \t]*\n/.exec(text);
  if (!header) return false;
  const lines = text
    .slice(header[0].length)
    .split("\n")
    .filter((line) => !line.startsWith("%"));
  const rows = lines.map((line) => line.match(/\S+/g) ?? []);
  if (!isWhole) rows.pop();
  const size = Number(header[1]);
  if (!rows.flat().every((word) => /^[1-9]\d*$/.test(word) && Number(word) <= size)) return false;
  if (isWhole && rows.flat().length === Number(header[2]) && rows.length <= size + 2) return true;
  return new Set(rows.map((row) => row.length).filter(Boolean)).size > 1 || rows.some((row) => row.length === 1);
}

/** Undefined for a table whose shape is still to be judged. */
export function detectFormat(source: Source, report: Report): ReadFormat | undefined {
  const { fileName } = report;
  if (/^\s*%%?MatrixMarket\s/i.test(source.start)) return "mtx";
  if (isOwnEdgeList(source.start)) return undefined;
  const opening = withoutOpeningComments(source.start.replace(/\r\r\n|\r\n?/g, "\n"));
  const text = opening === "" || opening.startsWith("/*") ? withoutOpeningComments(toText(source.head)) : opening;
  const extension = extensionOf(fileName);
  const isMarkdown = MARKDOWN_EXTENSIONS.includes(extension);
  // A fence in a cell of a table is only text.
  const prose = isMarkdown ? toText(source.head) : extension === "" ? source.start : "";
  const fenced = FORMATS.find(({ fence }) => fence?.test(prose));
  const known =
    (isMarkdown ? fenced : undefined) ??
    FORMATS.find(({ signature }) => signature?.test(text)) ??
    FORMATS.find(({ extensions }) => extensions?.includes(extension)) ??
    fenced;
  if (known) return known.name;
  if (UNREAD_EXTENSIONS.includes(extension)) {
    throw report.error(`.${extension} files are not read. Export the graph as GraphML or CSV.`);
  }
  const foreign = FOREIGN_EXTENSIONS.find(([pattern]) => pattern.test(extension))?.[1];
  if (foreign) throw report.error(foreign);
  if (/^# DATA TYPE: ([st]o[ci]|cat)\b/m.test(source.start)) throw report.error(BALLOTS);
  if (isLolib(text)) return "lolib";
  return isPace(text, source.complete && source.start.length === source.head.length) ? "pace" : undefined;
}
