import { expect, test } from "vitest";
import { VOCABULARY } from "../plan/vocabulary.js";
import { formatReport } from "./report.js";
import { readRows } from "./rows.js";

/** Each task is a command, a graph's name, options, a result and perhaps an id. */
function reportOf(...tasks) {
  const results = new Map();
  const planned = tasks.map(([command, name, options, result, id = `id${results.size}`], place) => {
    results.set(id, result);
    return {
      id,
      job: id === `id${place}` ? "job" : "again",
      command,
      files: { graph: { name, sha256: name } },
      options,
    };
  });
  const { commands } = VOCABULARY;
  return formatReport(readRows({ result: (id) => results.get(id), failure() {} }, planned, commands), commands);
}

const ranking = (leader, cost) => ({ cost, optimal: true, ranking: [{ id: leader }], read: {}, baselines: {} });

test("gives a ranking's leader, names its bars, and tells what was unread", () => {
  const unread = [{ code: "rows", text: "rows without a loser", count: 2, examples: ["<i>"] }];
  const reading = { complete: false, unread, assumed: [], leftOut: [] };
  const html = reportOf(
    ["rank", "a.csv", { seed: 1 }, ranking("Ash", 4)],
    ["rank", "a.csv", { seed: 2 }, ranking("Bay", 4)],
    ["rank", "b.csv", {}, { ...ranking("Elm", 1), reading, notices: ["guessed the header"] }],
  );
  expect(html).toContain("<td>Ash (1), Bay (1)</td><td>4</td><td>yes</td>");
  expect(html).toContain("<td>Elm</td><td>1</td><td>yes, for what was read</td>");
  expect(html).toMatch(/<span>b\.csv<\/span><i [^>]*width: 25\.0%/);
  expect(html).toMatch(/was read: b\.csv.*2 rows without a loser \(&#60;i&#62;.*guessed the header/s);
});

test("gives each beta of a theory its row, and charts along them", () => {
  const points = [1, 2].map((beta) => ({ beta, rho: 0.5 / beta }));
  const html = reportOf(["theory", "a.csv", { beta: [1, 2] }, { points }]);
  expect(html).toMatch(/<td>1<\/td><td>0\.5<\/td>.*<td>2<\/td><td>0\.25<\/td>/s);
  expect(html).toContain("Chart of rho against beta");
});

test("tells drawings apart, and counts a shared task once", () => {
  const drawing = (layout, id) => ["draw", "a.csv", { layout, effort: "fast" }, { cost: 1 }, id];
  const html = reportOf(drawing("paper"), drawing("matrix"), drawing("paper", "id0"));
  expect(html).toMatch(/>a\.csv, layout paper<.*>a\.csv, layout matrix</s);
  expect(html).toContain("2 of 2 tasks done.");
});
