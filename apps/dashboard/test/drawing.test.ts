import { openGraph } from "@feedarc/graph-core";
import { solveSync } from "@feedarc/solver";
import fc from "fast-check";
import stringWidth from "string-width";
import { describe, expect, test, vi } from "vitest";
import { costChart, type Series } from "../src/charts/cost-chart.js";
import { binned } from "../src/charts/histogram.js";
import { matrixChart } from "../src/charts/matrix-chart.js";
import { answerOf, Matrix } from "../src/engine/matrix.js";
import { Trace } from "../src/state/lane.js";
import { Screen } from "../src/terminal/screen.js";
import { fit, unstyled, wrap } from "../src/text/cells.js";
import { showable } from "../src/text/names.js";
import { cyan, inverse, plain, red } from "../src/text/style.js";
import { selectable } from "../src/views/list-panel.js";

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

  test("marks the break between the best cost and a bound below it, and labels both sides", () => {
    const chart = (bounds: number[], linear = false) =>
      costChart(
        [{ ...best(bounds), name: "bound", shape: "dashes" }, best([9000, 1200, 1130])],
        { width: 60, height: 12 },
        linear,
      )
        .map(unstyled)
        .join("\n");
    expect(chart([0, 900, 1000])).toMatch(/1,130 ┤.*best\n +≈+ gap of 130, not to scale ≈+\n1,000 ┤.*bound/);
    expect(chart([0, 900, 1000], true)).not.toContain("≈");
    expect(chart([0, 900, 1130])).not.toContain("≈");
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

test("the matrix shows every arc, the kept above the diagonal and the feedback below", () => {
  const arcs = fc.array(fc.tuple(fc.nat(30), fc.nat(30), fc.nat(1000)), { minLength: 1, maxLength: 80 });
  fc.assert(
    fc.property(arcs, fc.integer({ min: 1, max: 40 }), (list, blocks) => {
      const { graph } = openGraph(list);
      const picture = new Matrix(graph, answerOf(graph, solveSync(graph)), "afterwards").picture(blocks);
      const { size, kept, feedback, nodesPerBin } = picture;
      const side = (cell: number) => Math.sign((cell % size) - Math.floor(cell / size));
      expect(kept.some((shade, cell) => shade > 0 && side(cell) < 0)).toBe(false);
      expect(feedback.some((shade, cell) => shade > 0 && side(cell) > 0)).toBe(false);
      const filled = kept.filter((shade, cell) => shade + feedback[cell] > 0).length;
      if (nodesPerBin === 1) expect(filled).toBe(new Set(list.map(([source, target]) => `${source} ${target}`)).size);
      const rows = matrixChart(picture, blocks).map(unstyled);
      expect(rows.length).toBeLessThanOrEqual(Math.ceil(blocks / 2));
      expect(rows[0].length).toBeLessThanOrEqual(blocks);
    }),
    { numRuns: 40 },
  );
});

test("a selected row leaves its bar outside the highlight", () => {
  vi.stubEnv("NO_COLOR", "");
  expect(selectable("7 ██▌ ant", 20, true)).toBe(`${cyan(inverse("› 7"))} ██▌ ant`);
  vi.unstubAllEnvs();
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
