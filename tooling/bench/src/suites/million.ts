import { atMost, below, type Row, type Suite } from "../suite.js";

const row: Row = {
  name: "er-1000000-5",
  run(bench) {
    const solve = (nodes: number) =>
      bench.solve(bench.generated("er", nodes, 5), ["--effort", "fast"], { memory: true });
    const tenth = solve(100_000).seconds;
    const { result, seconds, gigabytes } = solve(1_000_000);
    return {
      fraction: below(result.cost / result.graph.arcs, 0.16),
      GB: atMost(gigabytes, 1.5),
      seconds,
      "seconds for a tenth": tenth,
      ratio: atMost(seconds / tenth, 20),
    };
  },
};

export const million: Suite = {
  description: "`--effort fast` on a random graph of 1,000,000 nodes and 5,000,000 arcs, and on one a tenth the size.",
  rows: () => [row],
};
