import { join } from "node:path";
import { repositoryRoot } from "@feedarc/config/testing";
import { timeProcess } from "../process.js";
import { atMost, type Row, type Suite } from "../suite.js";

const median = (values: number[]): number => values.toSorted((one, other) => one - other)[values.length >> 1];

const startupRow = (name: string, args: string[]): Row => ({
  name,
  run(bench) {
    // In turns, so that a busy moment slows both.
    const pairs = Array.from({ length: bench.repeats(21) }, () => [
      timeProcess(process.execPath, ["-e", "0"]),
      bench.feedarc(args),
    ]);
    const [node, ours] = [0, 1].map((side) => median(pairs.map((pair) => 1000 * pair[side].seconds)));
    return { ms: ours, "node -e 0, ms": node, ratio: atMost(ours / node, 3) };
  },
});

export const startup: Suite = {
  description: "Start-up against `node -e 0`, as medians of 21 runs.",
  rows: () => [
    startupRow("--help", ["--help"]),
    startupRow("solve shop-modules.csv", ["solve", join(repositoryRoot, "examples/shop-modules.csv")]),
  ],
};
