// JSON is read only as one of the shapes in json/shapes.ts.
import type { Collector } from "../input/collector.js";
import { shown } from "../printable.js";
import { DeclaredGraph } from "./declared.js";
import { SHAPES } from "./json/shapes.js";
import { parseJson } from "./json/text.js";
import { isObject, keyList, objectOf } from "./json/values.js";

function outlineOf(json: unknown): string {
  if (isObject(json)) return `It has the keys ${keyList(Object.keys(json))}`;
  if (!Array.isArray(json)) return "It is a single value";
  if (isObject(json[0])) return `It is a list of objects with the keys ${keyList(Object.keys(json[0]))}`;
  return `It is a list that starts with ${shown(JSON.stringify(json[0]) ?? "nothing")}`;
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
  throw report.error(
    `this JSON is no graph in a known shape. ${outlineOf(json)}. ` +
      `${named.length > 0 ? `--format ${options.format} reads` : "The known shapes are"}: ` +
      `${candidates.map(({ name }) => name).join("; ")}. ` +
      "If it holds a record for each arc, name the two keys with --source-column and --target-column.",
  );
}
