import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { hasCommand, scratchFolder } from "@feedarc/config/testing";
import type { SolveResult } from "@feedarc/graph-core";
import { afterAll, expect, it, onTestFinished } from "vitest";
import { Bench } from "./bench.js";
import { checkResult } from "./checker.js";
import { runPeers } from "./peers.js";
import { readProblem } from "./problem.js";

const path = join(scratchFolder(afterAll), "graph.txt");
writeFileSync(path, "# a triangle, a loop, a repeat and a pair\na b 2\nb c 3\nc a 5\nc c 7\na b 1\nc d 1\nd c 1\n");

const answer = (indices: number[], more: Partial<SolveResult> = {}) =>
  ({
    graph: { arcs: 7 },
    cost: indices.length,
    lowerBound: 0,
    feedbackArcs: indices.map((index) => ({ index })),
    ...more,
  }) as SolveResult;

it("reads a file whole, weighted and simple", () => {
  expect(readProblem(path).weights).toEqual([1, 1, 1, 1, 1, 1, 1]);
  expect(readProblem(path, ["--weighted"]).weights).toEqual([2, 3, 5, 7, 1, 1, 1]);
  expect(readProblem(path, ["--simple"]).indices).toEqual([0, 1, 2]);
});

it("accepts a right answer", () => {
  expect(() => checkResult(readProblem(path), answer([1, 3, 5]))).not.toThrow();
});

it.each([
  [answer([0, 3, 5]), "leaves a cycle"],
  [answer([1, 5]), "leaves a cycle"],
  [answer([1, 2, 3, 5]), "could be put back"],
  [answer([1, 3, 5, 5]), "twice"],
  [answer([1, 3, 5], { cost: 2 }), "costs 3, not 2"],
  [answer([1, 3, 5], { lowerBound: 4 }), "exceeds"],
  [answer([1, 3, 5], { optimal: true }), "does not prove"],
])("rejects wrong answer %#", (result, reason) => {
  expect(() => checkResult(readProblem(path), result)).toThrow(reason);
});

it.skipIf(!hasCommand("dot", "-V"))("gets a checked cost from the peers, with the self-loop counted", () => {
  const bench = new Bench({ smoke: true, peerTimeout: 60, plots: "" });
  onTestFinished(() => bench.close());
  expect(runPeers(bench, readProblem(path))).toMatchObject({ acyclic: { cost: 3 }, dagre: { cost: 3 } });
});
