// The flags that the analysis commands share.
import { IMPORTANCE_OPTIONS } from "@feedarc/analysis/options";
import {
  addDeclaredOptions,
  type InputFlags,
  type OutputFlags,
  type ProgressFlags,
  type SolverFlags,
  wholeNumber,
} from "@feedarc/cli-kit";
import { type Declarations, GRAPH_OPTIONS } from "@feedarc/graph-core/internal";
import { type Command, Option } from "commander";

export interface AnalysisFlags extends InputFlags, OutputFlags, ProgressFlags, SolverFlags {
  chart?: string;
  top?: number;
}

export interface ProbabilityFlags extends AnalysisFlags {
  by?: "runs" | "bp";
  runs?: number;
  model?: "e" | "r";
}

export { GRAPH_ARGUMENT } from "@feedarc/cli-kit";

export const CHART_EXTENSIONS = [".svg", ".png"];

export const chartOption = (what: string): Option =>
  new Option("--chart <file>", `draw ${what} as .svg or .png`).helpGroup("Output:");

export const topOption = (what: string, count: number | "all"): Option =>
  new Option("--top <n>", `${what} to list in the summary (default: ${count})`)
    .argParser(wholeNumber({ min: 0 }))
    .helpGroup("Output:");

/** Adds the flags of an analysis, apart from those that `addInputOptions` adds. */
export const addOwnOptions = (command: Command, declarations: Declarations, group?: string): Command =>
  addDeclaredOptions(command, declarations, { omit: Object.keys(GRAPH_OPTIONS), group });

/** The flags that choose how arc probabilities are found. */
export const addProbabilityOptions = (command: Command): Command => addOwnOptions(command, IMPORTANCE_OPTIONS);

/** The graph formats in which -o writes a backbone. */
export const BACKBONE_FORMATS = [".tsv", ".txt", ".edges", ".dot", ".gv", ".graphml", ".gexf", ".gml", ".net"];
