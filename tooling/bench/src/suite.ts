import { formatNumber } from "@feedarc/commands";
import type { Bench } from "./bench.js";

/** A figure with its target. */
export interface Judged {
  value: number | string;
  target: string;
  met: boolean;
}

/** One line of a table, by column. */
export type Figures = Record<string, number | string | Judged>;

export interface Row {
  name: string;
  /** Throws if an answer is wrong. */
  run(bench: Bench): Figures | Promise<Figures>;
}

export interface Suite {
  description: string;
  rows(): Row[];
}

const judged = (value: number, sign: string, limit: number, met: boolean): Judged => ({
  value,
  target: `${sign} ${formatFigure(limit)}`,
  met,
});

export const atMost = (value: number, limit: number) => judged(value, "≤", limit, value <= limit);
export const atLeast = (value: number, limit: number) => judged(value, "≥", limit, value >= limit);
export const below = (value: number, limit: number) => judged(value, "<", limit, value < limit);
export const between = (value: number, low: number, high: number) =>
  judged(value, `${formatFigure(low)} to`, high, value >= low && value <= high);
export const yesOrNo = (fact: boolean): string => (fact ? "yes" : "no");
export const required = (fact: boolean): Judged => ({ value: yesOrNo(fact), target: "yes", met: fact });

export const formatFigure = (value: number): string => formatNumber(value, value < 1 ? 4 : 3);
