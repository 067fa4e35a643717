import { graphRows } from "../graphs.js";
import { atMost, required, type Suite } from "../suite.js";

export const proofs: Suite = {
  description: "Default effort with `--simple` proves the paper's three small networks optimal.",
  rows: () =>
    graphRows({ "food web": 6, neural: 70, circuit: 32 }, (bench, path, optimum) => {
      const { result, seconds } = bench.solve(path, ["--simple"]);
      return {
        cost: atMost(result.cost, optimum),
        proved: required(result.optimal),
        by: result.boundKind,
        seconds: atMost(seconds, 2),
      };
    }),
};
