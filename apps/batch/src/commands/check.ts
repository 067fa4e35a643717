import { addExamples, addInputOptions, addOutputOptions, addProgressOptions, addSolverOptions } from "@feedarc/cli-kit";
import { type Command, Option } from "commander";
import { GRAPH_ARGUMENT, topOption } from "../analysis/flags.js";

export function defineCheck(command: Command): void {
  command.description("exit 1 if the graph has a cycle, and list the fewest arcs to remove");
  command.argument(...GRAPH_ARGUMENT);
  const baselineOptions = [
    new Option("--baseline <file>", "accept these arcs: fail only on a cycle that avoids them all"),
    new Option("--update-baseline", "create or rewrite that file so that the check passes"),
  ];
  for (const option of baselineOptions) command.addOption(option.helpGroup("Baseline:"));
  addSolverOptions(command, { only: ["method", "effort", "timeLimit", "seed", "threads", "keep"] });
  addInputOptions(command);
  addOutputOptions(command).addOption(topOption("arcs", "all"));
  addProgressOptions(command);
  addExamples(
    command,
    "madge --json src | feedarc check -",
    "feedarc check deps.json --baseline cycles.csv --update-baseline",
    "feedarc check deps.json --baseline cycles.csv",
  );
  command.action(async (path, flags) => (await import("./check-action.js")).runCheck(path, flags));
}
