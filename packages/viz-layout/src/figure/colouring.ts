// Sorts nodes or arcs into classes by an attribute, and gives each class a colour.
import { attributeAt, type Graph, InputError, inputIndexOf } from "@feedarc/graph-core";
import { findNamed, groupsOf } from "@feedarc/graph-core/internal";
import { counted, shown, shownList } from "@feedarc/graph-core/internal-text";
import { scaleLinear } from "d3-scale";
import { formatWeight } from "../text.js";

export interface NodeClass {
  label: string;
  colour: string;
}

export interface Colouring {
  name: string;
  classes: NodeClass[];
  /** By the node's or arc's place in the part that is shown. */
  classOf: Uint8Array;
}

/** The commonest classes get the first colours, which are the easiest to tell apart. */
const PALETTE = (
  "#e69f00 #009e73 #8a5fbf #56b4e9 #cc79a7 #8c6d31 #b5bd22 #1b4f9c #d55e00 " +
  "#17becf #7b1f5e #2f6b1e #f29a8e #5b6ee1 #7fcf8a #a3321f #c2a5e8 #146b73"
).split(" ");
/** Thin lines need strong colours, and others than the nodes' first. */
const ARC_PALETTE = [...new Set(["#0072b2", "#d55e00", "#009e73", "#cc79a7", ...PALETTE])].slice(0, PALETTE.length);
/** An arc with such a value recedes, although the value is often the commonest. */
const UNKNOWN = /^(unknown|n\/?a|none|\?)$/i;
const RANGE_RAMP = ["#e3c400", "#5ec962", "#21918c", "#3b528b", "#440154"];
const OTHER_COLOUR = "#6e7781";
const UNKNOWN_COLOUR = "#a3abb4";
const MISSING_COLOUR = "#c4cad1";
/** Numbers with more distinct values than the first are cut into at most the second number of ranges. */
const MAX_DISTINCT_NUMBERS = 12;
const MAX_RANGES = 6;

type Values = (string | undefined)[];
interface Classes {
  classes: NodeClass[];
  classOf(value: string): number;
}

const byName = (a: string, b: string): number => a.localeCompare(b, "en", { numeric: true });

function categories(counts: Map<string, number>, palette: readonly string[]): Classes {
  const commonest = [...counts].sort((a, b) => b[1] - a[1]).slice(0, palette.length);
  const colours = [...palette];
  const colourOf = (label: string) =>
    palette === ARC_PALETTE && UNKNOWN.test(label) ? UNKNOWN_COLOUR : colours.shift();
  const classes = commonest.map(([label]) => ({ label, colour: colourOf(label) as string }));
  classes.sort((a, b) => byName(a.label, b.label));
  const numbers = new Map(classes.map(({ label }, index) => [label, index]));
  const others = counts.size - classes.length;
  if (others > 0) classes.push({ label: counted(others, "other"), colour: OTHER_COLOUR });
  return { classes, classOf: (value) => numbers.get(value) ?? numbers.size };
}

/** Ranges that hold about equal numbers of nodes. */
function ranges(values: Values): Classes {
  const sorted = Float64Array.from(values.filter((value) => value !== undefined).map(Number)).sort();
  const cuts = Array.from({ length: MAX_RANGES }, (_, i) => sorted[Math.floor((i * sorted.length) / MAX_RANGES)]);
  const lows = [...new Set(cuts)];
  const colourAt = scaleLinear([0, 0.25, 0.5, 0.75, 1], RANGE_RAMP);
  const classes = lows.map((low, i) => {
    const high = sorted.findLast((value) => i + 1 === lows.length || value < lows[i + 1]) ?? low;
    const label = low === high ? formatWeight(low) : `${formatWeight(low)} to ${formatWeight(high)}`;
    return { label, colour: colourAt(i / Math.max(1, lows.length - 1)) };
  });
  return { classes, classOf: (value) => lows.findLastIndex((low) => low <= Number(value)) };
}

/** Each node's value, which is the name of its group under `groupBy`. Throws if no node has one. */
export function colourValuesOf(graph: Graph, how: string | RegExp): Values {
  const values = groupsOf(graph, String(how), "colour");
  if (values.length === 0 || values.some((value) => value !== undefined)) return values;
  throw new InputError(
    `Cannot colour by ${shown(String(how))}: it fits no node. The nodes are ${shownList(graph.ids, 3)}.`,
  );
}

function classify(name: string, given: Values, palette: readonly string[]): Colouring {
  const values = given.map((value) => value?.trim() || undefined);
  const counts = new Map<string, number>();
  for (const value of values) if (value !== undefined) counts.set(value, (counts.get(value) ?? 0) + 1);
  const numeric = counts.size > MAX_DISTINCT_NUMBERS && [...counts.keys()].every((key) => Number.isFinite(Number(key)));
  const { classes, classOf } = numeric ? ranges(values) : categories(counts, palette);
  const missing = classes.length;
  if (values.includes(undefined)) classes.push({ label: "no value", colour: MISSING_COLOUR });
  return {
    name,
    classes,
    classOf: Uint8Array.from(values, (value) => (value === undefined ? missing : classOf(value))),
  };
}

export function colouringOf(graph: Graph, nodes: Int32Array, how: string | RegExp): Colouring {
  const name = String(how).replace(/^folder:\d+$/, "folder");
  const all = colourValuesOf(graph, how);
  const colouring = classify(
    name,
    Array.from(nodes, (node) => all[node]),
    PALETTE,
  );
  for (const each of colouring.classes) if (each.label === "." && name === "folder") each.label = "top folder";
  return colouring;
}

/** The value that each arc has for an attribute, or for `weight`. Throws if the arcs have no such attribute. */
export function arcValuesOf(graph: Graph, name: string): (arc: number) => string | undefined {
  const { arcAttributes = [], weights } = graph;
  const attribute = findNamed(arcAttributes, name);
  if (attribute) return (arc) => attributeAt(attribute, inputIndexOf(graph, arc))?.toString();
  if (weights && name === "weight") return (arc) => String(weights[arc]);
  const names = arcAttributes.map((each) => each.name);
  const known = names.length > 0 ? `Their attributes are ${shownList(names)}` : "They have no attributes";
  throw new InputError(`Cannot colour the arcs by ${shown(name)}. ${known}.`);
}

export const arcColouringOf = (graph: Graph, arcs: Int32Array, name: string): Colouring =>
  classify(name, Array.from(arcs, arcValuesOf(graph, name)), ARC_PALETTE);

/** What the options add to the part that is shown, by its own nodes and arcs. */
export interface Styling {
  colouring?: Colouring;
  arcColouring?: Colouring;
  /** The only nodes to name. */
  named?: number[];
  positions?: Float64Array;
}
