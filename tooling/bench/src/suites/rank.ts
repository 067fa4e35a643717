import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { dataFolder } from "@feedarc/config/testing";
import { Random } from "@feedarc/graph-core";
import type { RankResult } from "@feedarc/ranking";
import type { Bench } from "../bench.js";
import { atLeast, atMost, below, type Figures, type Row, required, type Suite, yesOrNo } from "../suite.js";

type Game = readonly [winner: string, loser: string];

const SINCE = "2022-01-01";
const SPLITS = 8;
const HELD_OUT = 0.2;

const linesOf = (path: string): string[] => readFileSync(path, "utf8").trimEnd().split(/\r?\n/);
const rowsOf = (file: string): string[][] =>
  linesOf(join(dataFolder, file))
    .slice(1)
    .map((line) => line.split(","));

function ranked(bench: Bench, path: string, ...flags: string[]): { result: RankResult; seconds: number } {
  const { stdout, seconds } = bench.feedarc(["rank", path, ...flags, "--json", "--quiet"]);
  return { result: JSON.parse(stdout), seconds };
}

function written(bench: Bench, games: readonly Game[]): string {
  const path = bench.scratch("games.csv");
  writeFileSync(path, `winner,loser\n${games.map((game) => `${game.join()}\n`).join("")}`);
  return path;
}

/** The games that an order calls wrongly, out of those whose sides are both in it. */
function judge(order: readonly { id: string }[], games: readonly Game[]): { wrong: number; known: number } {
  const places = new Map(order.map(({ id }, place) => [id, place]));
  const gaps = games.map(([winner, loser]) => (places.get(loser) ?? Number.NaN) - (places.get(winner) ?? Number.NaN));
  return { wrong: gaps.filter((gap) => gap < 0).length, known: gaps.filter(Number.isFinite).length };
}

function recount({ ranking, cost }: RankResult, games: readonly Game[]): void {
  const { wrong } = judge(ranking, games);
  if (wrong !== cost) throw new Error(`the ranking overturns ${wrong} games, not ${cost}`);
}

/** Each of a million games is between two entrants drawn at random, and won by the odds of their strengths. */
function inventedGames(bench: Bench): Game[] {
  const [entrants, count] = bench.smoke ? [10, 50] : [5000, 1_000_000];
  const random = new Random(1);
  const strengths = Array.from({ length: entrants }, () => 4 * (random.float() - random.float()));
  return Array.from({ length: count }, (): Game => {
    const one = random.below(entrants);
    const other = (one + 1 + random.below(entrants - 1)) % entrants;
    const wins = random.float() < 1 / (1 + Math.exp(strengths[other] - strengths[one]));
    return wins ? [`p${one}`, `p${other}`] : [`p${other}`, `p${one}`];
  });
}

const internationals = (): Game[] =>
  rowsOf("ranking/internationals.csv")
    .filter(([date, , , home, away]) => date >= SINCE && Math.abs(Number(home) - Number(away)) > 0)
    .map(([, home, away, homeGoals, awayGoals]) =>
      Number(homeGoals) > Number(awayGoals) ? [home, away] : [away, home],
    );

const llmfao = (): Game[] =>
  rowsOf("ranking/llmfao.csv")
    .map((cells) => cells.slice(-3))
    .filter(([winner]) => winner !== "tie")
    .map(([winner, left, right]) => (winner === "left" ? [left, right] : [right, left]));

function millionRow(name: string, ...flags: string[]): Row {
  function run(bench: Bench): Figures {
    const games = inventedGames(bench);
    const { result, seconds } = ranked(bench, written(bench, games), ...flags);
    recount(result, games);
    const { cost, lowerBound, baselines } = result;
    const time = flags.length === 0 ? atMost(seconds, 30) : seconds;
    return { upsets: cost, bound: lowerBound, "Bradley-Terry's": baselines.bradleyTerry, seconds: time };
  }
  return { name, run };
}

