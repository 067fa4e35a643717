import { graphRows } from "../graphs.js";
import { atMost, between, type Suite } from "../suite.js";

/** The paper's Table 1. The large networks have no target. */
const PUBLISHED = {
  "food web": { mean: 601, spread: 9, judged: true },
  neural: { mean: 405, spread: 10, judged: true },
  circuit: { mean: 24.9, spread: 3.9, judged: true },
  "Wiki-Vote": { mean: 32_185, spread: 74, judged: false },
  "p2p-Gnutella31": { mean: 13_820, spread: 67, judged: false },
};

export const scarcity: Suite = {
  description:
    "`feedarc scarcity --simple`, 96 replicas. A mean agrees if it is within the paper's standard deviation.",
  rows: () =>
    graphRows(PUBLISHED, (bench, path, { mean, spread, judged }) => {
      const { stdout, seconds } = bench.feedarc([
        "scarcity",
        path,
        "--simple",
        "--json",
        "--replicas",
        bench.smoke ? "3" : "96",
      ]);
      const found = JSON.parse(stdout);
      return {
        cost: found.cost,
        "random mean": judged ? between(found.randomMean, mean - spread, mean + spread) : found.randomMean,
        "standard deviation": found.randomStd,
        paper: `${mean} ± ${spread}`,
        R: found.scarcity ?? "no spread",
        seconds: judged ? atMost(seconds, 60) : seconds,
      };
    }),
};
