import type { Reading, SolveResult } from "@feedarc/graph-core";
import type { GameDetails } from "./contests.js";

export const RANK_SCHEMA = "feedarc.rank/1";

export type PlaceRange = [highest: number, lowest: number];

export interface RankedEntrant {
  /** From 1. No two entrants share a place. */
  place: number;
  /** Its name. Namesakes have their key after it. */
  id: string;
  /** The file's own id, where it has both ids and names. */
  key?: string;
  /** Counts of games, whatever they weigh. On ballots, of the pairs that voters put in order. */
  wins: number;
  draws: number;
  losses: number;
  /** Bradley-Terry, in natural logarithms of the odds against an average entrant. */
  strength: number;
  /** Each end is its place in an order that is as good as this one. See `exactRanges`. */
  range: PlaceRange;
  /** Holds 95% of its places in the bootstrap's samples. */
  interval?: PlaceRange;
  /** Holds 95% of its strengths in those samples. */
  strengthInterval?: [lowest: number, highest: number];
  /** Where some groups never met: 1 for the largest. */
  group?: number;
}

/**
 * A game that the order overturns. On ballots, all the voters who put one pair the other way round. Where majorities
 * count, a pair, with its record as the score.
 */
export interface Upset extends GameDetails {
  winner: string;
  loser: string;
  winnerPlace: number;
  loserPlace: number;
  /** Its share of the cost. */
  weight: number;
  /** On ballots: the weight of the voters who agree with the ranking. */
  against?: number;
}

export interface RankResult {
  schema: typeof RANK_SCHEMA;
  /** The weight of the results that the order overturns. */
  cost: number;
  /** No order overturns less. */
  lowerBound: number;
  optimal: boolean;
  /** Proved: no order that is as good lies nearer to the strengths. */
  nearest: boolean;
  /** Proved: no order that is as good puts an entrant outside its range. */
  exactRanges: boolean;
  /** The entrant that beat every other more often than it lost to it. */
  condorcetWinner: string | null;
  /** On ballots without such a winner: those whom nobody beats, if there are any. */
  unbeaten?: string[];
  /** And otherwise a cycle at the top: each beats the next, and the last beats the first. */
  topCycle?: string[];
  /** What the entrant in each place won against the one in each other place, if that was asked for. */
  headToHead?: number[][];
  /** The costs of the orders by wins and by strength. */
  baselines: { wins: number; bradleyTerry: number };
  /** `optimal` says that no order costs less when the imagined games count too. */
  smoothed?: { games: number; optimal: boolean };
  bootstrap?: { samples: number; coverage: number };
  read: {
    kind: "games" | "ballots";
    /** One line on how the input was read. */
    description: string;
    /** Games with a result, or voters. */
    count: number;
    draws: number;
    /** Unplayed games, or blank ballots. */
    skipped: number;
    /** Rows that the conditions left out. */
    excluded: number;
    /** The weight of all results that an order could overturn. */
    weight: number;
    /** What an upset costs: 1, its weight, or 1 for each pair whose majority is overruled. */
    weighting?: "count" | "weight" | "majority";
    /** On ballots: whether those that a ballot does not list come last on it, or get no result from it. */
    unlisted?: "last" | "ignore";
    /** The ballots that leave someone out. */
    partial?: number;
    /** Who would be first by the other rule for the unlisted, if it is someone else. */
    otherFirst?: string;
  };
  /** What was unread, assumed or left out. */
  reading: Reading;
  /** The number of groups between which no game was played. */
  groups: number;
  /** Entrants with few games that stand far from their strength, the farthest first. Smoothing steadies them. */
  unsteady: string[];
  stoppedBy: SolveResult["stoppedBy"];
  /** A sentence for each stage that a time limit or an abort ended early. */
  cutShort?: string[];
  method: string;
  effort: string;
  seed: number;
  seconds: number;
  options: Record<string, unknown>;
  ranking: RankedEntrant[];
  /** The biggest first. */
  upsets: Upset[];
}
