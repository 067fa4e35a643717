import { knownRows } from "../graphs.js";
import { atMost, type Suite } from "../suite.js";

const MOST_PERCENT: Record<string, number> = { lolib: 0, xlolib: 0.1, xlolib2: 0.25 };

export const lolib: Suite = {
  description: "`--time-limit 30` on dense weighted matrices, against the records of LOLIB, xLOLIB and xLOLIB2.",
  rows: () =>
    knownRows(
      ({ file }) => /^x?lolib2?\//.test(file),
      30,
      ({ result, seconds }, { file, cost }) => ({
        cost: result.cost,
        record: cost,
        "% above": atMost((100 * (result.cost - cost)) / cost, MOST_PERCENT[file.split("/")[0]]),
        bound: result.lowerBound,
        seconds,
      }),
    ),
};
