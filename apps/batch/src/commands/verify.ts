import { addExamples, addInputOptions, GRAPH_ARGUMENT, jsonOption, quietOption } from "@feedarc/cli-kit";
import type { Command } from "commander";

export function defineVerify(command: Command): void {
  command
    .summary("check a result against its graph")
    .description(
      "Check a result against its graph: its feedback arcs or nodes, cost, levels and certificate. Exits 1 if it is wrong. The graph is read with the input flags that the result records, and any that you add.",
    )
    .argument(...GRAPH_ARGUMENT)
    .argument("<result.json>", "a result of `feedarc solve` or `feedback-nodes`, or - for standard input")
    .addOption(jsonOption())
    .addOption(quietOption())
    .action(async (graph, result, flags) => (await import("./verify-action.js")).runVerify(graph, result, flags));
  addInputOptions(command);
  addExamples(
    command,
    "feedarc verify network.csv result.json",
    "feedarc solve network.csv --certificate --json | feedarc verify network.csv -",
  );
}
