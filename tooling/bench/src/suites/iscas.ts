import { knownRows } from "../graphs.js";
import { atMost, required, type Suite } from "../suite.js";

export const iscas: Suite = {
  description: "`--time-limit 30` proves every ISCAS circuit optimal, weighted and not.",
  rows: () =>
    knownRows(
      ({ file }) => file.startsWith("iscas/"),
      30,
      ({ result, seconds }, known) => ({
        cost: atMost(result.cost, known.cost),
        bound: result.lowerBound,
        proved: required(result.optimal),
        seconds,
      }),
    ),
};
