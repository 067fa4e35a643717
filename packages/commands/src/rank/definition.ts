import type { RankResult } from "@feedarc/ranking";
import { ORDER_OPTIONS } from "@feedarc/ranking/options";
import { chartOf, JSON_AND_CSV, topOf } from "../declare.js";
import type { Command } from "../definition.js";
import { RESULTS_INPUT } from "../source/results.js";

export const rank: Command<RankResult> = {
  name: "rank",
  summary: "rank from games, ballots, races or scores, with the fewest upsets",
  input: RESULTS_INPUT,
  options: ORDER_OPTIONS,
  display: { top: topOf("places", 300) },
  outputs: {
    ...JSON_AND_CSV,
    markdown: { extensions: [".md"], printHelp: "print Markdown instead of the summary" },
    chart: chartOf("the places with their ranges"),
  },
  ids: [
    "ranking[].id",
    "ranking[].key",
    "upsets[].winner",
    "upsets[].loser",
    "unsteady[]",
    "condorcetWinner",
    "unbeaten[]",
    "topCycle[]",
    "read.otherFirst",
  ],
  figures: {
    entrants: ({ ranking }) => ranking.length,
    games: ({ read }) => (read.kind === "games" ? read.count : undefined),
    voters: ({ read }) => (read.kind === "ballots" ? read.count : undefined),
    leader: ({ ranking }) => ranking[0]?.id,
    costByWins: ({ baselines }) => baselines.wins,
    costByStrength: ({ baselines }) => baselines.bradleyTerry,
  },
  common: [
    "orderBy",
    "smooth",
    "bootstrap",
    "headToHead",
    "timeLimit",
    "where",
    "weight",
    "unlisted",
    "layout",
    "winnerColumn",
    "loserColumn",
    "sideColumns",
    "scoreColumns",
    "csv",
    "markdown",
    "chart",
    "top",
  ],
  examples: [
    "feedarc rank results.csv --where 'date>=2022-01-01' --smooth 5",
    "feedarc rank ballots.soi --unlisted last --head-to-head",
    "feedarc rank races.csv --ballot-by season,round --entrant-column driver --rank-column position",
    "feedarc rank models.csv --layout scores --transpose --bootstrap 200 --chart places.svg",
    "feedarc rank games.csv --side-columns us,them --score-columns for,against --weight margin",
  ],
  load: () => import("./work.js"),
};
