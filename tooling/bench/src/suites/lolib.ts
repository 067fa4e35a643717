import { knownRows } from "../graphs.js";
import { atMost, type Suite } from "../suite.js";

export const lolib: Suite = {
  description: "`--time-limit 30` on dense weighted matrices, against the listed costs of LOLIB and XLOLIB.",
  rows: () =>
    knownRows(
      ({ file }) => /^x?lolib\//.test(file),
      30,
      ({ result, seconds }, { file, cost }) => ({
        cost: result.cost,
        listed: cost,
        "% above": atMost((100 * (result.cost - cost)) / cost, file.startsWith("x") ? 0.5 : 0.05),
        bound: result.lowerBound,
        seconds,
      }),
    ),
};
