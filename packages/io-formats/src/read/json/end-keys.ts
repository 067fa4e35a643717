// Which two keys of a record are the ends of its arc. Records are a table's rows, and are judged as those are.
import type { Collector } from "../../input/collector.js";
import { chooseEnds } from "../../table/ends.js";
import { idOf, isObject, type JsonObject } from "./values.js";

type EndKeys = readonly [source: string, target: string];

/** The keys that graph libraries define. In a list of links they leave nothing to choose. */
const CONVENTIONS: EndKeys[] = [
  ["source", "target"],
  ["from", "to"],
  ["v", "w"],
  ["src", "dst"],
];

/** How many records are looked at. More would judge rare values better, and delay large files. */
export const SAMPLE_RECORDS = 2000;

export interface RecordSample {
  keys: string[];
  rows: string[][];
}

/** The first records as rows of text. A value that cannot be an id is an empty cell. */
export function sampleOf(records: JsonObject[]): RecordSample {
  const first = records.slice(0, SAMPLE_RECORDS);
  const keys = [...new Set(first.flatMap(Object.keys))];
  const cellOf = (value: unknown) =>
    typeof value === "boolean" || (isObject(value) && !idOf(value)) ? "" : (idOf(value) ?? "");
  return {
    keys,
    rows: first.map((record) => keys.map((key) => (Object.hasOwn(record, key) ? cellOf(record[key]) : ""))),
  };
}

export const conventionOf = (record: JsonObject): EndKeys | undefined =>
  CONVENTIONS.find(([source, target]) => source in record && target in record);

export function chooseEndKeys(
  records: JsonObject[],
  collector: Collector,
  areLinks: boolean,
): (record: JsonObject) => EndKeys {
  const { sourceColumn, targetColumn } = collector.options;
  const { keys, rows } = sampleOf(records);
  const isOpen = sourceColumn === undefined && targetColumn === undefined;
  // `u`, `v` and `w` are two ends and a weight, not graphlib's two ends.
  const isConventional = isOpen && !keys.includes("u") && records.some(conventionOf);
  if (keys.length < 2 || (isConventional && (areLinks || keys.length === 2 || keys.includes("v")))) {
    return (record) => conventionOf(record) ?? CONVENTIONS[0];
  }
  const { source, target } = chooseEnds(keys, rows, collector);
  const chosen = [keys[source], keys[target]] as const;
  return () => chosen;
}
