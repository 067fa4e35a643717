import { expect, test } from "vitest";
import { parseResult, solve, verify } from "../src/index.js";
import { randomArcs } from "./graphs.js";

const input = randomArcs(60, 180, 9);
const result = await solve(input, { certificate: true });

test("a result passes, and its certificate proves most of its cost", () => {
  const verdict = verify(input, parseResult(JSON.stringify(result)));
  expect(verdict).toMatchObject({ valid: true, cost: result.cost, certifiedBound: result.certificate.bound });
  expect(verdict.certifiedBound).toBeGreaterThan(0.9 * result.cost);
});

test.each([
  [/claims a cost/, (copy) => copy.cost--],
  [/hold a cycle/, (copy) => copy.feedbackArcs.pop()],
  [/twice/, (copy) => copy.feedbackArcs.push(copy.feedbackArcs[0])],
  [/no such arc/, (copy) => copy.feedbackArcs[0].index++],
  [/wrong weight/, (copy) => copy.feedbackArcs[0].weight++],
  [/has level/, (copy) => copy.nodes[0].level++],
  [/points backward/, (copy) => copy.nodes.reverse()],
  [/does not list/, (copy) => copy.nodes.pop()],
  [/above the cost/, (copy) => (copy.lowerBound = copy.cost + 1)],
  [/claims to be optimal/, (copy) => Object.assign(copy, { optimal: true, lowerBound: 1 })],
  [/certificate is wrong/, (copy) => (copy.certificate.cycles.at(-1).amount += 10)],
  [/but the graph has/, (copy) => copy.graph.arcs++],
])("tampering is caught: %s", (message, tamper) => {
  const copy = structuredClone(result);
  tamper(copy);
  const { valid, problems } = verify(input, copy);
  expect([valid, problems.join(" ")]).toEqual([false, expect.stringMatching(message)]);
});

test.each([
  ["{", /not valid JSON/],
  ["null", /not a feedarc result/],
  ['{"schema":"feedarc.result/2"}', /Upgrade/],
  [JSON.stringify({ ...result, nodes: [null] }), /node 0 lacks/],
])("a file that is no result is refused (%#)", (text, message) => expect(() => parseResult(text)).toThrow(message));
