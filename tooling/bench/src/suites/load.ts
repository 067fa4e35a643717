import { atLeast, atMost, type Row, type Suite } from "../suite.js";

const row: Row = {
  name: "10,000,000 arcs",
  run(bench) {
    const info = (nodes: number) =>
      bench.feedarc(["info", bench.generated("er", nodes, 5), "--json"], { memory: true });
    const tenth = info(200_000).seconds;
    const { stdout, seconds, gigabytes } = info(2_000_000);
    return {
      arcs: atLeast(JSON.parse(stdout).arcs, 10_000_000),
      GB: atMost(gigabytes, 1),
      seconds,
      "seconds for a tenth": tenth,
      ratio: atMost(seconds / tenth, 20),
    };
  },
};

export const load: Suite = {
  description: "`feedarc info` on a large edge list. Linear time is a ratio of 10; the target allows for cache misses.",
  rows: () => [row],
};
