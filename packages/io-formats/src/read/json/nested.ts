// Looks through JSON for graphs and lists of arcs, wherever they are.
import { conventionOf } from "./end-keys.js";
import { isObject, type JsonObject } from "./values.js";

export const LINK_KEYS = ["links", "edges", "arcs"];

/** Graphs stand near the top, and of a long list only the first items are looked into. */
const DEEPEST = 6;
const WIDEST = 200;

export interface Nested<Found> {
  /** As in `series[0].links`. */
  path: string;
  found: Found;
}

/** What `find` makes of the values below `json`. It does not look inside one that it has found. */
export function findNested<Found>(
  json: unknown,
  find: (value: object, path: string) => Found | undefined,
  path = "",
  depth = 1,
): Nested<Found>[] {
  const keys = Array.isArray(json) ? json.slice(0, WIDEST).keys() : Object.keys(json ?? {}).slice(0, WIDEST);
  return Array.from<string | number>(keys).flatMap((key) => {
    const value = (json as JsonObject)[key];
    if (typeof value !== "object" || value === null) return [];
    const inner = typeof key === "number" ? `${path}[${key}]` : path ? `${path}.${key}` : key;
    const found = find(value, inner);
    if (found !== undefined) return [{ path: inner, found }];
    return depth < DEEPEST ? findNested(value, find, inner, depth + 1) : [];
  });
}

/** Whether the value lists records with a usual pair of ends, or with several of each. */
export const listsArcs = (value: unknown): value is JsonObject[] =>
  Array.isArray(value) &&
  isObject(value[0]) &&
  [value[0], value[0].data].some((record) => isObject(record) && (conventionOf(record) || "targets" in record));
