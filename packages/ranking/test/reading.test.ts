import { describe, expect, it } from "vitest";
import type { RankOptions } from "../src/index.js";
import { holdsResults } from "../src/read/recognise.js";
import { codesOf, lines, namesOf, quietly, recordsOf } from "./kit.js";

it("accounts for every row and column", async () => {
  const header = "round,home,away,home_goals,away_goals,referee";
  const text = lines(`${header} / 1,a,b,1,0,x / 1,b,c,,,x / ${header} / 2,c,c,1,0,x / 3,a,c,0,1,x / 2,a,c,2,0,y`);
  const { reading, read } = await quietly(text, { where: "round<3", ignoreSelfLoops: true });
  expect([read.count, reading.complete]).toEqual([2, true]);
  expect(Object.fromEntries(reading.leftOut.map(({ code, count, examples }) => [code, [count, ...examples]]))).toEqual({
    unplayed: [1, "line 3"],
    "header-again": [1, "line 4"],
    "self-loops": [1, "line 5"],
    where: [1],
    "unused-columns": [1, "referee"],
  });
});

it.each<[string, string, RankOptions?]>([
  ["unsplit-names", "first,second / Fig,Plum / 2:Plum,Fig"],
  ["unsplit-names", "first\tsecond / Fig,,\tPlum"],
  ["no-comparison", "home,away,result / a,b,draw / b,c,draw"],
  ["no-comparison", "first,second / a, / b,", { unlisted: "ignore" }],
  ["extra-cells", "winner,loser / a,b / b,c / c,d / Lee, Ann,b"],
  ["header-changes", "winner,loser / a,b / b,c / loser,winner / a,c"],
  ["mirror-conflict", "week,team,opponent,result / 1,a,b,W / 1,b,a,W / 2,a,c,W / 2,c,a,L"],
  ["no-ballot", "judge,entrant,rank / x,a,1 / x,b,2 / ,c,3", { ballotBy: "judge" }],
])("finds %s in %j", async (code, text, options) => {
  const { reading } = await quietly(lines(text), options);
  expect([reading.complete, codesOf(reading.unread)]).toEqual([false, [code]]);
});

it.each([
  ["Fig / Lime>Fig>Plum / Fig>Plum", 3],
  ["Lee, Ann > Roe, Bo / Roe, Bo > Lee, Ann / Lee, Ann > Roe, Bo", 2],
  ["first choice;second choice / Ann Lee; / Ann Lee; / Ann Lee; / Bo Roe;Ann Lee", 2],
  ["v1,a,b / v2,b,a / v3,a,b / v4,a,b / v5,a,b".replaceAll(",b", ",b,c"), 3],
])("takes no ballot of %j for a header, and splits no name", async (text, entrants) => {
  const { ranking, read, reading } = await quietly(lines(text));
  const ballots = text.split(" / ").length - Number(text.startsWith("first"));
  expect([ranking.length, read.count, reading.unread]).toEqual([entrants, ballots, []]);
});

it.each([
  "Board election / 4 May / ballot / a > b / a > b",
  "Board election / 1st choice,2nd choice / a, / a,b",
  "Details,,Values / judge,entrant,score / x,a,2 / x,b,1 / y,a,2 / y,b,1",
  "WINNER,LOSER,NOTE / a,b,x / winner,loser, / a,b,y",
])("takes no title or header of %j for an entrant", async (text) => {
  expect(recordsOf(await quietly(lines(text)))).toBe("a 2-0-0, b 0-0-2");
});

describe("a game that is listed for each side", () => {
  const rows = "1,a,b,2,0 / 1,b,a,0,2 / 2,b,c,1,1 / 2,c,b,1,1 / 3,a,c,3,1 / 3,c,a,1,3";

  it.each<[string, number, RankOptions?]>([
    [`week,team,opponent,pts,opp_pts / ${rows}`, 3],
    [`week,team,opponent,pts,opp_pts / ${rows} / 4,a,d,1,0 / 5,a,e,1,0`, 5],
    [`week,team,opponent,pts,opp_pts / ${rows}`, 6, { mirrored: "twice" }],
    [`week,team,opponent,pts,opp_pts / ${rows}`, 2, { where: "team=a" }],
    ["week,team,opponent,result / 1,a,b,W / 2,b,a,L", 2],
    [`note,team1,team2,score1,score2 / ${rows}`, 3],
    [`note,home,away,home_score,away_score / ${rows}`, 6],
    [`note,home,away,home_score,away_score / ${rows}`, 3, { mirrored: "once" }],
  ])("in %s makes %i games", async (text, count, options) => {
    expect((await quietly(lines(text), options)).read.count).toBe(count);
  });

  it("shows a side under two names, which groups merge", async () => {
    const text = lines(
      "week,team,opponent,result / 1,Avon City,b,W / 1,b,Avon,L / 2,b,c,W / 2,c,b,L / 3,c,Avon,L / 3,Avon City,c,W",
    );
    const split = await quietly(text);
    expect(split.read.count).toBe(3);
    expect(split.reading.unread).toMatchObject([{ code: "two-names", examples: ['"Avon" and "Avon City"'] }]);
    for (const options of [{ nodes: [{ name: "Avon City", team: "Avon" }], groupBy: "team" }, { groupBy: "/^\\S+/" }]) {
      const merged = await quietly(text, options);
      expect([recordsOf(merged), merged.reading.complete]).toEqual(["Avon 2-0-0, b 1-0-1, c 0-0-2", true]);
    }
  });
});

it("labels entrants from a table, and counts a group at its highest mark", async () => {
  const text = lines("race,driverId,position / 1,7,1 / 1,8,2 / 1,9,3");
  const nodes = {
    header: ["driverId", "name", "team"],
    rows: [
      ["7", "Al", "x"],
      ["8", "Bo", "y"],
      ["9", "Cy", "x"],
    ],
  };
  expect(namesOf(await quietly(text, { nodes }))).toEqual(["Al", "Bo", "Cy"]);
  expect(recordsOf(await quietly(text, { nodes, groupBy: "team" }))).toBe("x 1-0-0, y 0-0-1");
});

it("reads a long table as it reads a short one", async () => {
  const names = ["Zoë", '"a, b"', "'=1", "x".repeat(60), "a"];
  const rows = Array.from({ length: 2500 }, (_, i) => `${names[i % 5]},${names[(i + 1) % 5]}`);
  const [few, many] = await Promise.all(
    [5, 2500].map((count) => quietly(`winner,loser\n${rows.slice(0, count).join("\n")}`)),
  );
  expect(many.ranking.map(({ id, wins }) => [id, wins / 500])).toEqual(few.ranking.map(({ id, wins }) => [id, wins]));
});

it.each(["1 2 1 / 2 3 1 / 3 1 4", "2 1 1 / 4 3 1 / 6 5 1", "1,2,1,2 / 2,3,1,5 / 3,1,4,4"])(
  "takes the first arc of %j for no header of games",
  async (text) => {
    expect(await holdsResults(lines(text))).toBe(false);
  },
);
