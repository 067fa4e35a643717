import { FAST } from "../bench.js";
import { graphRows } from "../graphs.js";
import { medianOf } from "../process.js";
import { runRasstar } from "../rasstar.js";
import { atMost, type Suite } from "../suite.js";

/** The costs to stay within 2% of. */
const COSTS = {
  "Wiki-Vote": 6075,
  "p2p-Gnutella31": 2451,
  enron: 28_085,
  wordassociation: 9690,
  ibm01: 1591,
  "er-10000-5": 7422,
};
const REPEATS = 15;

export const fast: Suite = {
  description:
    "`--effort fast` on the whole graph beside RASstar, each writing its answer, as medians of 15 runs in turn.",
  rows() {
    const ratios: number[] = [];
    const rows = graphRows(COSTS, (bench, path, cost) => {
      const { result, problem } = bench.solve(path, FAST);
      // In turns, so that a slow spell of the machine hits both.
      const turns = Array.from({ length: bench.repeats(REPEATS) }, () => ({
        own: bench.feedarc(["solve", path, ...FAST, "--json"]),
        peer: runRasstar(bench, problem),
      }));
      const { seconds } = medianOf(turns.map(({ own }) => own));
      const peerRuns = turns.flatMap(({ peer }) => (typeof peer === "string" ? [] : peer));
      const peer = peerRuns.length > 0 ? medianOf(peerRuns) : turns[0].peer;
      const own = { cost: atMost(result.cost, 1.02 * cost), bound: result.lowerBound, seconds };
      if (typeof peer === "string") return { ...own, RASstar: peer };
      ratios.push(seconds / peer.seconds);
      return { ...own, RASstar: peer.cost, "RASstar s": peer.seconds, ratio: atMost(seconds / peer.seconds, 2) };
    });
    const mean = (): number => ratios.reduce((product, ratio) => product * ratio ** (1 / ratios.length), 1);
    return [...rows, { name: "geometric mean", run: () => ({ ratio: ratios.length > 0 ? atMost(mean(), 1.5) : "" }) }];
  },
};
