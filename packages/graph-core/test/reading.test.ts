import { expect, test } from "vitest";
import { ReadingLog } from "../src/reading.js";

test("a reading groups items by cause, with a count and a few examples", () => {
  const log = new ReadingLog();
  for (let row = 1; row <= 100; row++) log.unread("short-row", "rows without a target", [`line ${row}`]);
  log.leaveOut("condition", "arcs that --where left out", [], 7);
  const { complete, unread, leftOut } = log.reading;
  expect(complete).toBe(false);
  expect(unread).toMatchObject([{ code: "short-row", count: 100, examples: [1, 2, 3, 4, 5].map((n) => `line ${n}`) }]);
  expect(leftOut).toMatchObject([{ code: "condition", count: 7 }]);
});

test("what is assumed or left out by a rule keeps a reading complete, and a later log goes on from it", () => {
  const first = new ReadingLog();
  first.assume("header", "took the first row\nas a header");
  first.leaveOut("condition", "arcs that --where left out");
  const second = new ReadingLog(first.reading, undefined);
  second.leaveOut("condition", "arcs that --where left out");
  expect(second.reading).toMatchObject({
    complete: true,
    assumed: [{ code: "header", text: "took the first row\\nas a header" }],
    leftOut: [{ count: 2 }],
  });
  expect(first.reading.leftOut[0].count).toBe(1);
});
