import { graphFromArcs } from "@feedarc/graph-core";
import { solve } from "@feedarc/solver";
import { expect, it } from "vitest";
import { describeGap } from "../text/answers.js";
import { formatNumber, formatSeconds, formatShare } from "../text/numbers.js";
import { formatSummary } from "./summary.js";

it.each([
  [5, 5, true, "optimal"],
  [5960, 5589, false, "at most 6.7% above the optimum"],
  [1_000_001, 1_000_000, false, "at most 0.01% above the optimum"],
  [11, 10, false, "at most 10% above the optimum"],
  [3, 0, false, "not proved optimal"],
])("describes cost %d over bound %d, rounding up", (cost, lowerBound, optimal, words) => {
  expect(describeGap({ cost, lowerBound, optimal })).toBe(words);
});

it("formats numbers for people", () => {
  const numbers = [0, -1234567, 1234.5678, 0.1 + 0.2, 1e-9, 1e12];
  expect(numbers.map((value) => formatNumber(value))).toEqual([
    "0",
    "-1,234,567",
    "1,234.5678",
    "0.3",
    "1e-9",
    "1,000,000,000,000",
  ]);
  expect([0.057491, 0.99999, 1].map(formatShare)).toEqual(["5.75%", "99.9%", "100%"]);
  expect([0.034, 59.99, 7260].map(formatSeconds)).toEqual(["0.03 s", "1 min 0 s", "2 h 1 min"]);
});

it("gives a wide gap as a range, with what would narrow it", async () => {
  const graph = graphFromArcs([["a", "a"]]);
  const result = { ...(await solve(graph)), cost: 104_960, lowerBound: 40_207, optimal: false };
  const summary = formatSummary(graph, result);
  expect(summary).toContain("104,960 (the optimum lies between 40,207 and 104,960)");
  expect(summary).toContain("--time-limit");
  expect(summary).not.toContain("above the optimum");
  expect(formatSummary(graph, { ...result, method: "greedy" })).toContain("--method auto");
});

it("names the first nodes of the highest and lowest levels, and counts the others", async () => {
  const chain = Array.from({ length: 20 }, (_, i): [string, string] => [`c${i + 1}`, `c${i}`]);
  const leaves = Array.from({ length: 100 }, (_, i): [string, string] => ["c1", `leaf ${i}`]);
  const graph = graphFromArcs([...chain, ...leaves]);
  const [, levels] = formatSummary(graph, await solve(graph)).split("Levels, from the top\n");
  expect(levels.trimEnd().split("\n")).toEqual([
    "  20  c20",
    "  19  c19",
    "  18  c18",
    "  … 15 more levels",
    "   2  c2",
    "   1  c1",
    "   0  c0, leaf 0, leaf 1, leaf 2, leaf 3, leaf 4, leaf 5, leaf 6 and 93 more",
  ]);
});
