import type { ChooseOptions } from "@feedarc/graph-core";

/** The options as a reader sees them. The list of formats names the readers, so it is unknown here. */
export interface ReadSettings extends ChooseOptions {
  format?: string;
  /** Use the file's own weights. Without this or `weight`, the graph has none. */
  weighted?: boolean;
  /** Take the weights from this attribute or column (a name, or a number from 1). */
  weight?: string;
  /** Use the file's own weights if it has valid ones, and raise no error if it has not. For converting files. */
  keepWeights?: boolean;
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
