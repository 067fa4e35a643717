import { knownRows } from "../graphs.js";
import { atMost, type Row, type Suite, yesOrNo } from "../suite.js";

const HARD = /de_Bruijn_n_(100_d_3|110_d_[46]|120_d_6)|Itoh_n_(110_d_7|120_d_4)|renyi_n_(75_|100_c_7)/;

const rowsOf = (wanted: (file: string) => boolean, limit: number): Row[] =>
  knownRows(
    ({ file, isOptimum }) => isOptimum && wanted(file),
    limit,
    ({ result, seconds }, known) => ({
      cost: atMost(result.cost, known.cost),
      bound: result.lowerBound,
      proved: yesOrNo(result.optimal),
      seconds,
    }),
  );

export const optima: Suite = {
  description: "`--time-limit 10` reaches every other known optimum.",
  rows: () => rowsOf((file) => !/^(iscas|crossings)\/|egfr/.test(file), 10),
};

export const hardProofs: Suite = {
  description: "`--time-limit 60` on the nine known optima that are hardest to prove. The aim is five proofs.",
  rows: () => rowsOf((file) => HARD.test(file), 60),
};
