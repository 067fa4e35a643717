import type { ChooseOptions, Graph } from "@feedarc/graph-core";
import { type Declarations, GRAPH_OPTIONS } from "@feedarc/graph-core/internal";
import { READ_FORMATS, type ReadFormat } from "./formats.js";

export { extensionOf, type ReadFormat } from "./formats.js";

export interface ReadOptions extends ChooseOptions {
  /** Default: recognised from the content, then from the file's name. */
  format?: ReadFormat;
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

export interface ParseOptions extends ReadOptions {
  /** Used in messages, and as a hint for the format. */
  fileName?: string;
}

export const READ_OPTIONS = {
  ...GRAPH_OPTIONS,
  asDirected: { type: "switch", help: "read each undirected edge from its source to its target" },
  format: { type: "choice", choices: READ_FORMATS, help: "the format, if it is not recognised" },
  sourceColumn: { type: "text", help: "the column or key of sources: a name, or a number from 1" },
  targetColumn: { type: "text", help: "the column or key of targets: a name, or a number from 1" },
  header: { type: "switch", help: "the first row names the columns", negation: "the first row is data" },
  delimiter: { type: "text", value: "char", help: "what separates columns: a character, tab or space" },
  decimal: { type: "choice", choices: ["point", "comma"], value: "mark", help: "the decimal mark of the weights" },
  sheet: { type: "text", help: "the sheet of a workbook: a name, or a number from 1" },
  encoding: { type: "text", help: "the text encoding, such as windows-1252" },
  keepWeights: { type: "switch" },
  fileName: { type: "text" },
} as const satisfies Declarations;

export interface ReadResult {
  graph: Graph;
  format: ReadFormat;
  /** What was assumed or left out, one line each, safe for a terminal. */
  notices: string[];
  /** The choices among columns or keys that the file left open, each with the flags that would settle it. */
  guesses?: string[];
}
