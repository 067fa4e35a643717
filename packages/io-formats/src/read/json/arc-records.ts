// A table of arcs: a list of records, JSON Lines, or a data frame in any orientation.
import type { ReadSettings } from "../../input/settings.js";
import { shown } from "../../printable.js";
import { columnFor, namesBothEnds } from "../../table/column-names.js";
import { conventionOf, sampleOf } from "./end-keys.js";
import { recordsOfDeclaredFrame, recordsOfFrame, unboxed } from "./frames.js";
import { noteFurtherArcs, readNodesAndLinks } from "./nodes-and-links.js";
import type { JsonShape } from "./shape.js";
import { isName, isObject, isObjectList, isObjectMap, isScalar, type JsonObject, listOf, objectsOf } from "./values.js";

/** Whether the keys are those of two ends, by their names or by the user's word. */
function namesEnds(keys: string[], { sourceColumn, targetColumn }: ReadSettings): boolean {
  if (sourceColumn !== undefined || targetColumn !== undefined) return keys.length > 1;
  const ends = new Set([columnFor("source", keys), columnFor("target", keys), -1]);
  return namesBothEnds(keys) || ends.size === 3;
}

/** Whether two keys draw on the same names, as the ends of arcs do. Small numbers recur by chance in any wide table. */
export function sharesNames(records: JsonObject[], numbersCount = false): boolean {
  const { keys, rows } = sampleOf(records);
  const firstSeen = new Map<string, { row: number; key: number }>();
  const counts = (name: string) => name !== "" && (numbersCount || keys.length <= 3 || Number.isNaN(Number(name)));
  // A node's id and its name are often the same, so only another record counts.
  return rows.some((cells, row) =>
    cells.some((name, key) => {
      const first = firstSeen.get(name) ?? { row, key };
      firstSeen.set(name, first);
      return counts(name) && first.key !== key && first.row !== row;
    }),
  );
}

const hasNamedEnds = (records: JsonObject[], options: ReadSettings): boolean =>
  namesEnds(sampleOf(records).keys, options) || records.some(conventionOf);

/** A list at an end would be read as one id. It is a tuple only where the other end is one too. */
function hasListAtOneEnd(records: JsonObject[]): boolean {
  const { keys } = sampleOf(records);
  const [source, target] = [keys[columnFor("source", keys)], keys[columnFor("target", keys)]];
  const listsAt = (key: string | undefined) =>
    key !== undefined && records.some((record) => Array.isArray(record[key]));
  return listsAt(source) !== listsAt(target) && !records.some(conventionOf);
}

export const areArcs = (records: JsonObject[], options: ReadSettings): boolean =>
  (hasNamedEnds(records, options) || sharesNames(records)) && !hasListAtOneEnd(records);

/** Under a key of a larger object, only the names of its own keys make a list one of arcs. */
function isListOfArcs(value: unknown, options: ReadSettings): boolean {
  if (!isObjectList(value) || value.length === 0) return false;
  const named = options.sourceColumn ?? options.targetColumn;
  return named === undefined ? hasNamedEnds(value, options) && !hasListAtOneEnd(value) : Object.hasOwn(value[0], named);
}

const areRowNumbers = (keys: string[]): boolean => keys.length > 0 && keys.every((key) => /^\d+$/.test(key));

/** A map of successors lists its own keys as nodes, and a frame hardly ever does. */
function listsOwnKeys(json: JsonObject): boolean {
  const listed = new Set(
    Object.values(json).flatMap((value) => (isObject(value) ? Object.keys(value) : listOf(value))),
  );
  const own = [...listed].filter((name) => Object.hasOwn(json, `${name}`));
  return own.length > 0 && 2 * own.length >= Math.min(listed.size, Object.keys(json).length);
}

/** The records of an object that could be a map of successors too, if it is more likely a frame. */
function recordsOfMap(json: JsonObject, options: ReadSettings, isNamed: boolean): JsonObject[] | undefined {
  const keys = Object.keys(json);
  const byColumn = keys.length > 1 ? recordsOfFrame(json) : undefined;
  const byRow = isObjectMap(json) && keys.length > 0 ? Object.values(json) : undefined;
  const isFlat = (records?: JsonObject[]) => records?.every((record) => Object.values(record).some(isName));
  const holdsText = byRow?.some((record) => Object.values(record).some((value) => typeof value === "string"));
  if (!isNamed && !holdsText && listsOwnKeys(json)) return undefined;
  const inner = Object.keys(byRow?.[0] ?? {});
  // Where rows and columns are both numbered, there are more rows.
  const hasInnerColumns =
    !areRowNumbers(inner) || (areRowNumbers(keys) && inner.length > 1 && keys.length > inner.length);
  const isByRow = byRow && isFlat(byRow) && hasInnerColumns;
  if (isByRow && areRowNumbers(keys) && areArcs(byRow, options)) return byRow;
  if (byColumn && (namesEnds(keys, options) || (isNamed && !isByRow))) return byColumn;
  if (isByRow && (isNamed || hasNamedEnds(byRow, options))) return byRow;
  if (!byColumn || !sharesNames(byColumn)) return undefined;
  if (byRow) return areRowNumbers(inner) ? byColumn : undefined;
  // A node lists no successor twice, as a column does.
  return Object.values(json).some((list) => new Set(listOf(list)).size < byColumn.length) ? byColumn : undefined;
}

export const arcRecords: JsonShape = {
  name: "a record for each arc (a list, JSON Lines, or a data frame from pandas or R)",
  format: "json-arcs",
  hasColumns: true,
  recognise(json, options, isNamed) {
    const reading = (links: JsonObject[], doubt?: string, beside?: JsonObject): ReturnType<JsonShape["recognise"]> => {
      return (graph) => {
        if (doubt) graph.collector.report.guess("layout", doubt);
        noteFurtherArcs(beside, links, graph);
        readNodesAndLinks({ nodes: [], links }, graph);
      };
    };
    if (isObjectList(json)) {
      const records = json.map(unboxed);
      return isNamed || records.length === 0 || areArcs(records, options) ? reading(records) : undefined;
    }
    if (!isObject(json)) return undefined;
    const frame = recordsOfDeclaredFrame(json) ?? recordsOfMap(json, options, isNamed);
    if (frame) return reading(frame);
    // JSON Lines with one line.
    if (Object.values(json).every(isScalar) && namesBothEnds(Object.keys(json))) return reading([json]);
    const lists = Object.entries(json).filter(([, value]) => isListOfArcs(value, options));
    if (lists.length !== 1) return undefined;
    const [key, records] = [lists[0][0], objectsOf(lists[0][1])];
    const isSettled = isNamed || options.sourceColumn !== undefined;
    return reading(
      records,
      isSettled ? undefined : `read the records under ${shown(key)} as arcs. --format json-arcs confirms that.`,
      { ...json, [key]: undefined },
    );
  },
};
