import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { parseGraph } from "../src/index.js";
import { parseTable } from "../src/internal.js";

const games = 'left,right,winner,note\nZoë,"b, c",left,\n\nd,Zoë,right,"say ""hi"""\n';

test.each([
  ["text", games],
  ["gzip", gzipSync(games)],
  ["UTF-16", iconv.encode(games, "utf-16le", { addBOM: true })],
])("a table as %s gives its header, rows and lines", async (_, data) => {
  expect(await parseTable(data)).toMatchObject({
    header: ["left", "right", "winner", "note"],
    rows: [
      ["Zoë", "b, c", "left", ""],
      ["d", "Zoë", "right", 'say "hi"'],
    ],
    lines: [2, 4],
  });
});

test("a first row that is like the others is no header, unless the caller says so", async () => {
  expect((await parseTable("a b\nb a\n")).header).toBeUndefined();
  expect((await parseTable("a b\nb a\n", { header: true })).header).toEqual(["a", "b"]);
});

test.each([
  ["HomeTeam,AwayTeam,FTHG,FTAG\na,b,1,0\nb,c,2,2", "does not say who won"],
  ["Heim,Gast,Ergebnis\na,b,1:0\nb,c,2:2", "does not say who won"],
  ["winner,loser\na,b\nb,c", "For a ranking"],
  ["left,right,kind\na,b,x\nb,c,y", undefined],
])("tells the reader of a graph that %j lists games: %s", async (text, words) => {
  const { reading } = await parseGraph(text);
  expect(reading.assumed.find(({ code }) => code === "games")?.text).toEqual(words && expect.stringContaining(words));
});
