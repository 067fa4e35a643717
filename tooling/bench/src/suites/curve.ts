import { lineChart } from "@feedarc/viz-layout";
import { graphRows } from "../graphs.js";
import { peerFigures, runPeers } from "../peers.js";
import type { Suite } from "../suite.js";

const TIME_LIMITS = [0.3, 1, 3, 10];

export const curve: Suite = {
  description: "Cost against time on the whole graph, for feedarc and three peers, with a plot for each graph.",
  rows: () =>
    graphRows(
      { "Wiki-Vote": null, "p2p-Gnutella31": null, enron: null, "er-10000-5": null },
      (bench, path, _, name) => {
        const settings = [["--effort", "fast"], ...TIME_LIMITS.map((limit) => bench.timeLimit(limit))];
        const runs = settings.map((flags) => bench.solve(path, flags));
        const peers = runPeers(bench, runs[0].problem);
        const points = runs
          .map((run) => ({ x: run.seconds, y: run.result.cost }))
          .sort((one, other) => one.x - other.x);
        const peerSeries = Object.entries(peers).flatMap(([peer, outcome]) =>
          typeof outcome === "string"
            ? []
            : { name: peer, style: "points" as const, points: [{ x: outcome.seconds, y: outcome.cost }] },
        );
        const plot = lineChart({
          title: name,
          x: { label: "seconds, whole process", log: true },
          y: { label: "feedback arcs", log: true },
          series: [{ name: "feedarc", points }, ...peerSeries],
        });
        return {
          ...Object.fromEntries(runs.map((run, i) => [i === 0 ? "fast" : `${TIME_LIMITS[i - 1]} s`, run.result.cost])),
          ...peerFigures(peers),
          plot: bench.savePlot(`cost-against-time-${name}.svg`, plot),
        };
      },
    ),
};
