import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@feedarc/config/testing";
import { afterAll, describe, expect, it } from "vitest";
import { typed } from "./typed.js";

const folder = scratchFolder(afterAll);

function write(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function pageOf(path, flags = "") {
  const file = join(folder, "page.html");
  await typed("draw", path, `--output ${file} ${flags}`.trim());
  const html = readFileSync(file, "utf8");
  const data = JSON.parse(/<script id="data".*?>(.*?)<\/script>/s.exec(html)[1]);
  const lists = Object.fromEntries((data.lists ?? []).map(({ key, items }) => [key, items]));
  return { markup: html.slice(html.indexOf("<body>"), html.indexOf("<script")), data, lists };
}

describe("a league's page", () => {
  // Dale and Elm beat nobody who beat another, so levels would put them with those below them.
  const games = [
    "Ash,Bay,2,0",
    "Ash,Bay,1,0",
    "Bay,Cove,3,1",
    "Cove,Bay,0,2",
    "Ash,Cove,1,0",
    "Cove,Ash,4,3",
    "Dale,Elm,1,0",
    "Bay,Dale,1,0",
  ];
  const rows = games.map((game, day) => `2024-03-0${day + 1},${game}\n`);
  const path = write("games.csv", `date,home,away,home_score,away_score\n${rows.join("")}`);

  it("has the table and the upsets of rank", async () => {
    const { result } = await typed("rank", path);
    const { data, lists } = await pageOf(path);
    const places = result.ranking.map(({ place, id }) => [`${place}`, id]);
    expect(data.table.rows.map((row) => row.slice(0, 2))).toEqual(places);
    const [{ winnerPlace }] = result.upsets;
    expect(lists.upsets).toMatchObject([
      { text: "Cove beat Ash 4-3", note: `2024-03-06 · place ${winnerPlace} over place 1` },
    ]);
  });

  it.each(["compact", "paper", "levels"])("has places, and no levels, in the %s layout", async (layout) => {
    const { markup } = await pageOf(path, `--layout ${layout}`);
    const axis = /<g class="levels".*?<\/g>/s.exec(markup)[0];
    expect(Array.from(axis.matchAll(/>([^<\n]+)<\/text>/g), ([, text]) => text)).toEqual([
      "5",
      "4",
      "3",
      "2",
      "1",
      "Place",
    ]);
    expect(markup).toContain(">1 upset<");
    expect(markup.replace(/<[^>]*>/g, " ")).not.toMatch(/\b(level|node|feedback)/i);
  });
});

it("a project's page has the crashes, moves and cuts of check, and says what was unread", async () => {
  mkdirSync(join(folder, "src"));
  write("src/package.json", '{"type": "module"}');
  write("src/a.js", 'import { Round } from "./b.js";\nexport class Shape {}\nexport const make = () => new Round();\n');
  write("src/b.js", 'import "./lost.js";\nimport { Shape } from "./a.js";\nexport class Round extends Shape {}\n');
  const path = join(folder, "src");
  const { crashes, moves, cuts } = (await typed("check", path)).result;
  const { markup, lists } = await pageOf(path);
  const placeOf = ({ file, line }) => `${join(path, file)}:${line}`;
  expect([crashes.length, moves.length, cuts.length]).toEqual([1, 1, 1]);
  expect(lists).toMatchObject({
    crashes: [{ text: placeOf(crashes[0]), note: "Shape is read before it is set, which throws" }],
    moves: [{ text: placeOf(moves[0]), note: `move ${moves[0].names.join(", ")} to a new file` }],
    cuts: [{ text: `Remove the import at ${placeOf(cuts[0].imports[0])}` }],
  });
  expect(markup).toMatch(/optimal for what was read.*Not all of the input was read.*lost\.js/s);
  expect((await pageOf(path, `--entry ${join(path, "b.js")}`)).lists.crashes).toEqual([]);
});
