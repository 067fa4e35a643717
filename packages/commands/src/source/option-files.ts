// An option of the type `file` is a path or that file's data. Here a path becomes the data.
import type { Graph } from "@feedarc/graph-core";
import type { Command, GraphSource, Source, Values } from "../definition.js";

const ID_HEADINGS = /^(ids?|nodes?|names?|labels?|vertex|vertices|genes?)$/i;

type Names = Pick<Graph, "ids" | "labels">;

/** Summaries show labels, so a user may write those. A label stands for a node if no other node has it as a name. */
function idsForLabels({ ids, labels }: Names): (name: string) => string {
  if (!labels) return (name) => name;
  const idOf = new Map<string, string | undefined>();
  for (const [node, label] of labels.entries()) idOf.set(label, idOf.has(label) ? undefined : ids[node]);
  for (const id of ids) idOf.set(id, id);
  return (name) => idOf.get(name) ?? name;
}

async function readArcs(path: string, graph: Names): Promise<string[][]> {
  const arcs = await (await import("@feedarc/io-formats/node")).readArcList(path);
  const idOf = idsForLabels(graph);
  return arcs.map((ends) => ends.map(idOf));
}

/** A name on each line, or a table's column of ids. */
export async function readNodes(path: string, graph: Names): Promise<string[]> {
  const { readTable } = await import("@feedarc/io-formats/internal-node");
  const isTable = /\.(csv|tsv|xlsx)(\.gz)?$/i.test(path);
  const { rows } = await readTable(path, { header: false, ...(!isTable && { delimiter: "tab" }) });
  const idOf = idsForLabels(graph);
  const [first = []] = rows;
  const heading = graph.ids.includes(idOf(first[0])) ? -1 : first.findIndex((cell) => ID_HEADINGS.test(cell));
  const names = rows.slice(heading < 0 ? 0 : 1).map((row) => row[Math.max(0, heading)]);
  return names.filter((name) => name !== "").map(idOf);
}

const readResult = async (path: string): Promise<unknown> => (await import("./stored.js")).readResult(path);

const READERS: Record<string, (path: string, graph: Names) => Promise<unknown>> = {
  keep: readArcs,
  keepNodes: readNodes,
  start: readResult,
};

/** `result` is read before the input, since it records how that was read. */
export const readStoredOption = ({ options }: Command, path: string): Promise<unknown> =>
  (options.result.read ?? readResult)(path);

/** Each path stays too, for messages: that of `keep` as `keepPath`. */
export async function readOptionFiles(command: Command, options: Values, source: Source): Promise<Values> {
  const graph: Names = (source as Partial<GraphSource>).graph ?? { ids: [] };
  const read = { ...options };
  for (const [name, option] of Object.entries(command.options)) {
    const [path, reader] = [options[name], option.read ?? READERS[name]];
    if (reader && option.repeatable && Array.isArray(path)) {
      const list: unknown[] = [];
      for (const each of path) list.push(typeof each === "string" ? await reader(each, graph) : each);
      read[name] = list;
    }
    if (!reader || typeof path !== "string") continue;
    read[name] = await reader(path, graph);
    read[`${name}Path`] = path;
  }
  return read;
}
