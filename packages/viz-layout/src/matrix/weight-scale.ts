// The scale of a matrix's colour bar. The page uses it too.

export interface WeightScale {
  /** From 0 for the lightest shade to 1 for the darkest. */
  share(weight: number): number;
  ticks: { share: number; label: string }[];
}

/** The share of a colour bar's length that a character of a tick's label takes. */
const CHARACTER_SHARE = 0.038;

/** A logarithmic scale between the least positive weight and the greatest. */
export function weightScale(least: number, most: number): WeightScale {
  const label = (weight: number): string =>
    weight >= 1e-3 && weight < 1e6
      ? weight.toLocaleString("en-US", { maximumSignificantDigits: Number.isInteger(weight) ? 6 : 3 })
      : weight.toExponential(1).replace(".0", "").replace("+", "");
  if (!(most > least))
    return { share: (weight) => (weight > 0 ? 0.6 : 0), ticks: [{ share: 0.6, label: label(most) }] };
  const decades = Math.log10(most) - Math.log10(least);
  // A narrow range leaves out the ends of the ramp, which would make small differences look large.
  const span = Math.min(1, 0.35 + 0.45 * decades);
  const start = 0.7 * (1 - span);
  const share = (weight: number): number =>
    weight > 0 ? start + (span * (Math.log10(Math.max(least, weight)) - Math.log10(least))) / decades : 0;
  const areApart = (lower: number, higher: number): boolean => {
    const needed = CHARACTER_SHARE * (1 + (label(lower).length + label(higher).length) / 2);
    return share(higher) - share(lower) > Math.max(0.14, needed) * span;
  };
  const weights = [least];
  for (let power = Math.floor(Math.log10(least)); power <= Math.log10(most); power++) {
    for (const digit of decades < 1.5 ? [1, 2, 5] : decades < 3 ? [1, 3] : [1]) {
      const weight = Number(`${digit}e${power}`);
      if (areApart(weights[weights.length - 1], weight) && areApart(weight, most)) weights.push(weight);
    }
  }
  return { share, ticks: [...weights, most].map((weight) => ({ share: share(weight), label: label(weight) })) };
}
