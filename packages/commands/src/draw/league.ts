// What the drawing of a ranking calls things, and what its page lists.
import { type RankResult, rankingTable, type Upset } from "@feedarc/ranking";
import { type Guide, type GuideItem, PLAIN_WORDS, type Words } from "@feedarc/viz-layout/internal";
import { optimalFor } from "../text/answers.js";
import { counted, formatNumber } from "../text/numbers.js";

/** An arc is all that one entrant won against another. */
export function leagueWords({ read }: RankResult): Words {
  const shared = { ...PLAIN_WORDS, title: "Ranking", ranked: true, countsByWeight: read.weighting !== "weight" };
  if (read.kind === "ballots" && read.weighting !== "majority") {
    return {
      ...shared,
      node: ["candidate", "candidates"],
      arc: ["preference", "preferences"],
      kept: ["preference upheld", "preferences upheld"],
      feedback: ["preference overruled", "preferences overruled"],
      source: "Preferred",
      target: "Over",
      joins: "over",
      keptTo: "Preferred to those below",
      keptFrom: "Behind those above",
      cycle: "A cycle of preferences",
    };
  }
  return {
    ...shared,
    node: read.kind === "games" ? ["entrant", "entrants"] : ["candidate", "candidates"],
    ...(shared.countsByWeight
      ? { arc: ["win", "wins"], kept: ["win as ranked", "wins as ranked"], feedback: ["upset", "upsets"] }
      : {
          arc: ["pairing", "pairings"],
          kept: ["pairing won as ranked", "pairings won as ranked"],
          feedback: ["pairing with an upset", "pairings with upsets"],
        }),
    source: "Winner",
    target: "Loser",
    joins: "beat",
    keptTo: "Wins over those below",
    keptFrom: "Losses to those above",
    cycle: "A cycle of wins",
  };
}

function upsetItem(upset: Upset, isWeighted: boolean): GuideItem {
  const { winner, loser, winnerPlace, loserPlace, score, date, weight, against, line } = upset;
  const size =
    against === undefined
      ? isWeighted && `weight ${formatNumber(weight)}`
      : `${formatNumber(weight)} for, ${formatNumber(against)} against`;
  return {
    text: `${winner} beat ${loser}${score === undefined ? "" : ` ${score}`}`,
    note: [date, `place ${winnerPlace} over place ${loserPlace}`, size].filter(Boolean).join(" · "),
    details: line === undefined ? undefined : [`Line ${line} of the input.`],
    arcs: [[winner, loser]],
  };
}

export function leagueGuide(result: RankResult): Guide {
  const { cost, lowerBound, optimal, upsets, read, reading, groups, cutShort = [] } = result;
  const { header, rows } = rankingTable(result);
  const bound = optimal ? optimalFor(result) : `no order has fewer than ${formatNumber(lowerBound)}`;
  const source = counted(read.count, read.kind === "games" ? "game" : "ballot");
  const ofGames = read.kind === "games" && read.weighting !== "majority";
  return {
    reading,
    summary: [
      `From ${source}. Upsets: ${formatNumber(cost)} of ${formatNumber(read.weight)} (${bound}).`,
      ...(groups > 1 ? [`${formatNumber(groups)} groups never met, so no result orders one against another.`] : []),
      ...cutShort,
    ],
    table: {
      title: "Table",
      header,
      rows: rows.map((row) => row.map((cell) => (typeof cell === "number" ? formatNumber(cell) : cell))),
      nameColumn: header.indexOf("name"),
    },
    lists: [
      {
        key: "upsets",
        title: "Upsets",
        intro: ofGames ? "Wins over a higher place, the biggest first." : "Majorities that the ranking overrules.",
        items: upsets
          .filter(({ weight, against = 0 }) => weight > against)
          .map((upset) => upsetItem(upset, read.weighting === "weight")),
      },
    ],
  };
}
