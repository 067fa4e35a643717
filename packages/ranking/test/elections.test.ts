import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { headToHeadTable, type RankOptions, rank } from "../src/index.js";
import { codesOf, type Game, lines, namesOf, pairsOf, permutations, quietly, recordsOf, upsetsIn } from "./kit.js";

const fixture = (name: string) => readFileSync(new URL(`fixtures/ballots/${name}`, import.meta.url), "utf8");
const cases = fixture("expected.tsv")
  .trimEnd()
  .split("\n")
  .slice(1)
  .map((line) => line.split("\t"));

const optionsOf = (flags: string): RankOptions =>
  Object.fromEntries(
    Array.from(flags.matchAll(/--([\w-]+)(?: (?!--)(\S+))?/g), ([, flag, value]) => [
      flag.replace(/-(\w)/g, (_, letter) => letter.toUpperCase()),
      value ?? true,
    ]),
  );

it.each(cases)("reads %s %s", async (file, flags, entrants, cost, first) => {
  const result = await quietly(fixture(file), { ...optionsOf(flags), fileName: file });
  expect([result.ranking.length, result.cost, result.ranking[0].id]).toEqual([+entrants, +cost, first]);
  expect(result.reading.unread).toEqual([]);
});

describe("against a recount of each pair", () => {
  const ballots = fc.array(fc.shuffledSubarray([..."ABCDE"], { minLength: 1 }), { minLength: 1, maxLength: 9 });
  const gamesOf = (votes: string[][], unlisted: string): Game[] =>
    votes.flatMap((vote) => {
      const left = unlisted === "last" ? [...new Set(votes.flat())].filter((name) => !vote.includes(name)) : [];
      return [...pairsOf(vote), ...vote.flatMap((name) => left.map((other): Game => [name, other]))];
    });

  it("finds the least cost, and puts the Condorcet winner first wherever there is one", () =>
    fc.assert(
      fc.asyncProperty(
        ballots,
        fc.constantFrom(undefined, "last", "ignore"),
        fc.boolean(),
        async (votes, given, byMajority) => {
          const options = {
            layout: "choices",
            ballotColumns: [...Array(Math.max(...votes.map(({ length }) => length))).keys()].map((i) => i + 1).join(),
          } as const;
          const result = await quietly(votes, {
            ...options,
            unlisted: given,
            headToHead: true,
            ...(byMajority && { weight: "majority" }),
          });
          const unlisted = given ?? (votes.some(({ length }) => length === 1) ? "last" : "ignore");
          const games = gamesOf(votes, unlisted);
          const names = namesOf(result);
          const wins = (one: string, other: string) => games.filter((game) => game.join() === `${one},${other}`).length;
          const beats = (one: string, other: string) => wins(one, other) > wins(other, one);
          const majorities = names.flatMap((one) =>
            names.filter((other) => beats(one, other)).map((other): Game => [one, other]),
          );
          const costs = permutations(names).map((order) => upsetsIn(order, byMajority ? majorities : games));
          const winner = names.find((one) => names.every((other) => other === one || beats(one, other))) ?? null;
          expect(result).toMatchObject({
            cost: Math.min(...costs),
            optimal: true,
            condorcetWinner: winner,
            read: { unlisted },
          });
          expect(result.upsets.reduce((sum, { weight }) => sum + weight, 0)).toBe(result.cost);
          expect(result.headToHead).toEqual(names.map((one) => names.map((other) => wins(one, other))));
          if (winner) expect(names[0]).toBe(winner);
          const { topCycle = [], unbeaten = [] } = result;
          for (const [i, name] of topCycle.entries())
            expect(beats(name, topCycle[(i + 1) % topCycle.length])).toBe(true);
          for (const name of unbeaten) expect(names.some((other) => beats(other, name))).toBe(false);
          if (!winner && majorities.length > 0) expect(topCycle.length + unbeaten.length).toBeGreaterThan(0);
        },
      ),
      { numRuns: 120 },
    ));
});

it("says who would be first by the other rule for the unlisted", async () => {
  const votes = fixture("one-name.csv");
  expect((await quietly(votes)).read).toMatchObject({ unlisted: "last", partial: 7, otherFirst: "Lime" });
  expect((await quietly(votes, { unlisted: "ignore" })).read).toMatchObject({ unlisted: "ignore", otherFirst: "Fig" });
  expect((await quietly(lines("3: a>b>c / 1: a"))).read.otherFirst).toBeUndefined();
});

it("names the cycle at the top, and gives the head-to-head table", async () => {
  const result = await quietly(lines("4: a>b>c>d / 3: b>c>a>d / 2: c>a>b>d"), { headToHead: true });
  expect(result).toMatchObject({ condorcetWinner: null, topCycle: ["a", "b", "c"] });
  expect(headToHeadTable(result, 2)).toEqual({
    header: ["name", "a", "b"],
    rows: [
      ["a", "", 6],
      ["b", 3, ""],
    ],
  });
});

