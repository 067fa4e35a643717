import type { GraphOptions, NodeId } from "@feedarc/graph-core";
import { type Declarations, GRAPH_OPTIONS, RUN_OPTIONS } from "@feedarc/graph-core/internal-options";

export const LAYOUTS = ["compact", "paper", "levels", "matrix"] as const;
export type LayoutName = (typeof LAYOUTS)[number];

export const COMPONENT_NAMES = ["all", "cyclic", "largest"] as const;

export interface DrawOptions extends GraphOptions {
  /**
   * `compact` labels every node, `paper` is Zhao and Zhou's, `levels` sums up the levels, and `matrix` is the adjacency
   * matrix in hierarchy order. By default `compact`, or `matrix` for a graph that is too large for it.
   */
  layout?: LayoutName;
  /**
   * One strongly connected component, counted from 1 by decreasing size. `cyclic` is every one that has a cycle, and
   * the default for a folder of sources. `all` insists on the whole graph.
   */
  component?: (typeof COMPONENT_NAMES)[number] | number;
  /** The strongly connected component that holds the node with this id or label. */
  componentOf?: NodeId;
  /** Colours the nodes by an attribute, or by `folder`, `folder:<depth>`, `package` or a `/regex/`. */
  colorBy?: string | RegExp;
  /** Colours the arcs by one of their attributes, such as a sign. */
  colorArcsBy?: string;
  /** The only nodes to name, by their ids or labels. */
  label?: NodeId | Iterable<NodeId>;
  /** Orders the nodes by these positions, in place of their levels. A result of `importance` fits as it is. */
  positions?: { readonly nodes: readonly { readonly id: NodeId; readonly position: number }[] };
  /**
   * The result is for `simplify(graph)`, so opposite pairs are shown but set no level.
   * By default, what the result records.
   */
  simple?: boolean;
  /** The matrix follows the input's order of the nodes as far as the kept arcs allow, instead of showing modules. */
  inputOrder?: boolean;
  title?: string;
  /** The most nodes to draw one by one. The limits on arcs and levels rise with it. */
  maxNodes?: number;
  seed?: number;
}

/** The options that shape the picture, as against those that choose the graph. */
export const PICTURE_OPTIONS = {
  layout: {
    type: "choice",
    choices: LAYOUTS,
    help: "labelled boxes, the paper's dots, a summary by level, or the adjacency matrix (default: compact, or matrix for a large graph)",
  },
  component: {
    type: "text",
    value: "which",
    help: "strongly connected components: cyclic for all that have a cycle, largest, a rank by size, or all (default: all, or cyclic for a folder)",
  },
  componentOf: { type: "text", value: "node", help: "the strongly connected component of this node" },
  colorBy: {
    type: "text",
    value: "attribute",
    help: "colour the nodes by an attribute, folder, folder:<depth>, package or /regex/",
  },
  colorArcsBy: { type: "text", value: "attribute", help: "colour the arcs by an attribute, such as a sign" },
  label: {
    type: "text",
    value: "ids",
    repeatable: true,
    namesNodes: true,
    help: "name only these nodes, with commas between them; may be repeated",
  },
  positions: { type: "code" },
  inputOrder: {
    type: "switch",
    help: "in the matrix, keep the nodes in the file's order as far as the hierarchy allows",
  },
  title: { type: "text", value: "text", help: "a title above the drawing" },
  maxNodes: { type: "whole", min: 1, default: 1500, help: "the most nodes to draw one by one" },
  seed: RUN_OPTIONS.seed,
} as const satisfies Declarations<Omit<DrawOptions, keyof GraphOptions>>;

export const DRAW_OPTIONS = { ...PICTURE_OPTIONS, ...GRAPH_OPTIONS } as const satisfies Declarations<DrawOptions>;
