// What `feedarc rank` prints.

import { printable } from "@feedarc/graph-core/internal-text";
import { headToHeadTable, type RankingTable, type RankResult, rankingTable, upsetTable } from "@feedarc/ranking";
import { optimalFor } from "../text/answers.js";
import { andMore } from "../text/lists.js";
import { counted, formatNumber, formatSeconds, formatShare, shortName } from "../text/numbers.js";
import { formatFacts, formatTable } from "../text/table.js";

const MOST_PLACES = 300;
const MOST_EXAMPLES = 3;
/** As many as a terminal has room for. */
const MOST_HEAD_TO_HEAD = 12;
const LONGEST_CYCLE = 6;

const STOPS: Partial<Record<RankResult["stoppedBy"], string>> = {
  signal: ", interrupted; this is the best ranking so far",
  "time-limit": ", stopped at the time limit",
};

export function formatRanking(result: RankResult, top = MOST_PLACES): string {
  const { header, rows } = rankingTable(result);
  const upsets = upsetTable(result);
  const title =
    result.read.kind === "games" && result.read.weighting !== "majority"
      ? "Biggest upsets"
      : "Majorities that the ranking overrules";
  return [
    formatFacts(factsOf(result)),
    top > 0 ? aligned({ header, rows: rows.slice(0, top) }) + andMore(rows.length - top) : "",
    upsets.rows.length > 0 ? `${title}\n${aligned(upsets)}` : "",
    result.headToHead ? headToHead(result) : "",
    adviceOn(result),
  ]
    .filter(Boolean)
    .join("\n");
}

/** Columns go by place, since names would make it too wide. */
function headToHead(result: RankResult): string {
  const { rows } = headToHeadTable(result, MOST_HEAD_TO_HEAD);
  const header = ["place", "name", ...rows.map((_, row) => String(row + 1))];
  const part = rows.length < result.ranking.length ? `, for the first ${rows.length}; --csv gives all` : "";
  const table = aligned({ header, rows: rows.map((cells, row) => [row + 1, ...cells]) });
  return `Head to head: each row's wins over the place in each column${part}\n${table}`;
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
  const byStrength = result.options.orderBy === "strength";
  const size =
    read.kind === "games"
      ? [
          `${counted(read.count, "game")} among ${counted(ranking.length, "entrant")}`,
          read.draws > 0 && `${formatNumber(read.draws)} drawn`,
        ]
      : [`${counted(read.count, "ballot")} on ${counted(ranking.length, "candidate")}`];
  const units = {
    count: read.kind === "games" ? "decided games" : "pairs that voters put in order",
    weight: "in weight",
    majority: "pairs with a majority",
  };
  const whole = units[read.weighting ?? "count"];
  const share = read.weight > 0 ? ` (${formatShare(cost / read.weight)})` : "";
  const bound = `no order has fewer than ${formatNumber(lowerBound)}`;
  const proof = optimal ? optimalFor(result) : smoothed || byStrength ? bound : `not proved optimal: ${bound}`;
  const facts: [string, string | false | undefined][] = [
    ["Read as", printable(read.description)],
    ["Results", size.filter(Boolean).join(", ")],
    ["Upsets", `${formatNumber(cost)} of ${formatNumber(read.weight)} ${whole}${share}; ${proof}`],
    [
      "Others",
      `ranking by wins has ${formatNumber(baselines.wins)}, by Bradley-Terry ${formatNumber(baselines.bradleyTerry)}`,
    ],
    ["Unlisted", unlistedFact(result)],
    ["Condorcet", condorcetFact(result)],
    ["Order", byStrength && "by Bradley-Terry strength"],
    [
      "Smoothing",
      smoothed &&
        `${counted(smoothed.games, "imagined game")} for each pair; ${smoothed.optimal ? "optimal" : "the best order found"} with them`,
    ],
    [
      "Ranges",
      !byStrength &&
        `the places that are equally good${result.exactRanges ? "" : ", as far as found: some may be wider"}`,
    ],
    [
      "Intervals",
      bootstrap &&
        bootstrap.samples > 0 &&
        `${formatShare(bootstrap.coverage)} of the places${byStrength ? " and strengths" : ""} in ${counted(bootstrap.samples, "bootstrap sample")}`,
    ],
    ["Search", `${result.method}, seed ${result.seed}, ${formatSeconds(result.seconds)}${STOPS[stoppedBy] ?? ""}`],
  ];
  return facts.filter((fact): fact is [string, string] => Boolean(fact[1]));
}

const some = (ids: readonly string[], most = MOST_EXAMPLES, separator = ", "): string =>
  [...ids.slice(0, most).map((id) => shortName(id)), ...(ids.length > most ? ["…"] : [])].join(separator);

function unlistedFact({ read: { unlisted, partial = 0, otherFirst } }: RankResult): string | undefined {
  if (unlisted === undefined) return undefined;
  if (partial === 0) return "nobody: every ballot lists every candidate";
  const rule = `${unlisted === "last" ? "last" : "ignored"} on ${counted(partial, "partial ballot")}`;
  const other = unlisted === "last" ? "ignore" : "last";
  return otherFirst === undefined ? rule : `${rule}; --unlisted ${other} would put ${shortName(otherFirst)} first`;
}

/** For games it is worth a line only where there is a winner, and majorities count. */
function condorcetFact({ condorcetWinner, topCycle, unbeaten, read }: RankResult): string | undefined {
  if (read.kind === "games" && read.weighting !== "majority") return undefined;
  if (condorcetWinner) return `${shortName(condorcetWinner)} wins: it beats every other head to head`;
  if (topCycle)
    return `no winner, but a cycle at the top: ${some([...topCycle, topCycle[0]], LONGEST_CYCLE, " beats ")}`;
  return unbeaten && `no winner; unbeaten, but level with some or never compared: ${some(unbeaten)}`;
}

function adviceOn({ ranking, groups, unsteady, smoothed }: RankResult): string {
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
