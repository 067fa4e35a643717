import type { Report } from "../../input/report.js";
import { LIMITS } from "../../limits.js";

/** Strings are matched only so that what they hold is passed over. */
const TOKENS = /"[^"\\]*(?:\\.[^"\\]*)*"?|[[\]{}]|-?(?:\d[\d.eE+-]{15,}|Infinity)|NaN/g;

/**
 * Parses JSON, keeping long integers and Python's NaN and Infinity as text: rounding could merge two ids.
 * Several values in a row, as in JSON Lines, become one list.
 */
export function parseJson(text: string, report: Report): unknown {
  let depth = 0;
  let values = 0;
  let exact = "";
  const outerKeys = new Set<string>();
  const repeatedKeys: string[] = [];
  let copied = 0;
  const replace = (index: number, token: string, replacement: string) => {
    exact += text.slice(copied, index) + replacement;
    copied = index + token.length;
  };
  for (const { 0: token, index } of text.matchAll(TOKENS)) {
    if (token === "]" || token === "}") depth--;
    else if (token === "[" || token === "{") {
      if (depth === 0 && values++ > 0) replace(index, token, `,${token}`);
      if (++depth > LIMITS.nesting) throw report.error(`the JSON is nested more than ${LIMITS.nesting} deep.`);
    } else if (token[0] === '"') {
      const isOuterKey =
        depth === 1 && values === 1 && /^\s*:/.test(text.slice(index + token.length, index + token.length + 8));
      if (isOuterKey && outerKeys.size === outerKeys.add(token).size) repeatedKeys.push(token);
    } else if (/^-?(\d+|Infinity|NaN)$/.test(token)) replace(index, token, `"${token}"`);
  }
  exact += text.slice(copied);
  report.unread(
    "repeated-keys",
    "value(s) hidden by a later one with the same key. Join them",
    repeatedKeys,
    repeatedKeys.length,
  );
  if (values > 1) exact = `[${exact}]`;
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
