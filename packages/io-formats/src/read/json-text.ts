import type { Report } from "../input/report.js";
import { LIMITS } from "../limits.js";

export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Strings are matched only so that what they hold is passed over. */
const TOKENS = /"[^"\\]*(?:\\.[^"\\]*)*"?|[[\]{}]|-?(?:\d[\d.eE+-]{15,}|Infinity)|NaN/g;

/** Parses JSON, keeping long integers and Python's NaN and Infinity as text: rounding could merge two ids. */
export function parseJson(text: string, report: Report): unknown {
  let depth = 0;
  let exact = "";
  let copied = 0;
  for (const { 0: token, index } of text.matchAll(TOKENS)) {
    if (token === "]" || token === "}") depth--;
    else if (token === "[" || token === "{") {
      if (++depth > LIMITS.nesting) throw report.error(`the JSON is nested more than ${LIMITS.nesting} deep.`);
    } else if (/^-?(\d+|Infinity|NaN)$/.test(token)) {
      exact += `${text.slice(copied, index)}"${token}"`;
      copied = index + token.length;
    }
  }
  exact += text.slice(copied);
  try {
    return JSON.parse(exact);
  } catch (error) {
    if (depth > 0 || text.trim() === "") throw report.cutShort("the JSON is never closed");
    const { message } = error as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position ? exact.slice(0, Number(position)).split("\n").length : 0;
    const cause = message.replace(/ (in JSON )?at position.*/s, "").replace(/\s+/g, " ");
    throw report.error(`the JSON is malformed (${cause}). Correct it, or export it again.`, line);
  }
}
