import { graphRows } from "../graphs.js";
import { peerFigures, runPeers } from "../peers.js";
import { atMost, type Suite } from "../suite.js";

const TARGETS = {
  "Wiki-Vote": 5962,
  "p2p-Gnutella31": 2235,
  enron: 27_840,
  wordassociation: 9629,
  ibm01: 1543,
  "er-10000-5": 7010,
};

export const timed: Suite = {
  description: "`--time-limit 10` on the whole graph, beside three peers.",
  rows: () =>
    graphRows(TARGETS, (bench, path, target) => {
      const { result, seconds, problem } = bench.solve(path, bench.timeLimit(10));
      return {
        cost: atMost(result.cost, target),
        seconds,
        bound: result.lowerBound,
        ...peerFigures(runPeers(bench, problem)),
      };
    }),
};
