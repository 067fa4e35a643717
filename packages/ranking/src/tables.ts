// A ranking as plain tables, for a terminal, a page or a spreadsheet.
import { InputError } from "@feedarc/graph-core";
import { describeEntry } from "@feedarc/graph-core/internal";
import { formatNumber, printable } from "@feedarc/graph-core/internal-text";
import type { PlaceRange, RankResult } from "./result.js";

export interface RankingTable {
  header: string[];
  rows: (string | number)[][];
}

const formatRange = ([highest, lowest]: PlaceRange): string =>
  highest === lowest ? `${highest}` : `${highest}–${lowest}`;

const formatStrength = (strength: number): string => strength.toFixed(2).replace("-0.00", "0.00");

/** The league table as people read it. Ballots have no draws, and other columns appear where they say something. */
export function rankingTable({ ranking, read, groups, options }: RankResult): RankingTable {
  const byStrength = options.orderBy === "strength";
  const [first] = ranking;
  const isShown = [true, true, true, read.kind === "games", true, true, byStrength && "strengthInterval" in first];
  isShown.push(!byStrength || ranking.some(({ range }) => range[0] < range[1]), "interval" in first, groups > 1);
  const shown = <Cell>(cells: Cell[]): Cell[] => cells.filter((_, column) => isShown[column]);
  return {
    header: shown([
      "place",
      "name",
      "wins",
      "draws",
      "losses",
      "strength",
      "strength interval",
      "range",
      "interval",
      "group",
    ]),
    rows: ranking.map(
      ({ place, id, wins, draws, losses, strength, strengthInterval = [], range, interval = range, group = 1 }) => {
        const strengths = [formatStrength(strength), strengthInterval.map(formatStrength).join(" to ")];
        return shown([place, id, wins, draws, losses, ...strengths, formatRange(range), formatRange(interval), group]);
      },
    ),
  };
}

/** What each row won against each column, for the first `limit` places. The result must have `headToHead`. */
export function headToHeadTable({ ranking, headToHead }: RankResult, limit = Infinity): RankingTable {
  if (!headToHead) throw new InputError("This ranking has no head-to-head table. Rank with the option headToHead.");
  const names = ranking.slice(0, limit).map(({ id }) => id);
  return {
    header: ["name", ...names],
    rows: names.map((name, row) => [
      name,
      ...names.map((_, column) => (column === row ? "" : headToHead[row][column])),
    ]),
  };
}

/** The biggest upsets. On ballots, only the pairs on which the ranking overrules a majority. */
export function upsetTable({ upsets, read }: RankResult, limit = 10): RankingTable {
  const listed = upsets.filter(({ weight, against = 0 }) => weight > against).slice(0, limit);
  const isWeighted = upsets.some(({ against }) => against !== undefined) || upsets.some(({ weight }) => weight !== 1);
  const details = (["score", "date", "weight", "against"] as const).filter(
    (name) => (name !== "weight" || isWeighted) && listed.some((upset) => upset[name] !== undefined),
  );
  return {
    header: [
      "winner",
      "place",
      "loser",
      "place",
      ...details.map((name) => (name === "weight" && read.kind === "ballots" ? "for" : name)),
    ],
    rows: listed.map((upset) => [
      upset.winner,
      upset.winnerPlace,
      upset.loser,
      upset.loserPlace,
      ...details.map((name) => upset[name] ?? ""),
    ]),
  };
}

/** Entities keep a name from turning into markup, a link or a mention in any dialect. */
const asText = (cell: string | number): string =>
  typeof cell === "number"
    ? formatNumber(cell)
    : printable(cell).replace(/[\\`*_[\]<>|&~$@]|:(?=\/\/)|(?<=www)\./gi, (mark) => `&#${mark.charCodeAt(0)};`);

function markdownOf({ header, rows }: RankingTable): string {
  const rules = header.map((name) => (/^(name|winner|loser|date)$/.test(name) ? "---" : "--:"));
  return [header.map(asText), rules, ...rows.map((row) => row.map(asText))]
    .map((cells) => `| ${cells.join(" | ")} |\n`)
    .join("");
}

/** The league table, its cost and the biggest upsets. */
export function rankingMarkdown(result: RankResult): string {
  const { cost, lowerBound, optimal, baselines, read, reading } = result;
  const bound = optimal ? "the fewest possible" : `where no order has fewer than ${formatNumber(lowerBound)}`;
  const summary =
    `Upsets: ${formatNumber(cost)} of ${formatNumber(read.weight)}, ${bound}. ` +
    `The ranking by wins has ${formatNumber(baselines.wins)}, and that by Bradley-Terry ${formatNumber(baselines.bradleyTerry)}.\n`;
  const unread = (reading?.unread ?? []).map((entry) => `Unread: ${asText(describeEntry(entry))}.\n`);
  const tables = [upsetTable(result), ...(result.headToHead ? [headToHeadTable(result)] : [])];
  const others = tables.filter(({ rows }) => rows.length > 0).map(markdownOf);
  return [markdownOf(rankingTable(result)), summary, ...unread, ...others].join("\n");
}
