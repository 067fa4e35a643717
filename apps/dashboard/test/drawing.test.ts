import fc from "fast-check";
import stringWidth from "string-width";
import { describe, expect, test } from "vitest";
import { costChart, type Series } from "../src/charts/cost-chart.js";
import { binned } from "../src/charts/histogram.js";
import { Trace } from "../src/state/lane.js";
import { Screen } from "../src/terminal/screen.js";
import { fit, unstyled, wrap } from "../src/text/cells.js";
import { showable } from "../src/text/names.js";
import { plain, red } from "../src/text/style.js";

const best = (values: number[]): Series => ({
  name: "best",
  style: plain,
  shape: "steps",
  times: [...values.keys()],
  values,
});

describe("text", () => {
  const names = fc
    .string({ unit: fc.constantFrom("a", " ", "漢", "😀", "é", "e\u0301", "\x1b", "\u200d", "→") })
    .map(showable);

  test("fits any name to any width", () => {
    fc.assert(fc.property(names, fc.nat(20), (name, width) => stringWidth(fit(red(name), width)) === width));
  });

  test("wraps without losing a character", () => {
    fc.assert(
      fc.property(names, fc.integer({ min: 2, max: 12 }), (name, width) => {
        const lines = wrap(name, width);
        expect(lines.join("").replaceAll(" ", "")).toBe(name.replaceAll(" ", ""));
        expect(Math.max(...lines.map((line) => stringWidth(line)))).toBeLessThanOrEqual(width);
      }),
    );
  });
});

describe("the cost chart", () => {
  test("shows a late gain of 10 after an early one of 9,000, which a linear scale hides", () => {
    const series = [best([10_000, 1010, 1010, 1010, 1010, 1010, 1010, 1010, 1000, 1000])];
    const rowsUsedLate = (linear: boolean) =>
      costChart(series, { width: 70, height: 12 }, linear).filter((row) => /[⠁-⣿]/.test(unstyled(row).slice(30)))
        .length;
    expect(rowsUsedLate(true)).toBe(1);
    expect(rowsUsedLate(false)).toBeGreaterThan(1);
  });

  test("keeps to its size and names every line, whatever the costs", () => {
    const costs = fc.array(fc.oneof(fc.nat(5), fc.double({ min: 1e-9, max: 1e12, noNaN: true })), { minLength: 1 });
    fc.assert(
      fc.property(costs, costs, fc.integer({ min: 4, max: 30 }), (upper, lower, height) => {
        const bound: Series = { ...best(lower), name: "bound", shape: "dashes" };
        const rows = costChart([bound, best(upper)], { width: 60, height }).map(unstyled);
        expect(rows).toHaveLength(height);
        expect(Math.max(...rows.map((row) => row.length))).toBeLessThanOrEqual(60);
        expect(rows.join()).toMatch(/best.*bound|bound.*best/);
        expect(rows.join()).not.toContain("NaN");
      }),
    );
  });
});

test("a histogram counts every value once", () => {
  const values = fc.array(fc.oneof(fc.nat(99), fc.double({ min: 0, max: 99, noNaN: true })), { minLength: 1 });
  fc.assert(
    fc.property(values, fc.integer({ min: 1, max: 30 }), (list, most) => {
      const { counts } = binned(list, most);
      expect(counts.length).toBeLessThanOrEqual(most);
      expect(counts.reduce((sum, count) => sum + count)).toBe(list.length);
    }),
  );
});

test("a day's trace stays small, even, and up to date", () => {
  const trace = new Trace(["cost"]);
  for (let tick = 0; tick <= 864_000; tick++) trace.add(tick / 10, { cost: -tick });
  expect(trace.times.length).toBeLessThan(1000);
  expect(trace.times.filter((time) => time < 43_200).length).toBeGreaterThan(100);
  expect([trace.times[0], trace.values.cost.at(-1)]).toEqual([0, -864_000]);
});

test("the screen sends only the rows that changed, and floats a box over the others", () => {
  const writes: string[] = [];
  const screen = new Screen((text) => writes.push(text));
  screen.enter();
  for (const frame of [0, 1, 2]) {
    screen.add(["first", "漢字漢"]);
    if (frame === 2) screen.add(["##"], { top: 1, left: 1 });
    screen.flush();
  }
  expect(writes).toHaveLength(3);
  expect(writes[2]).toContain("\x1b[2;1H ## 漢");
  expect(writes[2]).not.toContain("first");
});