function staysUnderShuffling(bench: Bench, path: string, { ranking }: RankResult, ...flags: string[]): boolean {
  const lines = linesOf(path);
  const head = lines.splice(
    0,
    Math.max(
      1,
      lines.findIndex((line) => !line.startsWith("#")),
    ),
  );
  const shuffled = bench.scratch("shuffled");
  writeFileSync(shuffled, [...head, ...new Random(1).shuffle(lines)].join("\n"));
  return JSON.stringify(ranked(bench, shuffled, ...flags, "--seed", "2").result.ranking) === JSON.stringify(ranking);
}

function recordRows(): Row[] {
  const records = linesOf(join(dataFolder, "records.tsv")).map((line) => line.split("\t"));
  return records
    .filter(([command]) => command === "rank")
    .map(([, file, , cost, kind]) => ({
      name: file,
      run(bench): Figures {
        const path = join(dataFolder, file);
        const { result, seconds } = ranked(bench, path);
        if (result.lowerBound > Number(cost))
          throw new Error(`the bound ${result.lowerBound} exceeds the known ${cost}`);
        const isOptimum = kind === "optimum";
        return {
          upsets: atMost(result.cost, isOptimum ? Number(cost) : Math.floor(1.001 * Number(cost))),
          bound: result.lowerBound,
          "Bradley-Terry's": result.baselines.bradleyTerry,
          proved: isOptimum ? required(result.optimal) : yesOrNo(result.optimal),
          "nearest proved": yesOrNo(result.nearest),
          ...(isOptimum && { "same when shuffled": required(staysUnderShuffling(bench, path, result)) }),
          seconds: atMost(seconds, 10),
        };
      },
    }));
}

function sinceRow(bench: Bench): Figures {
  const path = join(dataFolder, "ranking/internationals.csv");
  const flags = ["--where", `date>=${SINCE}`];
  const { result, seconds } = ranked(bench, path, ...flags);
  recount(result, internationals());
  const placeOf = (name: string): number => result.ranking.find(({ id }) => id === name)?.place ?? Number.NaN;
  return {
    upsets: result.cost,
    bound: result.lowerBound,
    "Bradley-Terry's": result.baselines.bradleyTerry,
    "same when shuffled": required(staysUnderShuffling(bench, path, result, ...flags)),
    "Tamil Eelam": atMost(placeOf("Tamil Eelam"), 60),
    "San Marino": atLeast(placeOf("San Marino"), Math.floor(0.75 * result.ranking.length) + 1),
    seconds,
  };
}

/** Means over the splits: the share of held-out games that an order calls rightly, and its upsets among the rest. */
function heldOut(bench: Bench, games: Game[]): Figures {
  const [plain, smoothed, strengths] = [0, 1, 2].map(() => ({ right: 0, upsets: 0 }));
  for (let split = 1; split <= SPLITS; split++) {
    const training = new Random(split).shuffle([...games]);
    const held = training.splice(0, Math.round(HELD_OUT * games.length));
    const path = written(bench, training);
    const add = (sums: typeof plain, order: readonly { id: string }[]): void => {
      const { wrong, known } = judge(order, held);
      sums.right += (100 * (1 - wrong / known)) / SPLITS;
      sums.upsets += judge(order, training).wrong / SPLITS;
    };
    const { ranking } = ranked(bench, path).result;
    add(plain, ranking);
    add(
      strengths,
      ranking.toSorted((a, b) => b.strength - a.strength),
    );
    add(smoothed, ranked(bench, path, "--smooth", "5").result.ranking);
  }
  return {
    upsets: plain.upsets,
    "Bradley-Terry's": strengths.upsets,
    "with --smooth 5": below(smoothed.upsets, strengths.upsets),
    "% right": plain.right,
    "% by Bradley-Terry": strengths.right,
    "% with --smooth 5": atLeast(smoothed.right, strengths.right - 0.3),
  };
}

export const rank: Suite = {
  description: "`feedarc rank` on raw files at default effort. Held-out figures are means over eight 80/20 splits.",
  rows: () => [
    millionRow("a million games among 5,000"),
    millionRow("the same with --smooth 5", "--smooth", "5"),
    ...recordRows(),
    { name: "internationals since 2022", run: sinceRow },
    { name: "held out: internationals since 2022", run: (bench) => heldOut(bench, internationals()) },
    { name: "held out: llmfao", run: (bench) => heldOut(bench, llmfao()) },
  ],
};
