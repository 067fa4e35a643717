import { knownRows } from "../graphs.js";
import { atMost, type Suite, yesOrNo } from "../suite.js";

export const optima: Suite = {
  description: "`--time-limit 10` reaches every other known optimum.",
  rows: () =>
    knownRows(
      ({ file, isOptimum }) => isOptimum && !/^iscas\/|egfr/.test(file),
      10,
      ({ result, seconds }, known) => ({
        cost: atMost(result.cost, known.cost),
        bound: result.lowerBound,
        proved: yesOrNo(result.optimal),
        seconds,
      }),
    ),
};
