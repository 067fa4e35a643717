import { graphRows } from "../graphs.js";
import { atLeast, type Suite } from "../suite.js";

export const bounds: Suite = {
  description: "Lower bounds after `--time-limit 60` on the whole graph.",
  rows: () =>
    graphRows({ "Wiki-Vote": 5550, wordassociation: 9400 }, (bench, path, target) => {
      const { result, seconds } = bench.solve(path, bench.timeLimit(60));
      return { bound: atLeast(result.lowerBound, target), by: result.boundKind, cost: result.cost, seconds };
    }),
};
