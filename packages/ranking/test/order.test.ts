import { Random } from "@feedarc/graph-core";
import { contextOf } from "@feedarc/runtime";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { resampled } from "../src/bootstrap.js";
import { leastCost } from "../src/order/least-cost.js";
import { problemOfTally, scoreOf } from "../src/order/problem.js";
import { proveNearest } from "../src/order/proof.js";
import { rangesOfWalk } from "../src/order/ranges.js";
import { readResults } from "../src/read/read.js";
import { Stages } from "../src/stages.js";
import { fitStrengths } from "../src/strengths.js";
import { tallyOf } from "../src/tally.js";
import { type Game, namesOf, pairsOf, permutations, quietly, randomGames, upsetsIn } from "./kit.js";

describe("against all permutations", () => {
  const ballots = fc.array(fc.shuffledSubarray([..."ABCDEF"], { minLength: 2 }), { minLength: 1, maxLength: 6 });

  it("finds the Kemeny ranking nearest to the strengths, and the exact ranges", () =>
    fc.assert(
      fc.asyncProperty(ballots, async (votes) => {
        const result = await quietly(votes, { layout: "choices" });
        const games: Game[] = votes.flatMap(pairsOf);
        const merit = new Map(result.ranking.map(({ id, strength }) => [id, Math.round(1000 * strength)]));
        const distanceOf = (order: string[]) =>
          pairsOf(order).reduce(
            (sum, [high, low]) => sum + Math.max(0, Number(merit.get(low)) - Number(merit.get(high))),
            0,
          );
        const orders = permutations(namesOf(result)).map((order) => ({ order, cost: upsetsIn(order, games) }));
        const least = Math.min(...orders.map(({ cost }) => cost));
        const best = orders.filter(({ cost }) => cost === least).map(({ order }) => order);
        expect(result).toMatchObject({
          cost: least,
          lowerBound: least,
          optimal: true,
          nearest: true,
          exactRanges: true,
        });
        expect(upsetsIn(namesOf(result), games)).toBe(least);
        expect(result.upsets.reduce((sum, { weight }) => sum + weight, 0)).toBe(least);
        expect(distanceOf(namesOf(result))).toBe(Math.min(...best.map(distanceOf)));
        for (const { id, range } of result.ranking) {
          const places = best.map((order) => order.indexOf(id) + 1);
          expect(range).toEqual([Math.min(...places), Math.max(...places)]);
        }
      }),
      { numRuns: 40 },
    ));

  it.each([0.3, 5])("minimises the cost with %s imagined games", async (smooth) => {
    const games = randomGames(6, 14, 3);
    const result = await quietly(games, { smooth });
    const strength = new Map(result.ranking.map(({ id, strength }) => [id, strength]));
    const chance = (one: string, other: string) =>
      1 / (1 + Math.exp(Number(strength.get(other)) - Number(strength.get(one))));
    const costOf = (order: string[]) =>
      upsetsIn(order, games) + pairsOf(order).reduce((sum, [high, low]) => sum + smooth * chance(low, high), 0);
    const orders = permutations(namesOf(result));
    expect(costOf(namesOf(result))).toBeCloseTo(Math.min(...orders.map(costOf)), 3);
    expect(result.cost).toBe(upsetsIn(namesOf(result), games));
    expect(result.lowerBound).toBe(Math.min(...orders.map((order) => upsetsIn(order, games))));
    expect(result.smoothed).toEqual({ games: smooth, optimal: true });
  });

  it("gives the best order that lets a result stand", async () => {
    const games = randomGames(6, 20, 5);
    const { winner, loser } = (await quietly(games)).upsets[0];
    const result = await quietly(games, { keep: [[winner, loser]] });
    const allowed = permutations(namesOf(result)).filter((order) => order.indexOf(winner) < order.indexOf(loser));
    expect(allowed).toContainEqual(namesOf(result));
    const least = Math.min(...allowed.map((order) => upsetsIn(order, games)));
    expect(result).toMatchObject({ cost: least, lowerBound: least, optimal: true });
    await expect(
      quietly(games, {
        keep: [
          [winner, loser],
          [loser, winner],
        ],
      }),
    ).rejects.toThrow(/form a cycle/);
  });
});

