// What `feedback-nodes` and `dismantle` share: lists of nodes.

import type { FeedbackNode } from "@feedarc/feedback-nodes";
import type { Graph } from "@feedarc/graph-core";
import type { Notify } from "../definition.js";
import { LONGEST_NAME } from "./arcs.js";
import { formatNumber, shortName } from "./numbers.js";
import type { Table } from "./table.js";

/** How many entries of a list the summary shows. */
export const LISTED = 10;

export function noticeArcWeights({ weights }: Graph, notify: Notify): void {
  const text = "The arcs' weights play no part when nodes are removed. Weigh the nodes with --node-weight.";
  if (weights) notify({ code: "no-effect", text });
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
