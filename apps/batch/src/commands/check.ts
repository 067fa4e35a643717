import { addExamples, addInputOptions, addOutputOptions, addProgressOptions, addSolverOptions } from "@feedarc/cli-kit";
import { type Command, Option } from "commander";
import { GRAPH_ARGUMENT, topOption } from "../analysis/flags.js";
import { alternativesOption } from "../analysis/offer.js";

export function defineCheck(command: Command): void {
  command.description("exit 1 if a graph or a project's imports have a cycle, and list the fewest to remove");
  command.argument(...GRAPH_ARGUMENT);
  const baselineOptions = [
    new Option("--baseline <file>", "accept these arcs: fail only on a cycle that avoids them all"),
    new Option("--update-baseline", "create or rewrite that file so that the check passes"),
    new Option("--strict", "fail on any arc that newly lies on a cycle, on stale entries, and on no arcs at all"),
  ];
  for (const option of baselineOptions) command.addOption(option.helpGroup("Baseline:"));
  addSolverOptions(command, { only: ["method", "effort", "timeLimit", "seed", "threads", "keep"] });
  addInputOptions(command);
  addOutputOptions(command, [".sarif"]).addOption(topOption("arcs", "all")).addOption(alternativesOption());
  const annotationOptions = [
    new Option("--annotations", "print GitHub annotations (default: for a folder, in GitHub Actions)"),
    new Option("--no-annotations", "print none"),
  ];
  for (const option of annotationOptions) command.addOption(option.helpGroup("Output:"));
  addProgressOptions(command);
  addExamples(
    command,
    "feedarc check src",
    "feedarc check . --imports all --group-by package --exclude '*.test.ts'",
    "feedarc check src --baseline cycles.txt --strict -o cycles.sarif",
    "feedarc check deps.json --baseline cycles.csv --update-baseline",
    "feedarc check deps.json --baseline cycles.csv",
  );
  command.action(async (path, flags) => (await import("./check-action.js")).runCheck(path, flags));
}
