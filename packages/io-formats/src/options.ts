import type { Graph, Reading } from "@feedarc/graph-core";
import { type Declarations, GRAPH_OPTIONS } from "@feedarc/graph-core/internal-options";
import { READ_FORMATS, type ReadFormat } from "./formats.js";
import type { ReadSettings } from "./input/settings.js";

export interface ReadOptions extends ReadSettings {
  /** Default: recognised from the content, then from the file's name. */
  format?: ReadFormat;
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
  /** What was unread, assumed or left out. The graph carries it too. */
  reading: Reading;
  /** What was assumed or left out, one line each, safe for a terminal. */
  notices: string[];
  /** The choices among columns or keys that the file left open, each with the flags that would settle it. */
  guesses?: string[];
}
