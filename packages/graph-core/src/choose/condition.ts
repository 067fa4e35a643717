// The text of a condition: `name=a,b`, `name!=a,b`, or `name` with <, <=, > or >= and a number or an ISO date.
import type { AttributeValue } from "../attributes.js";
import { InputError } from "../errors.js";
import { shown } from "../text.js";

export interface Condition {
  readonly text: string;
  readonly name: string;
  readonly operator: "=" | "!=" | "<" | "<=" | ">" | ">=";
  /** The values to equal, or the one limit. An empty text stands for no value. */
  readonly values: readonly string[];
}

const PARTS = /^\s*("[^"]*"|[^=<>]*?)\s*(!=|<=|>=|==?|<|>)\s*(.*?)\s*$/s;
const LIST_ITEM = /,\s*("[^"]*"|'[^']*'|[^,]*?)\s*(?=,|$)/g;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const MONTH_AND_DAY = /(0[1-9]|1[0-2])(-(0[1-9]|[12]\d|3[01]))?/;
const TIME = /[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?/;
const ISO_DATE = new RegExp(`^(\\d{4}-${MONTH_AND_DAY.source})(?:${TIME.source})?$`);

const unquoted = (text: string): string => (/^(["']).*\1$/s.test(text) ? text.slice(1, -1) : text);

export function parseCondition(text: string): Condition {
  const [, name, sign, rest] = PARTS.exec(text) ?? [];
  if (!name || /^[<>=]/.test(rest)) {
    throw new InputError(
      `${shown(String(text))} is not a condition. Write name=a,b or name!=a,b, or compare with <, <=, > or >=. ` +
        "In a shell, put it in quotes: 'year>=2020'.",
    );
  }
  const operator = (sign === "==" ? "=" : sign) as Condition["operator"];
  const isEquality = operator === "=" || operator === "!=";
  const values = isEquality ? Array.from(`,${rest}`.matchAll(LIST_ITEM), (item) => item[1]) : [rest];
  const condition = { text, name: unquoted(name), operator, values: values.map(unquoted) };
  const [limit] = condition.values;
  if (!isEquality && !DECIMAL.test(limit) && !ISO_DATE.test(limit)) {
    throw new InputError(`In ${shown(text)}, ${operator} needs a number, or a date such as 2024-01-31.`);
  }
  return condition;
}

/** One text for the spellings of one value: 2020 and 2020.0, or true and TRUE. The code 007 and the version 1.10 stay. */
export function canonical(value: AttributeValue): string {
  const text = String(value).trim();
  if (/^(true|false)$/i.test(text)) return text.toLowerCase();
  return text.replace(/^(-?\d+)\.0+$/, "$1");
}

/** A time without a zone counts as UTC, so that an answer does not depend on the machine. */
function instantOf(date: RegExpExecArray): number {
  const [day, time = "00:00", zone = "Z"] = [date[1].length < 10 ? `${date[1]}-01` : date[1], date[5], date[6]];
  const offset = /^[+-]/.test(zone) ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : "00"}` : "Z";
  return Date.parse(`${day}T${time}${offset}`);
}

/**
 * Returns a function that is negative for a value below the limit, 0 at it, positive above it, and NaN for a value of
 * another kind. A date is compared as finely as the limit is written: all of 31 January is at 2024-01-31, and at 2024.
 */
export function comparisonWith(limit: string): (value: AttributeValue) => number {
  const limitDate = ISO_DATE.exec(limit);
  const limitNumber = limitDate ? Number.NaN : Number(limit);
  const takesDates = limitDate !== null || /^\d{4}$/.test(limit);
  return (value) => {
    if (typeof value === "number") return value - limitNumber;
    const text = String(value).trim();
    if (DECIMAL.test(text)) return Number(text) - limitNumber;
    const date = takesDates ? ISO_DATE.exec(text) : null;
    if (!date) return Number.NaN;
    if (limitDate?.[5] !== undefined) return instantOf(date) - instantOf(limitDate);
    const start = `${date[1]}-01`.slice(0, limit.length);
    return start < limit ? -1 : +(start > limit);
  };
}
