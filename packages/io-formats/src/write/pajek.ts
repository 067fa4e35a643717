// Pajek has one name for each node, and no place for an attribute that it does not define.
import { layoutOf } from "../layout.js";
import { arcAttributes, type PajekLayout, vertexAttributes } from "../read/pajek-details.js";
import { arcColumns, type Column, hasUniqueLabels, nodeColumns } from "./columns.js";
import { asReference } from "./gml.js";
import type { GraphView } from "./view.js";

const quoted = (text: string): string => `"${text.replace(/["\\\p{Cc}\u2028\u2029]|&(?=#?\w+;)/gu, asReference)}"`;

const numeric = (columns: Column[], wanted: string): Column | undefined =>
  columns.find(({ name, type }) => name === wanted && type !== "string" && type !== "boolean");

function* vertices(view: GraphView, layout: PajekLayout | undefined): Generator<string> {
  const columns = nodeColumns(view, layout, ["label"]);
  const axes = ["x", "y"].flatMap((name) => numeric(columns, name) ?? []);
  // Pajek's coordinates run from 0 to 1.
  const isInRange = ({ at }: Column) => view.ids.every((_, node) => Number(at(node)) >= 0 && Number(at(node)) <= 1);
  const hasPlaces = !layout && axes.length === 2 && axes.every(isInRange);
  const held = new Set(hasPlaces ? ["x", "y"] : []);
  const isUnique = hasUniqueLabels(view);
  yield `*Vertices ${view.ids.length}\n`;
  for (const { node, id, label } of view.nodes()) {
    const kept = layout?.nodes.get(id);
    const rest = hasPlaces ? axes.map(({ at }) => Number(at(node)).toFixed(6)).join(" ") : kept;
    for (const [name] of vertexAttributes(kept ?? "")) held.add(name);
    yield `${node + 1} ${quoted(isUnique || kept !== undefined ? label : id)}${rest ? ` ${rest}` : ""}\n`;
  }
  view.leftOut(
    "Pajek",
    "node",
    columns.filter(({ name }) => !held.has(name)),
  );
}

function* arcs(view: GraphView, layout: PajekLayout | undefined): Generator<string> {
  const columns = arcColumns(view, []);
  const weights = numeric(columns, "weight");
  const labels = layout ? undefined : columns.find(({ name }) => name === "label");
  const held = new Set([weights?.name, labels?.name]);
  let relation: string | undefined;
  for (const { index, source, target, weight = weights?.at(index) } of view.arcs()) {
    const label = labels?.at(index);
    const detail = layout?.arcs[index]?.detail ?? {
      relation: "",
      rest: label === undefined ? "" : `l ${quoted(`${label}`)}`,
    };
    if (layout?.arcs[index]) for (const [name] of arcAttributes(detail)) held.add(name);
    if (detail.relation !== relation) yield `${`*Arcs ${detail.relation}`.trim()}\n`;
    relation = detail.relation;
    const rest = detail.rest === "" ? `${weight ?? ""}` : `${weight ?? 1} ${detail.rest}`;
    yield `${source + 1} ${target + 1}${rest && ` ${rest}`}\n`;
  }
  if (relation === undefined) yield "*Arcs\n";
  view.leftOut(
    "Pajek",
    "arc",
    columns.filter(({ name }) => !held.has(name)),
  );
}

/** A node's name is its label if labels tell the nodes apart, or else its id. */
export function* writePajek(view: GraphView): Generator<string> {
  const layout = layoutOf<PajekLayout>(view.origin, "pajek");
  if (layout?.title) yield `*Network ${layout.title}\n`;
  yield* vertices(view, layout);
  yield* arcs(view, layout);
}
