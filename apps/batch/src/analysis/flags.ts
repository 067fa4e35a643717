// The flags that the analysis commands share.
import {
  addSolverOptions,
  type InputFlags,
  type OutputFlags,
  type ProgressFlags,
  realNumber,
  type SolverFlags,
  wholeNumber,
} from "@feedarc/cli-kit";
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

export const chartOption = (what: string): Option =>
  new Option("--chart <file>", `draw ${what} as .svg or .png`).helpGroup("Output:");

export const topOption = (what: string, count: number | "all"): Option =>
  new Option("--top <n>", `${what} to list in the summary (default: ${count})`)
    .argParser(wholeNumber({ min: 0 }))
    .helpGroup("Output:");

/** The search flags of a command that solves many times. */
export function addSamplingOptions(command: Command): void {
  const descriptions: Record<string, string> = {
    method: "how to search, anneal by default",
    effort: "how long each solve searches, counted in work",
    timeLimit: "seconds for each solve; replaces --effort",
  };
  addSolverOptions(command, { only: ["method", "effort", "timeLimit", "seed", "threads"] });
  for (const option of command.options) option.description = descriptions[option.attributeName()] ?? option.description;
}

/** The flags that choose how arc probabilities are found. */
export function addProbabilityOptions(command: Command): void {
  const by = new Option("--by <way>", "repeated runs (the default) or belief propagation").choices(["runs", "bp"]);
  const runs = new Option("--runs <n>", "independent solves (default: 200)").argParser(wholeNumber({ min: 1 }));
  command.addOption(by.helpGroup("Search:")).addOption(runs.helpGroup("Search:"));
  addSamplingOptions(command);
  const beliefOptions = [
    new Option("--model <name>", "the relaxed model, e (the default), or the restricted one").choices(["e", "r"]),
    new Option("--levels <D>", "number of levels").argParser(wholeNumber({ min: 2 })),
    new Option("--beta <b>", "inverse temperature, per median weight").argParser(realNumber({ above: 0 })),
    new Option("--sweeps <n>", "sweeps to warm up, and as many to average").argParser(wholeNumber({ min: 1 })),
    new Option("--damping <share>", "share of the old message that an update keeps").argParser(
      realNumber({ min: 0, below: 1 }),
    ),
  ];
  for (const option of beliefOptions) command.addOption(option.helpGroup("For --by bp:"));
}

/** The graph formats in which -o writes a backbone. */
export const BACKBONE_FORMATS = [".tsv", ".txt", ".edges", ".dot", ".gv", ".graphml", ".gexf", ".gml", ".net"];