it.each([1, 2, 3])("agrees between the list of all orders, the prover and the walk (field %i)", async (seed) => {
  const context = contextOf();
  const { contests } = await readResults(randomGames(15, 50, seed), {}, () => {});
  const tally = await tallyOf(contests, context.budget);
  const problem = problemOfTally(tally, await fitStrengths(tally, context.budget));
  const { order: start } = await leastCost(problem, { context, stages: new Stages(), options: {} });
  const listed = await proveNearest(problem, start, context);
  const proved = await proveNearest(problem, start, context, 0.5);
  expect([listed.proved, proved.proved, proved.ranges]).toEqual([true, true, undefined]);
  expect(scoreOf(problem, proved.order)).toEqual(scoreOf(problem, listed.order));
  const walked = await rangesOfWalk(problem, listed.order, context.budget);
  for (const entrant of start) {
    expect(walked.top[entrant]).toBeGreaterThanOrEqual(Number(listed.ranges?.top[entrant]));
    expect(walked.bottom[entrant]).toBeLessThanOrEqual(Number(listed.ranges?.bottom[entrant]));
  }
  expect(walked.top).not.toEqual(walked.bottom);
});

it("counts what holds each entrant in a field of thousands", async () => {
  const chain = Array.from({ length: 2100 }, (_, i) => [`c${i}`, `c${i + 1}`]);
  const { ranking, groups } = await quietly([...chain, ["c2090", "leaf"], ["x", "y"]]);
  const rangeOf = (name: string) => ranking.find(({ id }) => id === name)?.range;
  expect(["c0", "c2095", "leaf", "y"].map(rangeOf)).toEqual([
    [1, 3],
    [2096, 2099],
    [2092, 2104],
    [2, 2104],
  ]);
  expect(groups).toBe(2);
});

it("fits the strengths that Zermelo's iteration finds", async () => {
  const games: Game[] = [...randomGames(8, 40, 2), ["unbeaten", "e0"], ["unbeaten", "e1"]];
  const { ranking } = await quietly(games);
  const odds = Object.fromEntries(ranking.map(({ id }) => [id, 1]));
  for (let round = 0; round < 1000; round++) {
    for (const { id, wins } of ranking) {
      const met = games.filter((game) => game.includes(id));
      odds[id] = (wins + 0.5) / met.reduce((sum, [a, b]) => sum + 1 / (odds[a] + odds[b]), 1 / (odds[id] + 1));
    }
  }
  for (const { id, strength } of ranking) expect(strength).toBeCloseTo(Math.log(odds[id]), 5);
});

it("fits lopsided records of millions", async () => {
  const { ranking } = await quietly("winner,loser,n\na,b,9000000\nb,a,1000000\nb,c,5000000", { countColumn: "n" });
  expect(ranking[0].strength - ranking[1].strength).toBeCloseTo(Math.log(9), 4);
});

it("depends on neither the seed nor the order of rows, with fractional weights too", async () => {
  const rows = randomGames(24, 90, 7).map(([winner, loser], i) => ({ winner, loser, weight: 0.1 * (1 + (i % 3)) }));
  const first = await quietly(rows, { weighted: true });
  expect(first.optimal).toBe(true);
  const other = await quietly(new Random(2).shuffle([...rows]), { weighted: true, seed: 2 });
  expect([other.cost, other.ranking]).toEqual([first.cost, first.ranking]);
});

it("smooths a field too large to write out", async () => {
  const games = randomGames(520, 2000, 1);
  const result = await quietly(games, { smooth: 1, effort: "fast" });
  expect(result.cost).toBe(upsetsIn(namesOf(result), games));
  expect(result.cost).toBeLessThan(result.baselines.bradleyTerry);
  expect(result).toMatchObject({ optimal: false, unsteady: [] });
});

