import { graphRows } from "../graphs.js";
import { peerFigures, runPeers } from "../peers.js";
import { atMost, type Suite } from "../suite.js";

const TARGETS = {
  "food web": { cost: 6, seconds: 1 },
  neural: { cost: 70, seconds: 1 },
  circuit: { cost: 32, seconds: 1 },
  "Wiki-Vote": { cost: 3040, seconds: 10 },
  "p2p-Gnutella31": { cost: 2269, seconds: 10 },
};

export const paper: Suite = {
  description: "Default effort with `--simple`, against the paper's costs and three peers.",
  rows: () =>
    graphRows(TARGETS, (bench, path, target) => {
      const { result, seconds, problem } = bench.solve(path, ["--simple"]);
      return {
        cost: atMost(result.cost, target.cost),
        seconds: atMost(seconds, target.seconds),
        bound: result.lowerBound,
        ...peerFigures(runPeers(bench, problem)),
      };
    }),
};
