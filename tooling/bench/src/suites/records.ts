import { graphRows } from "../graphs.js";
import { atLeast, atMost, type Suite, yesOrNo } from "../suite.js";

/** A cost and a bound for each graph. */
const TARGETS = {
  "Wiki-Vote": [5955, 5782],
  "p2p-Gnutella31": [2184, 1653],
  enron: [27_777, 27_165],
  wordassociation: [9618, 9450],
  ibm01: [1537, 1537],
  "er-10000-5": [6931, 4381],
};

export const records: Suite = {
  description: "`--time-limit 60` on the whole graph: costs and lower bounds.",
  rows: () =>
    graphRows(TARGETS, (bench, path, [cost, bound]) => {
      const { result, seconds } = bench.solve(path, bench.timeLimit(60));
      return {
        cost: atMost(result.cost, cost),
        bound: atLeast(result.lowerBound, bound),
        proved: yesOrNo(result.optimal),
        seconds,
      };
    }),
};
