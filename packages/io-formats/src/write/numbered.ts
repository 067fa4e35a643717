// Formats that number their nodes, and carry the ids as attributes.
import { type GraphView, present } from "./view.js";

const asReference = (character: string): string => `&#${character.codePointAt(0)};`;
const gmlString = (text: string): string =>
  `"${text
    .replaceAll("&", "&amp;")
    .replaceAll('"', "&quot;")
    .replace(/[^ -~]/gu, asReference)}"`;

/** GML's integers have 32 bits, and its reals need a point. */
function gmlNumber(value: number): string {
  if (Number.isInteger(value) && value < 2 ** 31) return `${value}`;
  return `${value}`.replace(/^\d+(?=e|$)/, "$&.0");
}

function gmlList(key: string, values: Record<string, string | number | undefined>): string {
  const lines = present(values).map(
    ([name, value]) => `    ${name} ${typeof value === "string" ? gmlString(value) : gmlNumber(value)}\n`,
  );
  return `  ${key} [\n${lines.join("")}  ]\n`;
}

function hasRepeatedArcs(view: GraphView): boolean {
  const pairs = Float64Array.from(view.arcs(), ({ source, target }) => source * view.ids.length + target).sort();
  return pairs.some((pair, i) => pair === pairs[i - 1]);
}

const hasUniqueLabels = (view: GraphView): boolean =>
  new Set(Array.from(view.nodes(), ({ label }) => label)).size === view.ids.length;

export function* writeGml(view: GraphView): Generator<string> {
  // networkx refuses repeated arcs without `multigraph`, and repeated labels always.
  yield `graph [\n  directed 1\n${hasRepeatedArcs(view) ? "  multigraph 1\n" : ""}`;
  const isUnique = hasUniqueLabels(view);
  for (const { node, id, label, level } of view.nodes()) {
    yield gmlList("node", {
      id: node,
      name: id,
      ...(isUnique ? { label } : { label: id, displayLabel: label }),
      level,
    });
  }
  for (const { source, target, weight, feedback } of view.arcs()) {
    yield gmlList("edge", { source, target, weight, feedback: feedback === undefined ? undefined : +feedback });
  }
  yield "]\n";
}

/** Pajek has one name for each node: its label if labels tell the nodes apart, or else its id. */
export function* writePajek(view: GraphView): Generator<string> {
  const isUnique = hasUniqueLabels(view);
  yield `*Vertices ${view.ids.length}\n`;
  for (const { node, id, label } of view.nodes()) {
    yield `${node + 1} "${(isUnique ? label : id).replace(/["\\\p{Cc}\u2028\u2029]|&(?=#?\w+;)/gu, asReference)}"\n`;
  }
  yield "*Arcs\n";
  for (const { source, target, weight } of view.arcs()) {
    yield `${source + 1} ${target + 1}${weight === undefined ? "" : ` ${weight}`}\n`;
  }
}
