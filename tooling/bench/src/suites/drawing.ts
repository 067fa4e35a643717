import type { Bench } from "../bench.js";
import { graphRows } from "../graphs.js";
import { dotFile } from "../peers.js";
import type { Problem } from "../problem.js";
import { ProcessFailure, timeProcess } from "../process.js";
import { atMost, type Figures, type Suite } from "../suite.js";

function dotFigures(bench: Bench, problem: Problem): Figures {
  try {
    const { stdout, seconds } = timeProcess("dot", ["-Tplain", dotFile(bench, problem)], {
      timeout: bench.peerTimeout,
    });
    const heights = new Float64Array(problem.nodeCount);
    for (const [, node, height] of stdout.matchAll(/^node (\d+) \S+ (\S+)/gm)) heights[+node] = +height;
    const upward = problem.sources.filter((source, arc) => heights[source] < heights[problem.targets[arc]]);
    return { "dot upward arcs": upward.length, "dot s": seconds };
  } catch (error) {
    if (error instanceof ProcessFailure) return { "dot upward arcs": error.message };
    throw error;
  }
}

const SECONDS = { "food web": undefined, neural: undefined, "madge-semver": undefined, "Wiki-Vote": 15 };

export const drawing: Suite = {
  description: "`feedarc draw` to SVG, search included, beside Graphviz `dot`. Self-loops do not count as upward.",
  rows: () =>
    graphRows<number | undefined>(SECONDS, (bench, path, limit) => {
      const { seconds } = bench.feedarc(["draw", path, "-o", bench.scratch("drawing.svg")]);
      const { result, problem } = bench.solve(path);
      return {
        "upward arcs": result.feedbackArcs.filter(({ source, target }) => source !== target).length,
        seconds: limit === undefined ? seconds : atMost(seconds, limit),
        ...dotFigures(bench, problem),
      };
    }),
};
