import { expect, test } from "vitest";
import { checkMemory } from "../src/memory.js";

test("a graph that cannot fit is refused with a size that would", () => {
  const graph = { nodeCount: 2e7, arcCount: 1e8 };
  expect(() => checkMemory(graph, () => 1e12)).not.toThrow();
  const fitting = /About ([\d,]+) arcs would fit/.exec(messageOf(() => checkMemory(graph, () => 1e9)))[1];
  const arcCount = 0.9 * Number(fitting.replaceAll(",", ""));
  expect(() => checkMemory({ nodeCount: arcCount / 5, arcCount }, () => 1e9)).not.toThrow();
  expect(arcCount).toBeGreaterThan(1e6);
});

function messageOf(action) {
  try {
    action();
  } catch ({ message }) {
    return message;
  }
}
