import { InputError } from "../errors.js";
import type { Loose, NodeId } from "./types.js";

/** An arc named by its ends. */
export type ArcEnds =
  | readonly [source: NodeId, target: NodeId]
  | readonly NodeId[]
  | { readonly source: NodeId; readonly target: NodeId }
  | { readonly from: NodeId; readonly to: NodeId };

export const isId = (value: unknown): value is NodeId =>
  typeof value === "string" || (typeof value === "number" && !Number.isNaN(value));

export const isObject = (value: unknown): value is Loose => typeof value === "object" && value !== null;

export const isIterable = (value: unknown): value is Iterable<Loose> => isObject(value) && Symbol.iterator in value;

const END_FIELDS = [
  ["source", "target"],
  ["from", "to"],
  ["v", "w"],
] as const;
const PAIR_FIELDS = ["0", "1"] as const;

/** The two fields that hold an arc's ends, or undefined if it is no arc. */
export function endFieldsOf(arc: unknown): readonly [string, string] | undefined {
  if (!isObject(arc)) return undefined;
  if (Array.isArray(arc)) return PAIR_FIELDS;
  for (const fields of END_FIELDS) if (arc[fields[0]] != null && arc[fields[1]] != null) return fields;
  return undefined;
}

/** The id that an end stands for: itself, or that of the node object which it is. */
export function idOfEnd(end: unknown): NodeId | undefined {
  const id = isObject(end) ? (end.id ?? end.key ?? end.name ?? end.index) : end;
  return isId(id) ? id : undefined;
}

/** Any collection of arcs as pairs of text ids. `option` names it in errors. */
export function arcPairs(arcs: Iterable<ArcEnds> | undefined, option: string): [source: string, target: string][] {
  if (arcs === undefined || arcs === null) return [];
  const refuse = (): InputError =>
    new InputError(`${option} must list arcs, each as [source, target], { source, target } or { from, to }.`);
  if (!isIterable(arcs)) throw refuse();
  return Array.from(arcs, (arc: Loose) => {
    const [source, target] = endFieldsOf(arc)?.map((field) => idOfEnd(arc[field])) ?? [];
    if (source === undefined || target === undefined) throw refuse();
    return [String(source), String(target)];
  });
}
