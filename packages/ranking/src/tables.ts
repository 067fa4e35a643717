// A ranking as plain tables, for a terminal, a page or a spreadsheet.
import { formatNumber, printable } from "@feedarc/graph-core/internal";
import type { PlaceRange, RankResult } from "./result.js";

export interface RankingTable {
  header: string[];
  rows: (string | number)[][];
}

const formatRange = ([highest, lowest]: PlaceRange): string =>
  highest === lowest ? `${highest}` : `${highest}–${lowest}`;

/** The league table as people read it. Ballots have no draws, and other columns appear where they say something. */
export function rankingTable({ ranking, read, groups }: RankResult): RankingTable {
  const isShown = [true, true, true, read.kind === "games", true, true, true, "interval" in ranking[0], groups > 1];
  const shown = <Cell>(cells: Cell[]): Cell[] => cells.filter((_, column) => isShown[column]);
  return {
    header: shown(["place", "name", "wins", "draws", "losses", "strength", "range", "interval", "group"]),
    rows: ranking.map(({ place, id, wins, draws, losses, strength, range, interval = range, group = 1 }) => {
      const rounded = strength.toFixed(2).replace("-0.00", "0.00");
      return shown([place, id, wins, draws, losses, rounded, formatRange(range), formatRange(interval), group]);
    }),
  };
}

/** The biggest upsets. On ballots, only the pairs on which the ranking overrules a majority. */
export function upsetTable({ upsets, read }: RankResult, limit = 10): RankingTable {
  const listed = upsets.filter(({ weight, against = 0 }) => weight > against).slice(0, limit);
  const isWeighted = read.kind === "ballots" || upsets.some(({ weight }) => weight !== 1);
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
  return [header, rules, ...rows.map((row) => row.map(asText))].map((cells) => `| ${cells.join(" | ")} |\n`).join("");
}

/** The league table, its cost and the biggest upsets. */
export function rankingMarkdown(result: RankResult): string {
  const { cost, lowerBound, optimal, baselines, read } = result;
  const bound = optimal ? "the fewest possible" : `where no order has fewer than ${formatNumber(lowerBound)}`;
  const summary =
    `Upsets: ${formatNumber(cost)} of ${formatNumber(read.weight)}, ${bound}. ` +
    `The ranking by wins has ${formatNumber(baselines.wins)}, and that by Bradley-Terry ${formatNumber(baselines.bradleyTerry)}.\n`;
  const upsets = upsetTable(result);
  return [markdownOf(rankingTable(result)), summary, ...(upsets.rows.length > 0 ? [markdownOf(upsets)] : [])].join(
    "\n",
  );
}
