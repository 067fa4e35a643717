// GML numbers its nodes, so their ids are written as `name`.
import type { AttributeValue } from "@feedarc/graph-core";
import { layoutOf, type Turn, turnOf } from "../layout.js";
import { shown } from "../printable.js";
import { type GmlEntry, type GmlLayout, textAt, tokenAt, valueOfToken } from "../read/gml-tree.js";
import {
  arcCells,
  arcColumns,
  type Column,
  cellsAt,
  hasRepeatedArcs,
  hasUniqueLabels,
  nodeColumns,
} from "./columns.js";
import { type GraphView, present } from "./view.js";

type Cell = [string, AttributeValue];

export const asReference = (character: string): string => `&#${character.codePointAt(0)};`;
const inAscii = (text: string): string => text.replace(/[^ -~]/gu, asReference);

/** GML's integers have 32 bits, its reals need a point, and it has no truth values. */
function tokenOf(value: AttributeValue): string {
  if (typeof value === "boolean") return `${+value}`;
  if (typeof value === "string") return `"${value.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`;
  return Number.isInteger(value) && Math.abs(value) < 2 ** 31
    ? `${value}`
    : `${value}`.replace(/^-?\d+(?=e|$)/, "$&.0");
}

function textOf([key, value]: GmlEntry, indent = "  "): string {
  if (typeof value === "string") return `${indent}${key} ${inAscii(value)}\n`;
  return `${indent}${key} [\n${value.map((entry) => textOf(entry, `${indent}  `)).join("")}${indent}]\n`;
}

/** The cells, spelled as the file had them where they are still the same, and then the file's nested lists. */
function entriesOf(cells: Cell[], kept: GmlEntry[] = []): GmlEntry[] {
  const plain = cells.flatMap(([name, value]): GmlEntry[] => {
    const own = kept.filter((entry): entry is [string, string] => entry[0] === name && typeof entry[1] === "string");
    const isSame = own.length > 1 || (own.length === 1 && valueOfToken(own[0][1]) === value);
    return isSame ? own : [[name, tokenOf(value)]];
  });
  return [...plain, ...kept.filter(([, value]) => typeof value !== "string")];
}

/** An edge's entries after it was turned round or given other ends: yEd's route follows, or goes. */
function turned(entries: GmlEntry[], turn: Turn): GmlEntry[] {
  if (turn === "same") return entries;
  return entries.flatMap(([key, value]): GmlEntry[] => {
    if (typeof value === "string") return [[key, value]];
    if (key === "edgeAnchor" || (key === "Line" && turn === "moved")) return [];
    return [[key, key === "Line" ? [...value].reverse() : turned(value, turn)]];
  });
}

/** A key is a letter and then letters, digits and underscores. */
function withGmlNames(columns: Column[], view: GraphView): Column[] {
  const taken = new Set([
    "id",
    "name",
    "label",
    "level",
    "source",
    "target",
    "weight",
    "feedback",
    ...columns.map(({ name }) => name),
  ]);
  return columns.map((column) => {
    if (/^[a-z]\w*$/i.test(column.name)) return column;
    let name = column.name
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .replace(/\W+/g, "_")
      .replace(/^(?![a-z])/i, "x");
    while (taken.has(name)) name += "_";
    taken.add(name);
    view.notice(`GML cannot spell the attribute ${shown(column.name)}, so it is written as ${name}.`);
    return { ...column, name };
  });
}

/** Each node's number: the file's own where it has one, since yEd's groups refer to those. */
function numbersOf({ ids }: GraphView, layout: GmlLayout | undefined): AttributeValue[] {
  const numberOf = (entries: GmlEntry[] = []) => textAt(entries, "id");
  const taken = new Set(Array.from(layout?.nodes.values() ?? [], numberOf));
  let next = 0;
  return ids.map((id) => {
    const own = tokenAt(layout?.nodes.get(id) ?? [], "id");
    if (own !== undefined) return valueOfToken(own);
    while (taken.has(`${next}`)) next++;
    return next++;
  });
}

/** The groups that are not in the graph, but hold a node that is. They have no arcs, and so have level 0. */
function* groupsAround(view: GraphView, layout: GmlLayout, isNamed: boolean): Generator<GmlEntry[]> {
  const idOfNumber = new Map(Array.from(layout.nodes, ([id, entries]) => [textAt(entries, "id") ?? "", id]));
  const inUse = new Set(view.ids);
  for (const id of inUse) {
    const group = idOfNumber.get(textAt(layout.nodes.get(id) ?? [], "gid") ?? "none");
    if (group === undefined || inUse.has(group)) continue;
    inUse.add(group);
    const ours = entriesOf(
      present<AttributeValue>({ name: isNamed ? group : undefined, level: view.hasResult ? 0 : undefined }),
    );
    yield [...(layout.nodes.get(group) ?? []).filter(([key]) => !ours.some(([name]) => name === key)), ...ours];
  }
}

export function* writeGml(view: GraphView): Generator<string> {
  const { ids } = view;
  const layout = layoutOf<GmlLayout>(view.origin, "gml");
  const { preamble = [], own = [] } = layout ?? {};
  for (const entry of preamble) yield textOf(entry, "");
  // networkx refuses repeated arcs without `multigraph`, and repeated labels always.
  const isMultigraph = textAt(own, "multigraph") === "1" || hasRepeatedArcs(view);
  yield `graph [\n  directed 1\n${isMultigraph ? "  multigraph 1\n" : ""}`;
  for (const entry of own) if (entry[0] !== "multigraph") yield textOf(entry);

  const numbers = numbersOf(view, layout);
  const isUnique = hasUniqueLabels(view);
  // Where the file's names repeat, its numbers are the ids, and the names can stay.
  const keepsNames =
    view.nodeAttributes.some(({ name }) => name === "name") &&
    ids.every((id, node) => layout?.nodes.has(id) && id === `${numbers[node]}`);
  const columns = withGmlNames(
    nodeColumns(view, layout, ["id", "label", "displayLabel", ...(keepsNames ? [] : ["name"])]),
    view,
  );
  for (const { node, id, label, level } of view.nodes()) {
    const kept = layout?.nodes.get(id);
    const [ownLabel, displayLabel] = ["label", "displayLabel"].map((key) => textAt(kept ?? [], key));
    const isOwn = ((displayLabel ?? ownLabel) === "" ? id : (displayLabel ?? ownLabel)) === label;
    const labels = isOwn
      ? { label: ownLabel, displayLabel }
      : isUnique
        ? { label }
        : { label: id, displayLabel: label };
    const ours = present<AttributeValue>({ id: numbers[node], name: keepsNames ? undefined : id, ...labels, level });
    yield textOf(["node", entriesOf([...ours, ...cellsAt(columns, node)], kept)]);
  }
  if (layout) for (const group of groupsAround(view, layout, !keepsNames)) yield textOf(["node", group]);

  const cellsOf = arcCells(withGmlNames(arcColumns(view, ["source", "target", "directed"]), view));
  for (const arc of view.arcs()) {
    const { index, source, target, weight, feedback } = arc;
    const kept = layout?.arcs[index];
    const ours = present<AttributeValue>({ source: numbers[source], target: numbers[target], weight, feedback });
    const detail = kept && turned(kept.detail, turnOf(kept, ids[source], ids[target]));
    yield textOf(["edge", entriesOf([...ours, ...cellsOf(arc)], detail)]);
  }
  yield "]\n";
}
