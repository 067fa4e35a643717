import { rootContext } from "@feedarc/runtime/node";
import { expect, it } from "vitest";
import type { RankInput, RankOptions } from "../src/index.js";
import { namesOf, quietly, randomGames, upsetsIn } from "./kit.js";

async function within(maxWork: number, input: RankInput, options: RankOptions = {}) {
  const codes: string[] = [];
  const context = rootContext({ maxWork, threads: 1, notify: ({ code }) => codes.push(code) });
  const result = await quietly(input, { ...options, context } as RankOptions);
  return { result, codes, work: context.budget.work };
}

const longBallot = (length: number) => [Array.from({ length }, (_, i) => `c${i}`)];

it("stops the fit, and still ranks one long ballot", async () => {
  const { result, codes, work } = await within(1e6, longBallot(300));
  expect(result).toMatchObject({ cost: 0, optimal: true, condorcetWinner: "c0", stoppedBy: "effort" });
  expect(result.cutShort?.join()).toContain("the Bradley-Terry fit");
  expect(codes).toContain("cut-short");
  expect(work).toBeLessThan(1.5e6);
});

it.each<[string, RankOptions, number]>([
  ["search", {}, 200],
  ["smoothing", { smooth: 1 }, 200],
  ["smoothing", { smooth: 1 }, 600],
  ["bootstrap", { bootstrap: 2000 }, 12],
])("stops the %s with %j, and gives a true cost", async (stage, options, entrants) => {
  const games = randomGames(entrants, 10 * entrants, 1);
  const { result, work } = await within(1e6, games, options);
  expect(result.cutShort?.join()).toContain(stage);
  expect(result.cost).toBe(upsetsIn(namesOf(result), games));
  expect(result.lowerBound).toBeLessThanOrEqual(result.cost);
  expect(work).toBeLessThan(3e6);
});

it("keeps the Condorcet winner first, and results that must stand, with no budget at all", async () => {
  const games = [
    ...randomGames(30, 400, 2),
    ...Array.from({ length: 30 }, (_, i) => [
      ["w", `e${i}`],
      ["w", `e${i}`],
      [`e${i}`, "w"],
    ]).flat(),
  ];
  expect(namesOf((await within(0, games)).result)[0]).toBe("w");
  for (const smooth of [0, 1]) {
    const names = namesOf((await within(0, games, { keep: [["e29", "e0"]], smooth })).result);
    expect(names.indexOf("e29")).toBeLessThan(names.indexOf("e0"));
  }
});

it("refuses a ballot past the limit before it counts a pair", async () => {
  const context = rootContext();
  await expect(quietly(longBallot(6400), { context } as RankOptions)).rejects.toThrow(/limit is 20,000,000/);
  expect(context.budget.work).toBe(0);
});
