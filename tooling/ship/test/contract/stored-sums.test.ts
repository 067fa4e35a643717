// Each release wrote these results, for weights whose sums depend on their order: decimals, thirds, huge and tiny ones.
import { checkCertificate } from "@feedarc/exact";
import { verifyFeedbackNodes } from "@feedarc/feedback-nodes";
import { graphFromArcs } from "@feedarc/graph-core";
import { readGraph } from "@feedarc/io-formats/node";
import { parseResult, solveSync, verify } from "@feedarc/solver";
import { expect, test } from "vitest";
import { fixtures, readText } from "../workspace.js";

const folder = `${fixtures}/stored/weighted-results`;
const cases = readText(folder, "results.jsonl")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const arcSets = cases.filter(({ result }) => result.feedbackArcs);
const verdictOf = (graph, result) => (result.feedbackArcs ? verify : verifyFeedbackNodes)(graph, result);

test("every result verifies", async () => {
  expect(cases.flatMap(({ graph, result }) => verdictOf(graph, result).problems)).toEqual([]);
  const { graph } = await readGraph(`${folder}/first-release.csv`, { weight: "w", reverse: true });
  expect(verify(graph, parseResult(readText(folder, "first-release-result.json"))).problems).toEqual([]);
});

test("a certificate holds in any order of its cycles and of the graph's arcs", () => {
  for (const { graph, result } of arcSets) {
    const certificate = { ...result.certificate, cycles: result.certificate.cycles.toReversed() };
    expect(checkCertificate(graphFromArcs(graph.toReversed()), certificate).problem).toBeUndefined();
  }
});

test("a search that starts from one ends no worse", () => {
  for (const { graph, result } of arcSets.filter((_, place) => place % 4 === 0)) {
    expect(solveSync(graph, { start: result, effort: "fast" }).cost / result.cost).toBeLessThan(1 + 1e-9);
  }
});

test("a claim that is a little too good is refused", () => {
  for (const { graph, result } of cases) {
    const cost = result.cost * (1 - 1e-8);
    expect(verdictOf(graph, { ...result, cost }).problems).toEqual([expect.stringContaining("claims a cost")]);
  }
  for (const { graph, result } of arcSets) {
    const { bound } = checkCertificate(graphFromArcs(graph), result.certificate);
    const certificate = { ...result.certificate, bound: bound * (1 + 1e-11) };
    expect(verify(graph, { ...result, certificate }).problems).toEqual([expect.stringContaining("proves only")]);
  }
});

test("a weight may differ by rounding, as that of merged arcs does, and by no more", () => {
  const arcs = (weight: number): [string, string, number][] => [
    ["a", "b", weight],
    ["b", "a", 1],
  ];
  const result = solveSync(arcs(0.1 + 0.2 + 0.3));
  expect([0.3 + 0.2 + 0.1, 0.6000001].map((weight) => verify(arcs(weight), result).valid)).toEqual([true, false]);
});
