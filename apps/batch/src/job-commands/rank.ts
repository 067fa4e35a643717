import type { JobCommand } from "@feedarc/jobs";
import type { RankResult } from "@feedarc/ranking";

export const rankJob: JobCommand<RankResult> = {
  readsFile: true,
  async answer({ path = "", flags, live }) {
    const { answerRank } = await import("../commands/rank-action.js");
    return answerRank(path, flags, live);
  },
  figures: {
    entrants: ({ ranking }) => ranking.length,
    games: ({ read }) => (read.kind === "games" ? read.count : undefined),
    voters: ({ read }) => (read.kind === "ballots" ? read.count : undefined),
    leader: ({ ranking }) => ranking[0]?.id,
    costByWins: ({ baselines }) => baselines.wins,
    costByStrength: ({ baselines }) => baselines.bradleyTerry,
  },
};
