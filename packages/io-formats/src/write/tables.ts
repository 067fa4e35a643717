import { type Attribute, attributeAt, InputError } from "@feedarc/graph-core";
import { isWhole } from "../input/numbers.js";
import { shown } from "../printable.js";
import { columnFor, namingOf } from "../table/column-names.js";
import { PLAIN_MARK } from "../table/own-edge-list.js";
import { type Cell, csvLine, inQuotes } from "./csv.js";
import { avoiding } from "./own-attributes.js";
import type { ArcView, GraphView, WriteOptions } from "./view.js";

function requireNames({ ids }: GraphView): void {
  if (ids.includes(""))
    throw new InputError("A node has an empty id, which a table cannot hold. Write GraphML or JSON.");
}

const cellsAt = (attributes: readonly Attribute[], item: number): Cell[] =>
  attributes.map((attribute) => attributeAt(attribute, item));

const onlyWanted = <T>(cells: T[], wanted: boolean[]): T[] => cells.filter((_, column) => wanted[column]);

function* writeNodeTable(view: GraphView, delimiter: string): Generator<string> {
  const wanted = [true, view.hasLabels, view.hasResult];
  const ours = onlyWanted(["id", "label", "level"], wanted);
  const nodes = [...view.nodes()];
  const repeats = (attribute: Attribute, name: "id" | "label") =>
    attribute.name === name &&
    ours.includes(name) &&
    nodes.every((each) => `${attributeAt(attribute, each.node) ?? each[name]}` === each[name]);
  const attributes = avoiding(
    ours,
    view.nodeAttributes.filter((each) => !repeats(each, "id") && !repeats(each, "label")),
  );
  yield csvLine([...ours, ...attributes.map(({ name }) => name)], delimiter);
  for (const { node, id, label, level } of nodes.sort((a, b) => (b.level ?? 0) - (a.level ?? 0))) {
    yield csvLine([...onlyWanted([id, label, level], wanted), ...cellsAt(attributes, node)], delimiter);
  }
}

/** Our columns come first, in places that do not depend on the file's own. */
export function* writeTable(view: GraphView, delimiter: string, { table }: WriteOptions): Generator<string> {
  requireNames(view);
  if (table === "nodes") return yield* writeNodeTable(view, delimiter);
  const { ids, hasLabels, hasWeights, hasResult } = view;
  const labels = hasLabels ? Array.from(view.nodes(), ({ label }) => label) : [];
  const wanted = [true, true, hasWeights, hasResult, hasLabels, hasLabels];
  const ours = onlyWanted(["source", "target", "weight", "feedback", "source_label", "target_label"], wanted);
  const attributes = avoiding(ours, view.arcAttributes);
  const ofNodes = view.nodeAttributes.filter(({ name }) => name !== "label").map(({ name }) => shown(name));
  if (ofNodes.length > 0)
    view.notice(`a table of arcs cannot hold the nodes' ${ofNodes.join(", ")}. The table of nodes has them.`);
  yield csvLine([...ours, ...attributes.map(({ name }) => name)], delimiter);
  for (const { index, source, target, weight, feedback } of view.arcs()) {
    const cells = onlyWanted<Cell>(
      [ids[source], ids[target], weight, feedback, labels[source], labels[target]],
      wanted,
    );
    yield csvLine(attributes.length > 0 ? cells.concat(cellsAt(attributes, index)) : cells, delimiter);
  }
}

/** Other tools take quotes as part of a name, so only the names that our reader needs them for have any. */
const word = (id: string): string => (/\s|^["#%`|(]|^--|^\/\//.test(id) ? inQuotes(id) : id);

/** How many of the first arcs could pass for a title and a header. */
const OPENING_ARCS = 10;

/** Whether the rows alone could be taken for something else. */
function needsMark(view: GraphView): boolean {
  const { ids, hasWeights } = view;
  const opening: ArcView[] = [];
  for (const arc of view.arcs()) if (opening.push(arc) === OPENING_ARCS) break;
  if (opening.length === 0) return false;
  if (ids.every(isWhole)) return hasWeights && (opening.length < 5 || opening.some(({ weight }) => weight === 0));
  if (ids.some((id) => !/^\p{L}[\p{L}\d_./-]*$/u.test(id))) return true;
  return opening.some(({ source, target }) => {
    const ends = [ids[source], ids[target]];
    const isKeyword = ends.some((id) => /^(p|graph|digraph|flowchart|x|true|false|na|nan|null|none|v\d)$/i.test(id));
    return isKeyword || namingOf(ends[0], ends[1]).naming !== "none" || columnFor("weight", ends) >= 0;
  });
}

/** Source, target and perhaps weight, separated by spaces: igraph's NCOL, and networkx's edge list. */
export function* writeEdgeList(view: GraphView): Generator<string> {
  requireNames(view);
  const words = view.ids.map(word);
  const awkward = view.ids.find((id, node) => words[node] !== id || id.includes("#"));
  if (awkward !== undefined) {
    view.notice(
      `igraph and networkx misread a name such as ${shown(awkward)} in an edge list. For them, write GraphML.`,
    );
  }
  view.leftOut("An edge list", "node", view.nodeAttributes);
  view.leftOut("An edge list", "arc", view.arcAttributes);
  let mark = needsMark(view) ? PLAIN_MARK : "";
  for (const { source, target, weight } of view.arcs()) {
    yield `${words[source]} ${words[target]}${weight === undefined ? "" : ` ${weight}`}${mark}\n`;
    mark = "";
  }
}
