import { formatNumber } from "@feedarc/commands";

export const number = (value: number): string => formatNumber(value, 6);

/** Three digits: 12.3M. */
export function roughly(value: number): string {
  const thousands = clamp(Math.floor(Math.log10(value) / 3), 0, 4);
  return formatNumber(Number((value / 1000 ** thousands).toPrecision(3))) + " kMGT"[thousands].trim();
}

/** Three digits, at any size. */
export const brief = (value: number): string => (value >= 1000 ? roughly(value) : formatNumber(value, 3));

export const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));
