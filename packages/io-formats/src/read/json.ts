// JSON is read only as one of the shapes in json/shapes.ts.
import type { Collector } from "../input/collector.js";
import type { ReadSettings } from "../input/settings.js";
import { shown } from "../printable.js";
import { DeclaredGraph } from "./declared.js";
import { sharesNames } from "./json/arc-records.js";
import { findNested, LINK_KEYS, listsArcs } from "./json/nested.js";
import type { JsonShape } from "./json/shape.js";
import { SHAPES } from "./json/shapes.js";
import { parseJson } from "./json/text.js";
import { isName, isObject, isObjectList, keyList, objectOf } from "./json/values.js";

function outlineOf(json: unknown): string {
  if (isObject(json)) return `It has the keys ${keyList(Object.keys(json))}`;
  if (!Array.isArray(json)) return "It is a single value";
  if (isObject(json[0])) return `It is a list of objects with the keys ${keyList(Object.keys(json[0]))}`;
  return `It is a list that starts with ${shown(JSON.stringify(json[0]) ?? "nothing")}`;
}

/** Much else is nested in JSON, so below the top only a list of arcs, or successors that are mostly keys, make a graph. */
function graphIn(value: object, shapes: readonly JsonShape[], options: ReadSettings, isNamed: boolean) {
  const values = Object.values(value);
  const successors = values.every(Array.isArray) ? values.flat() : [];
  const isMap =
    isObject(value) &&
    successors.filter((name) => isName(name) && Object.hasOwn(value, name)).length > successors.length / 2;
  const isFrame = isObject(value) && Array.isArray(value.source) && Array.isArray(value.target);
  const hasArcs =
    listsArcs(value) ||
    (isObject(value) &&
      (LINK_KEYS.some((key) => listsArcs(value[key])) || ("nodes" in value && LINK_KEYS.some((key) => key in value))));
  if (!hasArcs && !isMap && !isFrame) return undefined;
  for (const shape of shapes) {
    const read = shape.recognise(value, options, isNamed);
    if (read) return read;
  }
  return undefined;
}

/** Keys are advised only where some two of them could be the ends of arcs. */
function adviceFor(json: unknown): string {
  const lists = [json, ...Object.values(objectOf(json))].filter(isObjectList);
  return lists.some((records) => sharesNames(records, true))
    ? " If it holds a record for each arc, name the two keys with --source-column and --target-column."
    : "";
}

export function readJson(text: string, collector: Collector): void {
  const { report, options } = collector;
  const json = parseJson(text, report);
  const { schema } = objectOf(json);
  if (typeof schema === "string" && schema.startsWith("feedarc.")) {
    throw report.error("this is a result of feedarc, not a graph. Name the graph that it was computed from.");
  }
  const named = SHAPES.filter(({ format }) => format !== undefined && format === options.format);
  const candidates = named.length > 0 ? named : SHAPES;
  for (const shape of candidates) {
    const read = shape.recognise(json, options, named.length > 0);
    if (!read) continue;
    if (!shape.hasColumns && (options.sourceColumn ?? options.targetColumn) !== undefined) {
      report.note("no-effect", `--source-column and --target-column have no effect on this JSON (${shape.name}).`);
    }
    read(new DeclaredGraph(collector));
    return;
  }
  const [nested, ...others] = findNested(json, (value) => graphIn(value, candidates, options, named.length > 0));
  if (nested) {
    report.assume("nested-graph", `read the graph under ${shown(nested.path)}.`);
    const text = "graph(s) after the first. Give each a file of its own";
    report.unread(
      "further-graphs",
      text,
      others.map(({ path }) => path),
      others.length,
    );
    nested.found(new DeclaredGraph(collector));
    return;
  }
  throw report.error(
    `this JSON is no graph in a known shape. ${outlineOf(json)}. ` +
      `${named.length > 0 ? `--format ${options.format} reads` : "The known shapes are"}: ` +
      `${candidates.map(({ name }) => name).join("; ")}.${adviceFor(json)}`,
  );
}
