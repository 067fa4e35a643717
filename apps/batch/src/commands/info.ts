import { addExamples, addInputOptions, addOutputOptions, GRAPH_ARGUMENT, quietOption } from "@feedarc/cli-kit";
import type { Command } from "commander";

export function defineInfo(command: Command): void {
  command
    .summary("count a graph's nodes, arcs and components")
    .description("Count a graph's nodes, arcs and components. It shows quickly whether a file is read as you meant.")
    .argument(...GRAPH_ARGUMENT)
    .action(async (path, flags) => (await import("./info-action.js")).runInfo(path, flags));
  addOutputOptions(command).addOption(quietOption());
  addInputOptions(command);
  addExamples(command, "feedarc info network.gml", "feedarc info network.txt --simple --json");
}
