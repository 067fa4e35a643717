import { graphRows } from "../graphs.js";
import { peerFigures, runPeers } from "../peers.js";
import { atMost, below, type Suite } from "../suite.js";

const BEST_PUBLISHED = { "Wiki-Vote": 6628, "p2p-Gnutella31": 3426, enron: 29_296 };

export const fast: Suite = {
  description: "`--effort fast` on the whole graph: below the best published cost, in no more time than `acyclic`.",
  rows: () =>
    graphRows(BEST_PUBLISHED, (bench, path, published) => {
      const { result, seconds, problem } = bench.solve(path, ["--effort", "fast"], { repeats: 3 });
      const peers = runPeers(bench, problem);
      return {
        cost: below(result.cost, published),
        seconds: typeof peers.acyclic === "string" ? seconds : atMost(seconds, peers.acyclic.seconds),
        ...peerFigures(peers),
      };
    }),
};
