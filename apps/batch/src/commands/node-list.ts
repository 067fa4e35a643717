// What `feedback-nodes` and `dismantle` share: lists of nodes, on the way in and on the way out.
import { formatNumber, idsForLabels, LONGEST_NAME, shortName, type Table } from "@feedarc/cli-kit";
import type { FeedbackNode } from "@feedarc/feedback-nodes";
import type { Graph } from "@feedarc/graph-core";
import { readTable } from "@feedarc/io-formats/internal-node";

const ID_HEADINGS = /^(ids?|nodes?|names?|labels?|vertex|vertices|genes?)$/i;
/** How many entries of a list the summary shows. */
export const LISTED = 10;

/** The ids of --keep-nodes: a name on each line, or a table's column of ids. Labels may stand for ids. */
export async function readNodeList(path: string | undefined, graph: Graph): Promise<string[] | undefined> {
  if (path === undefined) return undefined;
  const isTable = /\.(csv|tsv|xlsx)(\.gz)?$/i.test(path);
  const { rows } = await readTable(path, { header: false, ...(!isTable && { delimiter: "tab" }) });
  const idOf = idsForLabels(graph);
  const ids = new Set(graph.ids);
  const [first = []] = rows;
  const heading = ids.has(idOf(first[0])) ? -1 : first.findIndex((cell) => ID_HEADINGS.test(cell));
  const names = rows.slice(heading < 0 ? 0 : 1).map((row) => row[Math.max(0, heading)]);
  return names.filter((name) => name !== "").map(idOf);
}

export function noticeArcWeights({ weights }: Graph, notice: (message: string) => void): void {
  if (weights) notice("The arcs' weights play no part when nodes are removed. Weigh the nodes with --node-weight.");
}

export function formatNode({ id, label, weight }: FeedbackNode): string {
  return shortName(label ?? id, LONGEST_NAME) + (weight === undefined ? "" : `  (weight ${formatNumber(weight)})`);
}

/** A titled list for the summary, of the first lines out of `count`. */
export function formatList(title: string, lines: readonly string[], count: number): string {
  if (count === 0) return "";
  const rest = `… and ${formatNumber(count - lines.length)} more; --json, --csv or -o <file> gives them all`;
  return `\n${title}\n${[...lines, ...(count > lines.length ? [rest] : [])].map((line) => `  ${line}\n`).join("")}`;
}

/** The nodes' ids, and their labels and weights if any has one. */
export function nodeColumns(nodes: readonly FeedbackNode[]): Table {
  const extra = (["label", "weight"] as const).filter((field) => nodes.some((node) => node[field] !== undefined));
  return { header: ["id", ...extra], rows: nodes.map((node) => [node.id, ...extra.map((field) => node[field])]) };
}
