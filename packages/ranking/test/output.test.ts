import { expect, it } from "vitest";
import { rankingChart } from "../src/chart.js";
import { rankingMarkdown, rankingTable } from "../src/index.js";
import { quietly } from "./kit.js";

const MARKUP = "<b>[x](y)|*\u001b";
const result = await quietly([
  ["a", MARKUP],
  ["a", MARKUP],
  [MARKUP, "a"],
  ["c", "d"],
]);

it("lists ranges, and groups that never met", () => {
  const { header, rows } = rankingTable(result);
  expect(header).toEqual(["place", "name", "wins", "draws", "losses", "strength", "range", "group"]);
  expect(rows.map((row) => [row[1], row[6], row[7]])).toEqual([
    ["c", "1–3", 2],
    ["a", "1–3", 1],
    [MARKUP, "2–4", 1],
    ["d", "2–4", 2],
  ]);
});

it("keeps names as text in Markdown and in the chart", () => {
  const markdown = rankingMarkdown(result);
  expect(markdown).toContain("| &#60;b&#62;&#91;x&#93;(y)&#124;&#42;&#92;u001b | 3 | a | 2 |");
  expect(markdown).toContain("Upsets: 1 of 4, the fewest possible.");
  expect(rankingChart(result)).toContain("&lt;b&gt;[x](y)|*\ufffd</text>");
});

it("draws each place inside its range, from left to right", () => {
  const rows = rankingChart(result, { top: 3 }).split("<title>").slice(1);
  const marks = rows.map((row) =>
    ["rect x", "width", "cx"].map((name) => Number(RegExp(`${name}="(.*?)"`).exec(row)?.[1])),
  );
  expect(marks).toHaveLength(3);
  const [first, second, third] = marks.map(([, , place]) => place);
  expect(third - second).toBeCloseTo(second - first, 1);
  expect(marks[0][0] + marks[0][1] / 2).toBeCloseTo(second, 1);
  expect(marks[2][0] + marks[2][1] / 2).toBeCloseTo(third, 1);
});

it("names an entrant with few games that stands far from its strength", async () => {
  const ladder = Array.from({ length: 12 }, (_, i) => Array(20).fill([`t${i}`, `t${i + 1}`])).flat();
  const games = [...ladder, ["lucky", "t0"]];
  expect((await quietly([...games, ["t12", "lucky"]], { keep: [["lucky", "t0"]] })).unsteady).toEqual(["lucky"]);
  expect((await quietly(games)).unsteady).toEqual([]);
});

it("gives each group that never met the others a colour, and says so", () => {
  const chart = rankingChart(result);
  const colours = chart
    .split("<title>")
    .slice(-4)
    .map((row) => /<circle[^>]* fill="(.*?)"/.exec(row)?.[1]);
  expect(colours.map((colour) => colour === colours[0])).toEqual([true, false, false, true]);
  expect(chart).toContain("2 groups never met");
});
