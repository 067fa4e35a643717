// A map from each node to its successors: madge's `{ a: ["b"] }`, `{ a: { b: 2 } }` or networkx's dict of dicts.
import type { JsonGraph, JsonShape } from "./shape.js";
import { isName, isObject, isObjectMap, isSourceFile, type JsonObject, listOf, objectOf } from "./values.js";

/** What says that an arc is there: nothing in a list, or else a number, a truth value or its attributes. */
type Entry = [source: string, target: string, data: unknown];

function entriesOf(json: JsonObject): Entry[] | undefined {
  const entries: Entry[] = [];
  for (const [source, value] of Object.entries(json)) {
    if (isObject(value)) {
      for (const [target, data] of Object.entries(value)) {
        if (typeof data === "string" || Array.isArray(data)) return undefined;
        entries.push([source, target, data]);
      }
      continue;
    }
    // jsonlite's `auto_unbox` writes a list of one name as that name.
    const targets = isName(value) && Object.hasOwn(json, value) ? [value] : (value ?? []);
    if (!Array.isArray(targets) || !targets.every(isName)) return undefined;
    for (const target of targets) entries.push([source, `${target}`, undefined]);
  }
  return entries;
}

/** Without a successor that is also a key, only weights tell a graph from any other nested object. */
const isPlainArc = ([, , data]: Entry): boolean =>
  data === undefined ||
  typeof data === "number" ||
  (isObject(data) && (Object.keys(data).length === 0 || typeof (data.weight ?? data.value) === "number"));

/** A multigraph of networkx has each arc's attributes under its key, which is a number unless one was given. */
const isKeyed = (data: unknown): data is Record<string, JsonObject> =>
  isObjectMap(data) && Object.keys(data).length > 0;

function addArcs(entries: Entry[], graph: JsonGraph): void {
  const areFiles = entries.every(([source]) => isSourceFile(source));
  const isMultigraph = entries.every(([, , data]) => isKeyed(data));
  for (const [source, target, data] of entries) {
    graph.collector.nodes.of(target);
    if (data === 0 || data === false || data === null) continue;
    if (isMultigraph && isKeyed(data)) {
      for (const [key, fields] of Object.entries(data)) graph.arc(source, target, Object.entries({ key, ...fields }));
    } else if (data === undefined && areFiles) graph.dependency(source, target, "static");
    else graph.arc(source, target, typeof data === "number" ? [["weight", data]] : Object.entries(objectOf(data)));
  }
}

function noteOtherReadings(json: JsonObject, entries: Entry[], isClosed: boolean, graph: JsonGraph): void {
  const { report } = graph.collector;
  const values = Object.values(json);
  const reading = "read each key as a node, and what it holds as its successors";
  const isCell = (data: unknown) => data !== undefined && !isObject(data);
  if (
    isClosed &&
    values.length > 1 &&
    entries.length === values.length ** 2 &&
    entries.every(([, , data]) => isCell(data))
  ) {
    const advice = "pandas writes a matrix by column unless told orient=index; for that, pass --reverse.";
    report.assume("matrix-direction", `read a matrix whose outer keys are the sources. ${advice}`);
  } else if (entries.some(([, , data]) => data === 0))
    report.assume("zero-weights", "a weight of zero was read as no arc.");
  if (isClosed || entries.length === 0) return;
  const { length } = listOf(values[0]);
  if (values.length > 1 && length > 1 && values.every((value) => listOf(value).length === length)) {
    report.guess(
      "layout",
      `${reading}. If the keys are columns, pass --source-column and --target-column; --format json-successors confirms nodes.`,
    );
  } else
    report.assume("layout", `${reading}, though no successor is itself a key. --format json-successors confirms that.`);
}

export const successors: JsonShape = {
  name: "a map from each node to its successors (madge, networkx)",
  format: "json-successors",
  recognise(json, _, isNamed) {
    const entries = isObject(json) ? entriesOf(json) : undefined;
    if (!entries || !isObject(json)) return undefined;
    const isClosed = entries.some(([, target]) => Object.hasOwn(json, target));
    if (!isNamed && !isClosed && !entries.every(isPlainArc)) return undefined;
    return (graph) => {
      if (!isNamed) noteOtherReadings(json, entries, isClosed, graph);
      for (const id of Object.keys(json)) graph.node(id);
      addArcs(entries, graph);
    };
  },
};
