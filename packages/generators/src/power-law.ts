// Power laws on whole numbers, as weights indexed by degree.

/** Weights `degree ** -gamma` from `least` to `most`, scaled so that steep laws do not underflow. */
export function powerLaw(gamma: number, least: number, most: number): Float64Array {
  return new Float64Array(most + 1).map((_, degree) => (degree < least ? 0 : (degree / least) ** -gamma));
}

export function meanOf(law: Float64Array): number {
  return law.reduce((sum, weight, degree) => sum + weight * degree, 0) / law.reduce((sum, weight) => sum + weight, 0);
}

/** The law whose lower end gives this mean, at most `most`. Only the lowest degree is off the power law. */
export function powerLawOfMean(gamma: number, mean: number, most: number): Float64Array {
  let [below, least] = [0, most];
  while (least - below > 1) {
    const middle = (below + least) >> 1;
    if (meanOf(powerLaw(gamma, middle, most)) > mean) least = middle;
    else below = middle;
  }
  if (mean <= below || mean >= most) return new Float64Array(mean + 1).fill(1, mean);
  const law = powerLaw(gamma, least, most);
  law[below] = law.reduce((excess, weight, degree) => excess + weight * (degree - mean), 0) / (mean - below);
  return law;
}