describe("the bootstrap", () => {
  it("is narrow where the results are many, wide where they are few, and the same for rows in any order", async () => {
    const games = [...Array(60).fill(["a", "b"]), ...Array(60).fill(["b", "c"]), ...Array(60).fill(["b", "d"])];
    games.push(["c", "d"], ["c", "d"], ["d", "c"]);
    const { ranking } = await quietly(games, { bootstrap: 40 });
    expect(ranking.map(({ interval }) => interval)).toEqual([
      [1, 1],
      [2, 2],
      [3, 4],
      [3, 4],
    ]);
    expect((await quietly(games.toReversed(), { bootstrap: 40 })).ranking).toEqual(ranking);
  });

  it("draws as many voters as there are, with a binomial's mean and variance", () => {
    const random = new Random(1);
    const draws = Array.from({ length: 4000 }, () =>
      resampled(Float64Array.of(3, 200, 797), Int32Array.of(0, 1, 2), random),
    );
    expect(draws.every(([a, b, c]) => a + b + c === 1000)).toBe(true);
    for (const [ballot, voters] of [3, 200].entries()) {
      const meanOf = (value: (count: number) => number) =>
        draws.reduce((sum, draw) => sum + value(draw[ballot]), 0) / 4000;
      expect(meanOf(Number) / voters).toBeCloseTo(1, 1);
      expect(meanOf((count) => (count - voters) ** 2) / (voters * (1 - voters / 1000))).toBeCloseTo(1, 0.7);
    }
  });
});

it("returns a whole ranking when it is aborted", async () => {
  const games = randomGames(60, 600, 1);
  const result = await quietly(games, { signal: AbortSignal.abort(), bootstrap: 10, smooth: 1 });
  expect(result).toMatchObject({
    stoppedBy: "signal",
    cost: upsetsIn(namesOf(result), games),
    bootstrap: { samples: 0 },
  });
  expect(new Set(namesOf(result)).size).toBe(60);
});

it("does not let a heavy result hide a light one", () => {
  const game = fc.tuple(
    fc.shuffledSubarray([..."abcde"], { minLength: 2, maxLength: 2 }),
    fc.constantFrom(1, 2, 70, 1e11),
  );
  return fc.assert(
    fc.asyncProperty(fc.array(game, { minLength: 2, maxLength: 9 }), async (games) => {
      const rows = games.map(([[winner, loser], cents]) => ({ winner, loser, weight: cents / 100 }));
      const result = await quietly(rows, { weighted: true });
      const centsOf = (order: string[]) =>
        games.reduce((sum, [pair, cents]) => sum + cents * upsetsIn(order, [pair as Game]), 0);
      const least = Math.min(...permutations(namesOf(result)).map(centsOf));
      expect([centsOf(namesOf(result)), result.cost, result.optimal]).toEqual([least, least / 100, true]);
    }),
    { numRuns: 100 },
  );
});

it("orders by strength, with intervals that hold it", async () => {
  const games = randomGames(12, 300, 4);
  const result = await quietly(games, { orderBy: "strength", bootstrap: 60 });
  const fewest = await quietly(games);
  expect(namesOf(result)).toEqual(fewest.ranking.toSorted((a, b) => b.strength - a.strength).map(({ id }) => id));
  expect(result).toMatchObject({ cost: fewest.baselines.bradleyTerry, lowerBound: fewest.cost, optimal: false });
  for (const { strength, strengthInterval: [lowest, highest] = [0, 0] } of result.ranking) {
    expect([lowest < strength, strength < highest, highest - lowest < 4]).toEqual([true, true, true]);
  }
});

it("claims no place across groups that never met, when it smooths", async () => {
  const games = [...Array(9).fill(["a", "b"]), ["c", "d"]];
  const { ranking, exactRanges } = await quietly(games, { smooth: 5 });
  expect(Object.fromEntries(ranking.map(({ id, range }) => [id, range]))).toEqual({
    a: [1, 3],
    b: [2, 4],
    c: [1, 3],
    d: [2, 4],
  });
  expect(exactRanges).toBe(false);
});
