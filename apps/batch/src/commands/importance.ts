import { addExamples, addInputOptions, addOutputOptions, addProgressOptions } from "@feedarc/cli-kit";
import { type Command, Option } from "commander";
import { addProbabilityOptions, chartOption, GRAPH_ARGUMENT, topOption } from "../analysis/flags.js";

export function defineImportance(command: Command): void {
  command.description("find each arc's probability of being feedback, and each node's mean level");
  command.argument(...GRAPH_ARGUMENT);
  addProbabilityOptions(command);
  addInputOptions(command);
  const table = new Option("--table <rows>", "what the summary and CSV list, arcs by default");
  addOutputOptions(command)
    .addOption(table.choices(["arcs", "nodes"]).helpGroup("Output:"))
    .addOption(topOption("rows", 20))
    .addOption(chartOption("the rank plot"));
  addProgressOptions(command);
  addExamples(
    command,
    "feedarc importance network.csv --chart ranks.svg",
    "feedarc importance network.csv --table nodes -o levels.csv",
    "feedarc importance network.csv --by bp --csv",
  );
  command.action(async (path, flags) => (await import("./importance-action.js")).runImportance(path, flags));
}