it("counts the marks that repeat a name, with a notice", async () => {
  const notices: string[] = [];
  const { reading } = await rank(fixture("marked-twice.csv"), { onNotice: (notice) => notices.push(notice) });
  expect(reading.leftOut).toMatchObject([{ code: "marked-twice", count: 2, examples: ["Fig", "Lime"] }]);
  expect(notices).toEqual([expect.stringContaining("highest mark")]);
});

describe("the long form", () => {
  const seasons = "2020,1,a,1 / 2020,1,b,2 / 2020,2,b,1 / 2020,2,a,2 / 2021,1,a,1 / 2021,1,b,DSQ";

  it.each<[string, string, RankOptions?]>([
    ["a key of two columns", `season,round,driver,position / ${seasons}`],
    ["named columns", `y,r,who,p / ${seasons}`, { ballotBy: "y,r", entrantColumn: "who", rankColumn: "p" }],
    ["numbered columns", seasons, { ballotBy: "1,2", entrantColumn: "3", rankColumn: "4" }],
    [
      "times",
      "heat,swimmer,time / 1,a,59.1 / 1,b,1:00.2 / 2,a,1:01.0 / 2,b,58.7 / 3,a,1:02.4 / 3,b,DQ",
      { rankColumn: "time" },
    ],
    [
      "low scores that win, with DNF still last",
      "race,boat,points / 1,a,1 / 1,b,2 / 2,a,2 / 2,b,1 / 3,a,9 / 3,b,DNF",
      { reverse: true },
    ],
    ["votes as scores", "year,candidate,votes / 1,a,90 / 1,b,20 / 2,a,5 / 2,b,6 / 3,a,3 / 3,b,2 / 3,Total,5"],
    [
      "ids beside names, and a team",
      "race,team,driver_id,driver,pos / 1,x,7,a,1 / 1,x,8,b,2 / 2,x,8,b,1 / 2,x,7,a,2 / 3,x,7,a,T1 / 3,x,8,b,\\N",
    ],
  ])("reads %s", async (_, text, options) => {
    const result = await quietly(lines(text), options);
    expect([recordsOf(result), result.reading.complete]).toEqual(["a 2-0-1, b 1-0-2", true]);
  });

  it("does not put the absent last because one race had one runner", async () => {
    const rows = "1,a,1 / 1,b,2 / 2,c,1";
    expect((await quietly(lines(`race,runner,place / ${rows}`))).read.unlisted).toBe("ignore");
    expect((await quietly(lines(`voter,candidate,rank / ${rows}`))).read.unlisted).toBe("last");
  });

  it.each([
    [
      "race,driver,position,rank / 1,a,1,2 / 1,b,2,1",
      "--ballot-by race --entrant-column driver --rank-column position",
    ],
    [`era,round,driver,position / ${seasons}`, "--ballot-by round,era --entrant-column driver --rank-column position"],
    [
      "race,horse,rider,place / 1,a,x,1 / 1,b,y,2 / 2,a,y,1 / 2,b,x,2",
      "--ballot-by race --entrant-column rider --rank-column place",
    ],
    ["user,film,stars / u,a,5 / u,b,3 / v,a,4 / v,b,5", "--ballot-by user --entrant-column film --score-column stars"],
    [fixture("models.csv"), "--layout scores --transpose"],
  ])("asks for the flags of %s, and they work", async (text, flags) => {
    await expect(quietly(lines(text))).rejects.toThrow(flags);
    expect((await quietly(lines(text), optionsOf(flags))).reading.complete).toBe(true);
  });

  it("finds a key that only late rows need", async () => {
    const ballot = (year: number, round: string, judge: number) =>
      [..."ab"].map((song, i) => `${year},${round},j${judge},${song},${i}`);
    const years = Array.from({ length: 1200 }, (_, year) =>
      (year < 1100 ? ["final"] : ["semi", "final"]).flatMap((round) =>
        [...Array(10).keys()].flatMap((judge) => ballot(year, round, judge)),
      ),
    );
    const { read, reading } = await quietly(`year,round,judge,song,points\n${years.flat().join("\n")}`);
    expect([read.count, reading.leftOut]).toEqual([13_000, []]);
  });

  it("tells when a given key runs ballots together", async () => {
    const { reading } = await quietly(lines(`era,round,driver,position / ${seasons}`), { ballotBy: "round" });
    expect(reading.unread).toMatchObject([{ code: "ballot-key", examples: ["era"] }, { code: "marked-twice" }]);
  });

  it("names a column of scores that goes unused, with the flags that use it", async () => {
    const { reading } = await quietly(fixture("points.csv"));
    const text = expect.stringContaining("--ballot-by From --entrant-column To --score-column Points");
    expect(reading).toMatchObject({ complete: false, unread: [{ code: "unused-scores", examples: ["Points"], text }] });
    expect(codesOf((await quietly(fixture("fastest-lap.csv"))).reading.assumed)).toContain("order-column");
  });
});
