import { graphRows } from "../graphs.js";
import { atMost, below, type Suite, yesOrNo } from "../suite.js";

const RECORDS = {
  "Wiki-Vote": 5960,
  "p2p-Gnutella31": 2220,
  enron: 27_825,
  wordassociation: 9629,
  ibm01: 1543,
  "er-10000-5": 6971,
};

export const records: Suite = {
  description:
    "`--time-limit 60` on the whole graph, against the best costs known before. A proof also meets the target.",
  rows: () =>
    graphRows(RECORDS, (bench, path, record) => {
      const { result, seconds } = bench.solve(path, bench.timeLimit(60));
      return {
        cost: (result.optimal ? atMost : below)(result.cost, record),
        bound: result.lowerBound,
        proved: yesOrNo(result.optimal),
        seconds,
      };
    }),
};
