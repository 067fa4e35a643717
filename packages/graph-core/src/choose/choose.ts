// From the nodes and arcs that were read to the problem that is solved.
import { attributeAt } from "../attributes.js";
import { arcExamples, describeArc } from "../describe.js";
import { arcAtInputIndex, type Graph, inputIndexOf } from "../graph.js";
import type { ArcFields, ChooseOptions } from "../options/shared.js";
import { mergeRepeats, simplify } from "../pairs.js";
import { ReadingLog, type ReadNotice } from "../reading.js";
import { dropIsolatedNodes, keepArcs } from "../subgraph.js";
import { groupNodes } from "./group.js";
import { type Column, matchRows, type Rows } from "./match.js";
import { addNodeRows } from "./node-rows.js";

/** What a condition can name: an arc's attributes, its weight, its ends, and their attributes as `source.<name>`. */
function rowsOf(graph: Graph): Rows {
  const { ids, weights, arcAttributes = [], nodeAttributes = [] } = graph;
  const columns: Column[] = arcAttributes.map((attribute) => ({
    name: attribute.name,
    valueAt: (arc) => attributeAt(attribute, inputIndexOf(graph, arc)),
  }));
  if (weights) columns.push({ name: "weight", valueAt: (arc) => weights[arc] });
  for (const [end, nodes] of Object.entries({ source: graph.sources, target: graph.targets })) {
    columns.push({ name: end, valueAt: (arc) => ids[nodes[arc]] });
    for (const attribute of nodeAttributes) {
      columns.push({ name: `${end}.${attribute.name}`, valueAt: (arc) => attributeAt(attribute, nodes[arc]) });
    }
  }
  return { count: graph.arcCount, columns, noun: "arc" };
}

/** Among a graph's `choices`, it says that no option that can be recorded would protect the same arcs. */
export const PROTECTED_BY_FUNCTION = "keepWhere by a function";

/** What is known of a graph that was made from a caller's objects. */
export interface Caller {
  /** A node's id as the caller gave it. */
  idOf(id: string): string | number;
}

function fieldsOf(graph: Graph, arc: number, { idOf }: Caller = { idOf: String }): ArcFields {
  const { attributes = {}, source, target, ...own } = describeArc(graph, arc);
  return { ...own, ...attributes, index: own.index, source: idOf(source), target: idOf(target), attributes };
}

function protect(graph: Graph, rule: NonNullable<ChooseOptions["keepWhere"]>, log: ReadingLog, caller?: Caller): Graph {
  const matches =
    typeof rule === "function"
      ? new Uint8Array(graph.arcCount).map((_, arc) => (rule(fieldsOf(graph, arc, caller)) ? 1 : 0))
      : matchRows(rule, "any", { ...rowsOf(graph), haveOptionalFields: !!caller }, (text, code) =>
          log.assume(code, text),
        );
  if (!matches.includes(1)) return graph;
  const protectedArcs = new Uint8Array(inputIndexOf(graph, graph.arcCount - 1) + 1);
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const index = inputIndexOf(graph, arc);
    protectedArcs[index] = matches[arc] | (graph.protectedArcs?.[index] ?? 0);
  }
  return { ...graph, protectedArcs };
}

function reversed(graph: Graph): Graph {
  const { sources, targets, ungrouped } = graph;
  return { ...graph, sources: targets, targets: sources, ...(ungrouped && { ungrouped: reversed(ungrouped) }) };
}

function select(graph: Graph, conditions: string | readonly string[], log: ReadingLog): Graph {
  let hasUnknownValue = false;
  const matches = matchRows(conditions, "all", rowsOf(graph), (text, code) => {
    log.assume(code, text);
    hasUnknownValue ||= code === "unknown-value";
  });
  if (graph.arcCount > 0 && !matches.includes(1)) {
    // With a value that no arc has, the likely cause is a slip in typing it.
    if (hasUnknownValue) log.unread("nothing-chosen", "arc(s), since the conditions leave no arc", [], graph.arcCount);
    else log.assume("nothing-chosen", "the conditions leave no arc.");
  }
  return dropIsolatedNodes(keepArcs(graph, (arc) => matches[arc] === 1));
}

/**
 * Applies the options to a graph as it was read, and adds what they left out to its reading. With none, it returns that very graph.
 * No choice is made twice, so a caller can give one object of options to a reader and then to `solve`.
 */
export function choose(
  read: Graph,
  options: ChooseOptions,
  notify: (notice: ReadNotice) => void,
  caller?: Caller,
): Graph {
  const { nodes, where = [], keepWhere = [], groupBy = [], reverse } = options;
  const choices = new Set(read.choices);
  const isNew = (name: string, values: unknown): boolean => {
    const before = choices.size;
    for (const value of [values].flat()) choices.add(`${name} ${value}`);
    return choices.size > before;
  };
  const told = new ReadingLog();
  // What an option was asked to leave out is in the reading, but needs no notice.
  const account = new ReadingLog(read.reading);
  let graph = read;
  const narrow = (next: Graph, code: string, text: string): void => {
    const isGone = (arc: number) => arcAtInputIndex(next, inputIndexOf(graph, arc)) < 0;
    const count = graph.arcCount - next.arcCount;
    if (count > 0) account.leaveOut(code, text, arcExamples(graph, isGone), count);
    graph = next;
  };
  if (nodes !== undefined) graph = addNodeRows(graph, nodes, told);
  if (isNew("where", where)) narrow(select(graph, where, told), "where", "arc(s) not chosen by --where");
  if (typeof keepWhere === "function") choices.add(PROTECTED_BY_FUNCTION);
  if (typeof keepWhere === "function" || isNew("keepWhere", keepWhere)) graph = protect(graph, keepWhere, told, caller);
  if (isNew("groupBy", groupBy)) {
    narrow(groupNodes(graph, String(groupBy), told), "inside-group", "arc(s) inside a group of --group-by");
  }
  const { sources, targets } = graph;
  if (options.ignoreSelfLoops) {
    const withoutLoops = keepArcs(graph, (arc) => sources[arc] !== targets[arc]);
    narrow(withoutLoops, "self-loops", "self-loop(s), by --ignore-self-loops");
  }
  if (options.mergeRepeats) narrow(mergeRepeats(graph), "repeats", "repeated arc(s), merged by --merge-repeats");
  if (options.simple)
    narrow(simplify(graph), "simple", "arc(s) that --simple drops: repeats, self-loops and opposite pairs");
  if (reverse && isNew("reverse", true)) graph = reversed(graph);
  const notices = told.codedNotices;
  for (const notice of notices) notify(notice);
  if (choices.size > (read.choices?.length ?? 0)) graph = { ...graph, choices: [...choices] };
  if (graph === read && notices.length === 0) return read;
  account.include(told.reading);
  return { ...graph, reading: account.reading };
}
