// What `feedarc rank` prints.

import { printable } from "@feedarc/graph-core/internal";
import { type RankingTable, type RankResult, rankingTable, upsetTable } from "@feedarc/ranking";
import { optimalFor } from "../text/answers.js";
import { andMore } from "../text/lists.js";
import { counted, formatNumber, formatSeconds, formatShare, shortName } from "../text/numbers.js";
import { formatFacts, formatTable } from "../text/table.js";

const MOST_PLACES = 300;
const MOST_EXAMPLES = 3;

export function formatRanking(result: RankResult, top = MOST_PLACES): string {
  const { header, rows } = rankingTable(result);
  const upsets = upsetTable(result);
  const title = result.read.kind === "games" ? "Biggest upsets" : "Majorities that the ranking overrules";
  return [
    formatFacts(factsOf(result)),
    top > 0 ? aligned({ header, rows: rows.slice(0, top) }) + andMore(rows.length - top) : "",
    upsets.rows.length > 0 ? `${title}\n${aligned(upsets)}` : "",
    adviceOn(result),
  ]
    .filter(Boolean)
    .join("\n");
}

function aligned({ header, rows }: RankingTable): string {
  const cellOf = (cell: string | number, column: number) => {
    if (typeof cell === "number") return cell;
    return header[column] === "strength" ? cell.padStart("strength".length) : cell && shortName(cell);
  };
  return formatTable({ header, rows: rows.map((row) => row.map(cellOf)) });
}

function factsOf(result: RankResult): [string, string][] {
  const { cost, lowerBound, optimal, baselines, smoothed, bootstrap, read, ranking, stoppedBy } = result;
  const size =
    read.kind === "games"
      ? [
          `${counted(read.count, "game")} among ${counted(ranking.length, "entrant")}`,
          read.draws > 0 && `${formatNumber(read.draws)} drawn`,
        ]
      : [`${counted(read.count, "ballot")} on ${counted(ranking.length, "candidate")}`];
  size.push(
    read.skipped > 0 && `${counted(read.skipped, read.kind === "games" ? "unplayed game" : "blank ballot")} skipped`,
    read.excluded > 0 && `${counted(read.excluded, "row")} left out by --where`,
  );
  const isWeighted = read.description.includes(", weighted");
  const whole = isWeighted ? "in weight" : read.kind === "games" ? "decided games" : "pairs that voters put in order";
  const share = read.weight > 0 ? ` (${formatShare(cost / read.weight)})` : "";
  const bound = `no order has fewer than ${formatNumber(lowerBound)}`;
  const standing = optimal ? optimalFor(result) : smoothed ? bound : `not proved optimal: ${bound}`;
  const facts: [string, string | false | undefined][] = [
    ["Read as", printable(read.description)],
    ["Results", size.filter(Boolean).join(", ")],
    ["Upsets", `${formatNumber(cost)} of ${formatNumber(read.weight)} ${whole}${share}; ${standing}`],
    [
      "Others",
      `ranking by wins has ${formatNumber(baselines.wins)}, by Bradley-Terry ${formatNumber(baselines.bradleyTerry)}`,
    ],
    [
      "Smoothing",
      smoothed &&
        `${counted(smoothed.games, "imagined game")} for each pair; ${smoothed.optimal ? "optimal" : "the best order found"} with them`,
    ],
    ["Ranges", `the places that are equally good${result.exactRanges ? "" : ", as far as found: some may be wider"}`],
    [
      "Intervals",
      bootstrap &&
        `${formatShare(bootstrap.coverage)} of the places in ${counted(bootstrap.samples, "bootstrap sample")}`,
    ],
    [
      "Search",
      `${result.method}, seed ${result.seed}, ${formatSeconds(result.seconds)}${stoppedBy === "signal" ? ", interrupted; this is the best ranking so far" : ""}`,
    ],
  ];
  return facts.filter((fact): fact is [string, string] => Boolean(fact[1]));
}

function adviceOn({ ranking, groups, unsteady, smoothed }: RankResult): string {
  const some = (ids: readonly string[]): string =>
    ids
      .slice(0, MOST_EXAMPLES)
      .map((id) => shortName(id))
      .join(", ") + (ids.length > MOST_EXAMPLES ? ", …" : "");
  let advice = "";
  if (groups > 1) {
    const outside = ranking.filter(({ group }) => group !== 1).map(({ id }) => id);
    advice +=
      `${formatNumber(groups)} groups never met, so no result orders one against another. ` +
      `Outside the largest: ${counted(outside.length, "entrant")} (${some(outside)}).\n`;
  }
  if (unsteady.length > 0 && !smoothed) {
    const stand = unsteady.length === 1 ? "stands far from its" : "stand far from their";
    advice +=
      `${counted(unsteady.length, "entrant")} with few games ${stand} strength (${some(unsteady)}). ` +
      "--smooth 5 gives a steadier order, for a few more upsets.\n";
  }
  return advice;
}
