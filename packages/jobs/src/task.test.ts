import { createHash } from "node:crypto";
import { expect, it } from "vitest";
import { groupsOf } from "./folder/means.js";
import type { Row } from "./folder/rows.js";
import { extensionOf, type Task, taskId } from "./task.js";

const graph = { sha256: "ab", extension: ".csv", name: "one.csv" };
const task: Task = {
  id: "",
  job: "a",
  command: "solve",
  files: { graph },
  options: { seed: 1, method: "greedy" },
  limits: {},
};

it("keeps the ids that stored folders depend on, whatever the file's name and the order of the keys", () => {
  const content = '["solve",[["graph","ab",".csv"]],[],[["method","greedy"],["seed",1]]]';
  const id = createHash("sha256").update(content).digest("hex").slice(0, 20);
  expect(taskId(task)).toBe(id);
  expect(
    taskId({ ...task, files: { graph: { ...graph, name: "two.csv" } }, options: { method: "greedy", seed: 1 } }),
  ).toBe(id);
});

it("takes the extension that chooses a reader", () => {
  expect(["a.b.CSV", "a.txt.gz", "a.d/b", "a.gz"].map(extensionOf)).toEqual([".csv", ".txt.gz", "", ".gz"]);
});

it("averages the finished tasks that differ only in their seeds", () => {
  const row = (seed: number, method: string, cost: number, status: Row["status"] = "done"): Row => ({
    task: { ...task, options: { seed, method } },
    status,
    figures: { cost },
  });
  const groups = groupsOf([row(1, "x", 2), row(1, "y", 9), row(2, "x", 4), row(3, "x", 6), row(4, "x", 0, "failed")]);
  expect(groups.map(({ members, figures }) => [members.length, figures.cost])).toEqual([
    [3, { mean: 4, std: 2 }],
    [1, { mean: 9 }],
  ]);
});
