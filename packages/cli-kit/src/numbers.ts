// Parsers for the values of flags. Unlike Number() and parseInt(), they refuse "", "0x10", "10s" and "Infinity".
import { describeRange, fitsRange, type NumberRange, type OptionDeclaration } from "@feedarc/graph-core/internal";
import { InvalidArgumentError } from "commander";

export type { NumberRange };

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export const numberParser =
  (declaration: OptionDeclaration) =>
  (text: string): number => {
    const value = DECIMAL.test(text.trim()) ? Number(text) : Number.NaN;
    if (fitsRange(value, declaration)) return value;
    throw new InvalidArgumentError(`Give ${describeRange(declaration)}.`);
  };

export const wholeNumber = (range: NumberRange = {}) => numberParser({ type: "whole", ...range });
export const realNumber = (range: NumberRange = {}) => numberParser({ type: "number", ...range });

/** A list with commas between its items, such as `--beta 1,2.5,4`. */
export function listOf<T>(parse: (text: string) => T): (text: string) => T[] {
  return (text) => text.split(",").map((item) => parse(item));
}

/** For a flag that may be given several times. */
export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];
