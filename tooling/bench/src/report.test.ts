import { expect, it } from "vitest";
import { formatSuite, verdictOf } from "./report.js";
import { atMost, type Figures } from "./suite.js";

const row = (name: string, figures: Figures) => ({ name, figures, verdict: verdictOf(figures) });

it("prints each figure with its target, and counts the verdicts", () => {
  const rows = [row("a", { cost: atMost(5962, 5962), proved: "yes" }), row("b", { cost: atMost(8, 7), proved: "no" })];
  expect(formatSuite({ name: "costs", description: "Two rows.", rows }).split("\n").slice(4, 10)).toEqual([
    "| row | cost | target | proved | verdict |",
    "| --- | --- | --- | --- | --- |",
    "| a | 5,962 | ≤ 5,962 | yes | met |",
    "| b | **8** | ≤ 7 | no | missed |",
    "",
    "1 of 2 met; proved: 1 of 2.",
  ]);
});
