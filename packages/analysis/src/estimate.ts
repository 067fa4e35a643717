/** What either way to importance finds, indexed by arc and by node, with the facts of its run. */
export interface Estimate<Facts> {
  facts: Facts;
  probabilities: Float64Array;
  meanLevels: Float64Array;
  levelStds: Float64Array;
}
