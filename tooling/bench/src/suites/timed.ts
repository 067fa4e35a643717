import { graphRows } from "../graphs.js";
import { peerFigures, runPeers } from "../peers.js";
import { atMost, type Suite } from "../suite.js";

/** Costs under a time limit vary by a few arcs from run to run. */
const TARGETS = {
  "Wiki-Vote": 5960,
  "p2p-Gnutella31": 2194,
  enron: 27_797,
  wordassociation: 9617,
  ibm01: 1537,
  "er-10000-5": 6950,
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
