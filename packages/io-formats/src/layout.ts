// What a reader leaves in `Graph.origin` for the writer of the same format. Nodes are found by id and arcs by input
// index, since either may have been dropped, merged or turned round in between.
import type { Graph } from "@feedarc/graph-core";

/** An arc as the file had it. */
export interface FileArc<Detail> {
  source: string;
  target: string;
  detail: Detail;
}

export interface Layout<Detail = unknown> {
  /** By input index. An arc with no detail to keep has no entry. */
  arcs: (FileArc<Detail> | undefined)[];
  /** What the file holds that no other format can, in words for a notice. */
  extras: string[];
  /** Node attributes that restate the file's structure, and so are not written into its own format. */
  derived?: string[];
}

export const layoutOf = <Kept extends Layout>(origin: Graph["origin"], format: string): Kept | undefined =>
  origin?.format === format ? (origin.layout as Kept | undefined) : undefined;

/** `moved` means that an end was merged into a group, so that ports and routes no longer apply. */
export type Turn = "same" | "flipped" | "moved";

export function turnOf(arc: FileArc<unknown> | undefined, source: string, target: string): Turn {
  if (!arc || (arc.source === source && arc.target === target)) return "same";
  return arc.source === target && arc.target === source ? "flipped" : "moved";
}
