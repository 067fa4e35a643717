import type { Graph } from "@feedarc/graph-core";
import type { ReadFormat } from "./formats.js";

export { extensionOf, type ReadFormat } from "./formats.js";

export interface ReadOptions {
  /** Default: recognised from the content, then from the file's name. */
  format?: ReadFormat;
  /** Use the file's own weights. Without this or `weight`, the graph has none. */
  weighted?: boolean;
  /** Take the weights from this attribute or column (a name, or a number from 1). */
  weight?: string;
  /** Use the file's own weights if it has valid ones, and raise no error if it has not. For converting files. */
  keepWeights?: boolean;
  /** Merge repeated arcs, then drop self-loops and both arcs of each opposite pair. */
  simple?: boolean;
  /** Flip every arc. */
  reverse?: boolean;
  /** Read each undirected edge as one arc from its source to its target. */
  asDirected?: boolean;
  /** A name, or a number from 1. */
  sourceColumn?: string;
  /** A name, or a number from 1. */
  targetColumn?: string;
  /** Whether a table's first row names its columns. Default: recognised. */
  header?: boolean;
  /** One character, or `tab`, `space`, `comma` or `semicolon`. Default: recognised. */
  delimiter?: string;
  /** The decimal mark of the weights. Default: recognised. */
  decimal?: "point" | "comma";
  /** A workbook's sheet: a name, or a number from 1. */
  sheet?: string;
  /** For example `windows-1252`. Default: recognised. */
  encoding?: string;
}

export interface ParseOptions extends ReadOptions {
  /** Used in messages, and as a hint for the format. */
  fileName?: string;
}

export interface ReadResult {
  graph: Graph;
  format: ReadFormat;
  /** What was assumed or left out, one line each, safe for a terminal. */
  notices: string[];
  /** The choices among columns or keys that the file left open, each with the flags that would settle it. */
  guesses?: string[];
}
