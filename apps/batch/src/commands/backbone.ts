import { addExamples, addInputOptions, addOutputOptions, addProgressOptions } from "@feedarc/cli-kit";
import type { Command } from "commander";
import { addProbabilityOptions, BACKBONE_FORMATS, GRAPH_ARGUMENT, topOption } from "../analysis/flags.js";

export function defineBackbone(command: Command): void {
  command.description("build the feedforward part, from the arcs least likely to be feedback");
  command.argument(...GRAPH_ARGUMENT);
  addProbabilityOptions(command);
  addInputOptions(command);
  addOutputOptions(command, BACKBONE_FORMATS).addOption(topOption("skipped arcs", 20));
  addProgressOptions(command);
  addExamples(command, "feedarc backbone network.csv", "feedarc backbone network.csv -o backbone.graphml");
  command.action(async (path, flags) => (await import("./backbone-action.js")).runBackbone(path, flags));
}
