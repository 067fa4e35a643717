import { describeGap, formatNumber } from "@feedarc/cli-kit";

export const number = (value: number): string => formatNumber(value, 6);

/** Three digits: 12.3M. */
export function roughly(value: number): string {
  const thousands = clamp(Math.floor(Math.log10(value) / 3), 0, 4);
  return formatNumber(Number((value / 1000 ** thousands).toPrecision(3))) + " kMGT"[thousands].trim();
}

export const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

/** A bound below half the cost says little, and its percentage would only alarm. */
export const gapInWords = (answer: Parameters<typeof describeGap>[0]): string =>
  answer.cost > 2 * answer.lowerBound && !answer.optimal ? "no close bound yet" : describeGap(answer);
