// Conditions applied to the rows of any table: a graph's arcs, or a table of results.
import type { AttributeValue } from "../attributes.js";
import { InputError } from "../errors.js";
import { counted, shown, shownList } from "../text.js";
import { type Condition, canonical, comparisonWith, parseCondition } from "./condition.js";

export interface Column {
  readonly name: string;
  valueAt(row: number): AttributeValue | undefined;
}

export interface Rows {
  readonly count: number;
  readonly columns: readonly Column[];
  /** What messages call a row, such as "arc". */
  readonly noun: string;
  /** The rows are a caller's objects, which have only the fields that they need. So a name that none has is no error. */
  readonly haveOptionalFields?: boolean;
}

/** Hears of a condition that may not say what was meant. */
type OnMismatch = (text: string, code: "unknown-value" | "incomparable-values" | "unmatched-condition") => void;

/** A column with more distinct values than this is judged cell by cell, which trades time for memory. */
const REMEMBERED_VALUES = 4096;

/** The first item of that name, or else of that name in another case. */
export function findNamed<Item extends { readonly name: string }>(
  items: readonly Item[],
  name: string,
): Item | undefined {
  const lowerCase = name.toLowerCase();
  return items.find((item) => item.name === name) ?? items.find((item) => item.name.toLowerCase() === lowerCase);
}

/** A list is stored as its JSON, and equals each of its items. */
function itemsOf(value: AttributeValue): string[] {
  const whole = canonical(value);
  if (!whole.startsWith("[")) return [whole];
  try {
    return [whole, ...(JSON.parse(whole) as AttributeValue[]).map(canonical)];
  } catch {
    return [whole];
  }
}

function matchEqual(
  { text, operator, values }: Condition,
  column: Column,
  rows: Rows,
  onMismatch: OnMismatch,
): Uint8Array {
  const wanted = new Set(values.map(canonical));
  const unseen = new Set(wanted);
  const verdicts = new Map<AttributeValue, boolean>();
  const matches = new Uint8Array(rows.count);
  for (let row = 0; row < rows.count; row++) {
    const value = column.valueAt(row) ?? "";
    let isEqual = verdicts.get(value);
    if (isEqual === undefined) {
      const hits = itemsOf(value).filter((item) => wanted.has(item));
      for (const hit of hits) unseen.delete(hit);
      isEqual = hits.length > 0;
      if (verdicts.size < REMEMBERED_VALUES) verdicts.set(value, isEqual);
    }
    matches[row] = +(isEqual === (operator === "="));
  }
  if (unseen.size > 0) {
    const present = shownList(Array.from(verdicts.keys(), String).slice(0, 10));
    onMismatch(
      `in ${shown(text)}, no ${rows.noun} has the value ${shownList([...unseen])}. ` +
        `The values of ${shown(column.name)} ${verdicts.size > 10 ? "include" : "are"} ${present}.`,
      "unknown-value",
    );
  }
  return matches;
}

function matchLimit(
  { text, operator, values }: Condition,
  column: Column,
  rows: Rows,
  onMismatch: OnMismatch,
): Uint8Array {
  const compare = comparisonWith(values[0]);
  const direction = operator.startsWith("<") ? -1 : 1;
  const takesEqual = operator.endsWith("=");
  const matches = new Uint8Array(rows.count);
  let incomparable = 0;
  let example = "";
  for (let row = 0; row < rows.count; row++) {
    const value = column.valueAt(row) ?? "";
    const difference = direction * compare(value);
    matches[row] = +(difference > 0 || (takesEqual && difference === 0));
    if (!Number.isNaN(difference)) continue;
    incomparable++;
    example ||= String(value);
  }
  const kind = Number.isNaN(Number(values[0])) ? "ISO date" : "number";
  const instead = example === "" ? "" : `, but text such as ${shown(example)}`;
  if (incomparable === rows.count) {
    throw new InputError(`In ${shown(text)}, ${shown(column.name)} holds no ${kind}${instead}. Use = or != for text.`);
  }
  if (incomparable > 0) {
    onMismatch(
      `${shown(text)} is false for ${counted(incomparable, rows.noun)} with no ${kind} there${instead}.`,
      "incomparable-values",
    );
  }
  if (!matches.includes(1)) onMismatch(`no ${rows.noun} matches ${shown(text)}.`, "unmatched-condition");
  return matches;
}

/** 1 for each row that meets all the conditions, or any of them. Throws if a condition names no column. */
export function matchRows(
  conditions: string | readonly string[],
  needs: "all" | "any",
  rows: Rows,
  onMismatch: OnMismatch,
): Uint8Array {
  const parsed = [conditions].flat().map(parseCondition);
  const result = new Uint8Array(rows.count).fill(+(needs === "all"));
  for (const condition of rows.count > 0 ? parsed : []) {
    const column = findNamed(rows.columns, condition.name);
    if (!column) {
      const names = shownList([...new Set(rows.columns.map(({ name }) => name))], 40);
      const fault = `${shown(condition.text)}, no ${rows.noun} has anything named ${shown(condition.name)}. The names are ${names}.`;
      if (!rows.haveOptionalFields) throw new InputError(`In ${fault}`);
      onMismatch(`in ${fault}`, "unmatched-condition");
    }
    const match = condition.operator === "=" || condition.operator === "!=" ? matchEqual : matchLimit;
    const matches = column
      ? match(condition, column, rows, onMismatch)
      : result.map(() => +(condition.operator === "!="));
    for (let row = 0; row < rows.count; row++) {
      result[row] = needs === "all" ? result[row] & matches[row] : result[row] | matches[row];
    }
  }
  return result;
}
