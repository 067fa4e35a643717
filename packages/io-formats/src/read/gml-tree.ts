// GML: nested lists of keys and values.
import type { AttributeValue } from "@feedarc/graph-core";
import type { Report } from "../input/report.js";
import type { Layout } from "../layout.js";
import { LIMITS } from "../limits.js";
import { shown } from "../printable.js";
import { decodeEntities } from "./entities.js";

/** A value is a list, or a token as it was written. */
export type GmlEntry = readonly [key: string, value: string | GmlEntry[], line?: number];

export interface GmlLayout extends Layout<GmlEntry[]> {
  /** What stands before the graph, such as its `Creator`. */
  preamble: GmlEntry[];
  /** The graph's entries other than nodes and edges. */
  own: GmlEntry[];
  nodes: Map<string, GmlEntry[]>;
}

export const tokenAt = (entries: readonly GmlEntry[], key: string): string | undefined =>
  entries.find((entry): entry is [string, string] => entry[0] === key && typeof entry[1] === "string")?.[1];

const textOf = (token: string): string => (token[0] === '"' ? decodeEntities(token.slice(1, -1)) : token);

export function textAt(entries: readonly GmlEntry[], key: string): string | undefined {
  const token = tokenAt(entries, key);
  return token && textOf(token);
}

/** An integer that a number would round stays text. */
export function valueOfToken(token: string): AttributeValue {
  const number = Number(token);
  return (/^[+-]?\d+$/.test(token) ? Number.isSafeInteger(number) : Number.isFinite(number)) ? number : textOf(token);
}

function* tokensOf(text: string, report: Report): Generator<string> {
  report.line = 1;
  for (const [token] of text.matchAll(/\n|#.*|"[^"]*"?|[[\]]|[^\s[\]"]+/g)) {
    if (token === "\n") report.line++;
    else if (token[0] === '"') {
      if (token.length < 2 || !token.endsWith('"')) throw report.cutShort("a quote opens here and never closes");
      yield token;
      if (token.includes("\n")) report.line += token.split("\n").length - 1;
    } else if (token[0] !== "#") yield token;
  }
}

export function parseGml(text: string, report: Report): GmlEntry[] {
  const open: GmlEntry[][] = [[]];
  let key: string | undefined;
  for (const token of tokensOf(text, report)) {
    if (key === undefined) {
      if (token === "]" && open.length > 1) open.pop();
      else if (/^[\p{L}_]/u.test(token)) key = token.toLowerCase() === "graph" ? "graph" : token;
      else throw report.error(`expected a GML key, but found ${shown(token)}. Check the quotes and brackets.`);
      continue;
    }
    if (token === "]") throw report.error(`the key ${shown(key)} has no value.`);
    if (token === "[") {
      if (open.length > LIMITS.nesting) throw report.error(`lists are nested more than ${LIMITS.nesting} deep.`);
      const list: GmlEntry[] = [];
      open[open.length - 1].push([key, list, report.line]);
      open.push(list);
    } else open[open.length - 1].push([key, token]);
    key = undefined;
  }
  if (open.length > 1 || key !== undefined) throw report.cutShort("a [ is never closed");
  report.line = 0;
  return open[0];
}
