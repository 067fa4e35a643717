import {
  addDeclaredOptions,
  addExamples,
  addInputOptions,
  addOutputOptions,
  addProgressOptions,
  GRAPH_ARGUMENT,
} from "@feedarc/cli-kit";
import { NODE_SEARCH_OPTIONS } from "@feedarc/feedback-nodes/options";
import { type Command, Option } from "commander";
import { PACE_EXTENSIONS } from "./node-extensions.js";

export function defineFeedbackNodes(command: Command): void {
  command
    .summary("find the fewest or lightest nodes that break every cycle")
    .description("Find the fewest or lightest nodes whose removal breaks every cycle: a minimum feedback vertex set.")
    .argument(...GRAPH_ARGUMENT);
  addOutputOptions(command, PACE_EXTENSIONS).addOption(
    new Option("--pace", "print the PACE answer format instead of the summary: one node's number on each line")
      .conflicts(["json", "csv"])
      .helpGroup("Output:"),
  );
  addProgressOptions(command);
  addInputOptions(command);
  addDeclaredOptions(command, NODE_SEARCH_OPTIONS);
  addExamples(
    command,
    "feedarc feedback-nodes regulation.sif",
    "feedarc feedback-nodes network.csv --nodes genes.csv --node-weight cost --keep-nodes essential.txt",
    "feedarc feedback-nodes h_001 --time-limit 10 --pace",
  );
  command.action(async (path, flags) => (await import("./feedback-nodes-action.js")).runFeedbackNodes(path, flags));
}
