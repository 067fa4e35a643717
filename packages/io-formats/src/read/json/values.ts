import { shown } from "../../printable.js";

export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const isName = (value: unknown): value is string | number =>
  typeof value === "string" || typeof value === "number";

export const isScalar = (value: unknown): boolean => typeof value !== "object" || value === null;

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
export const objectOf = (value: unknown): JsonObject => (isObject(value) ? value : {});
export const objectsOf = (value: unknown): JsonObject[] => listOf(value).filter(isObject);

export const isObjectList = (value: unknown): value is JsonObject[] => Array.isArray(value) && value.every(isObject);

export const isObjectMap = (value: unknown): value is Record<string, JsonObject> =>
  isObject(value) && Object.values(value).every(isObject);

/** networkx writes a tuple as a list. After a simulation, d3 has put the nodes themselves in its links. */
export function idOf(value: unknown): string | undefined {
  if (isObject(value)) return idOf(value.id ?? value.key ?? value.v ?? value.name);
  if (value === undefined || value === null) return undefined;
  return Array.isArray(value) ? JSON.stringify(value) : String(value);
}

/** The fields that hold a plain value or a list of them, less those that are named. */
export const plainFields = (record: JsonObject, ...leftOut: string[]): [string, unknown][] =>
  Object.entries(record).filter(
    ([name, value]) =>
      !leftOut.includes(name) && (Array.isArray(value) ? value.length > 0 && value.every(isScalar) : isScalar(value)),
  );

/** Whether the name is that of a source file, as madge lists them. */
export const isSourceFile = (name: unknown): boolean =>
  typeof name === "string" && /\.([cm]?[jt]sx?|vue|svelte|astro|coffee|json|s?css|sass|less|styl)$/.test(name);

const KEYS_SHOWN = 12;

export function keyList(keys: string[]): string {
  const rest = keys.length > KEYS_SHOWN ? ` and ${keys.length - KEYS_SHOWN} more` : "";
  return keys.slice(0, KEYS_SHOWN).map(shown).join(", ") + rest;
}
