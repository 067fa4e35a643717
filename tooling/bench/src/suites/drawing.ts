import { statSync } from "node:fs";
import type { Bench } from "../bench.js";
import { graphRows } from "../graphs.js";
import { dotFile } from "../peers.js";
import type { Problem } from "../problem.js";
import { ProcessFailure, timeProcess } from "../process.js";
import { atMost, below, type Figures, type Row, type Suite } from "../suite.js";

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

const FORMATS = ["svg", "png", "html"];

/** Solves once, and then times a drawing of the stored result in each format. */
function storedRow(
  name: string,
  graph: (bench: Bench) => string,
  flags: string[],
  limits: { seconds?: number; megabytes?: number },
): Row {
  function run(bench: Bench): Figures {
    const [path, result] = [graph(bench), bench.scratch("stored.json")];
    // The graph of a smoke run has no weights.
    bench.feedarc(["solve", path, ...(bench.smoke ? [] : flags), "--effort", "fast", "-o", result]);
    const figures: Figures = {};
    for (const format of FORMATS) {
      const file = bench.scratch(`matrix.${format}`);
      const { seconds } = bench.feedarc(["draw", path, "--result", result, "--layout", "matrix", "-o", file]);
      const megabytes = statSync(file).size / 1e6;
      figures[`${format} s`] = limits.seconds ? atMost(seconds, limits.seconds) : seconds;
      figures[`${format} MB`] = limits.megabytes ? below(megabytes, limits.megabytes) : megabytes;
    }
    return figures;
  }
  return { name, run };
}

export const drawing: Suite = {
  description:
    "`feedarc draw` to SVG, search included, beside Graphviz `dot`. Self-loops do not count as upward. The last rows draw the matrix of a stored result.",
  rows: () => [
    ...graphRows<number | undefined>(SECONDS, (bench, path, limit) => {
      const { seconds } = bench.feedarc(["draw", path, "-o", bench.scratch("drawing.svg")]);
      const { result, problem } = bench.solve(path);
      return {
        "upward arcs": result.feedbackArcs.filter(({ source, target }) => source !== target).length,
        seconds: limit === undefined ? seconds : atMost(seconds, limit),
        ...dotFigures(bench, problem),
      };
    }),
    storedRow("larva", (bench) => bench.data("connectome/larva.tsv"), ["--weighted"], { megabytes: 5 }),
    storedRow("er-1000000-5", (bench) => bench.generated("er", 1_000_000, 5), [], { seconds: 10 }),
  ],
};
