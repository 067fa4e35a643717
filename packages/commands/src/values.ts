// From text, as typed after a flag or written in a job file, to an option's value.
import { InputError } from "@feedarc/graph-core";
import { describeRange, fitsRange } from "@feedarc/graph-core/internal-options";
import type { CommandOption } from "./definition.js";

/** Number() would also take "", "0x10" and "Infinity". */
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export const takesNumbers = ({ type, parse }: CommandOption): boolean =>
  !parse && (type === "whole" || type === "number");

function parseNumber(option: CommandOption, text: string): number {
  const range = { ...option, ...option.flagRange };
  const value = DECIMAL.test(text.trim()) ? Number(text) : Number.NaN;
  if (fitsRange(value, range)) return value;
  throw new InputError(`Give ${describeRange(range)}.`);
}

/** A list has commas between its items, as in `--beta 1,2.5,4`. */
export function parseValue(option: CommandOption, text: string): unknown {
  const { parse, list, choices } = option;
  if (parse) return parse(text);
  const parseItem = (item: string): unknown => {
    if (choices && !choices.includes(item)) throw new InputError(`Allowed choices are ${choices.join(", ")}.`);
    return takesNumbers(option) ? parseNumber(option, item) : item;
  };
  return list ? text.split(",").map(parseItem) : parseItem(text);
}
