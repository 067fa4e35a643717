import { expect, test } from "vitest";
import { solve, solveSync } from "../src/index.js";

const pair = (weight, from = 0) => [
  [from, from + 1, 1e308],
  [from + 1, from, weight],
];
const ring = (length) => Array.from({ length }, (_, node) => [node, (node + 1) % length, 1e308]);
const complete = [0, 1, 2, 3, 4].flatMap((node) => [1, 2].map((step) => [node, (node + step) % 5, 1e308]));

test.each([
  ["in separate cycles", [...pair(1e308), ...pair(1e308, 2)]],
  ["in repeated arcs", [...ring(3), ...ring(3)]],
  ["in one component", complete],
])("weights whose least sum overflows %s are refused", async (_, arcs) => {
  expect(() => solveSync(arcs)).toThrow("Scale them down");
  await expect(solve(arcs)).rejects.toThrow("Scale them down");
});

test("huge weights that need not be paid are no fault", async () => {
  expect(await solve([...pair(1), ...pair(2, 2)])).toMatchObject({ cost: 3, optimal: true });
  expect(await solve(ring(20))).toMatchObject({ cost: 1e308, optimal: true });
});
