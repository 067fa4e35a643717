import { expect, test } from "vitest";
import { bestOf } from "./best.js";

const answer = { cost: 10, lowerBound: 3, boundKind: "reduction", optimal: false, nodes: ["cheapest"] };
const bound = { cost: 12, lowerBound: 8, boundKind: "linear-program", optimal: false, certificate: { bound: 5 } };
const certified = { cost: 11, lowerBound: 6, boundKind: "cycle-packing", optimal: false, certificate: { bound: 6 } };

test("takes the answer, the bound and the certificate each from the result that has the best", () => {
  const best = { ...answer, lowerBound: 8, boundKind: "linear-program", certificate: { bound: 6 } };
  expect(bestOf([answer, bound, certified])).toEqual(best);
  expect(bestOf([certified, bound, answer])).toEqual(best);
});

test("one result's bound proves another's answer", () => {
  expect(bestOf([answer, { ...bound, lowerBound: 10 }])).toMatchObject({ cost: 10, lowerBound: 10, optimal: true });
});
