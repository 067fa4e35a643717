import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { feedarc, repositoryRoot, scratchFolder } from "@feedarc/config/testing";
import { rankingMarkdown } from "@feedarc/ranking";
import { afterAll, expect, test } from "vitest";
import { formatRanking } from "../../../packages/commands/src/rank/summary.js";
import { rankFile } from "../src/index.js";

const cwd = scratchFolder(afterAll);
cpSync(join(repositoryRoot, "tooling/ship/fixtures/stored/rank-1"), cwd, { recursive: true });
const read = (name: string) => readFileSync(join(cwd, name), "utf8");

test("rank prints a league table, and writes it in each format", () => {
  const outputs = ["out.csv", "out.json", "out.md"].flatMap((name) => ["-o", name]);
  const flags = ["--where", "date>=2024-01-01", "--chart", "out.svg"];
  const { status, stdout, stderr } = feedarc(["rank", "games.csv", ...flags, ...outputs], { cwd });
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toContain(
    "home_name against away_name, ids in home_id and away_id, scores in home_goals and away_goals\n",
  );
  expect(stdout).toContain("7 games among 5 entrants, 1 drawn\n");
  expect(stdout).toMatch(/1 unplayed game .*line 10/);
  expect(stdout).toMatch(/^Carp +5 +Asp +1 +1-0 +2024-02-03$/m);
  expect(stdout).toContain("2 groups never met");
  expect(read("out.csv")).toMatch(/^place,id,wins,draws,losses,strength,highest,lowest,group,key\n1,Asp,3,0,1,/);
  expect(read("out.md")).toBe(rankingMarkdown(JSON.parse(read("out.json"))));
  expect(read("out.svg")).toContain(">Bream</text>");
});

test("rank exits 2 on bad input, with the line", () => {
  const { status, stdout, stderr } = feedarc(["rank", "-"], { input: "winner,loser\na,b\nb,b\n" });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain('standard input, line 3: "b" plays itself');
});

test("a stored ranking can be shown, and its recorded options give every field of it again", async () => {
  const { seconds, ...stored } = JSON.parse(read("ranking.json"));
  expect(formatRanking({ ...stored, seconds })).toMatch(/^ +1 +Asp +3 +0 +1 /m);
  const again = await rankFile(join(cwd, "games.csv"), { ...stored.input, ...stored.options, onNotice() {} });
  // Another version may draw other samples.
  const ranking = stored.ranking.map((entrant: object) => ({ ...entrant, interval: expect.any(Array) }));
  expect(again).toMatchObject({ ...stored, ranking });
});
