import { addExamples, addInputOptions, addOutputOptions, addProgressOptions, wholeNumber } from "@feedarc/cli-kit";
import { type Command, Option } from "commander";
import { addSamplingOptions, chartOption, GRAPH_ARGUMENT } from "../analysis/flags.js";

export function defineScarcity(command: Command): void {
  command.description("compare the cost with that of replicas whose arcs point at random");
  command.argument(...GRAPH_ARGUMENT);
  const replicas = new Option("--replicas <n>", "direction-randomised replicas (default: 96)");
  command.addOption(replicas.argParser(wholeNumber({ min: 2 })).helpGroup("Search:"));
  addSamplingOptions(command);
  addInputOptions(command);
  addOutputOptions(command).addOption(chartOption("the histogram"));
  addProgressOptions(command);
  addExamples(command, "feedarc scarcity network.csv --simple", "feedarc scarcity network.csv --chart histogram.svg");
  command.action(async (path, flags) => (await import("./scarcity-action.js")).runScarcity(path, flags));
}
