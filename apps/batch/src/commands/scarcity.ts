import { SCARCITY_OPTIONS } from "@feedarc/analysis/options";
import { addExamples, addInputOptions, addOutputOptions, addProgressOptions } from "@feedarc/cli-kit";
import type { Command } from "commander";
import { addOwnOptions, chartOption, GRAPH_ARGUMENT } from "../analysis/flags.js";

export function defineScarcity(command: Command): void {
  command.description("compare the cost with that of replicas whose arcs point at random");
  command.argument(...GRAPH_ARGUMENT);
  addOwnOptions(command, SCARCITY_OPTIONS);
  addInputOptions(command);
  addOutputOptions(command).addOption(chartOption("the histogram"));
  addProgressOptions(command);
  addExamples(command, "feedarc scarcity network.csv --simple", "feedarc scarcity network.csv --chart histogram.svg");
  command.action(async (path, flags) => (await import("./scarcity-action.js")).runScarcity(path, flags));
}
