// Parsers for the values of flags. Unlike Number() and parseInt(), they refuse "", "0x10", "10s" and "Infinity".
import { InvalidArgumentError } from "commander";

export interface NumberRange {
  min?: number;
  max?: number;
  above?: number;
  below?: number;
}

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function numberParser(kind: string, isKind: (value: number) => boolean, range: NumberRange) {
  const { min = -Infinity, max = Infinity, above = -Infinity, below = Infinity } = range;
  const limits = Object.entries({ "at least": min, above, "at most": max, below })
    .filter(([, limit]) => Number.isFinite(limit))
    .map(([words, limit]) => `${words} ${limit}`);
  return (text: string): number => {
    const value = DECIMAL.test(text.trim()) ? Number(text) : Number.NaN;
    if (isKind(value) && value >= min && value <= max && value > above && value < below) return value;
    throw new InvalidArgumentError(`Give ${kind}${limits.length > 0 ? `, ${limits.join(" and ")}` : ""}.`);
  };
}

export const wholeNumber = (range: NumberRange = {}) => numberParser("a whole number", Number.isSafeInteger, range);
export const realNumber = (range: NumberRange = {}) => numberParser("a number", Number.isFinite, range);

/** A list with commas between its items, such as `--beta 1,2.5,4`. */
export function listOf<T>(parse: (text: string) => T): (text: string) => T[] {
  return (text) => text.split(",").map((item) => parse(item));
}

/** For a flag that may be given several times. */
export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];
