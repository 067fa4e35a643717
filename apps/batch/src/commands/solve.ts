import {
  addExamples,
  addInputOptions,
  addProgressOptions,
  addSolverOptions,
  GRAPH_ARGUMENT,
  jsonOption,
  outputOption,
} from "@feedarc/cli-kit";
import { type Command, Option } from "commander";

export function defineSolve(command: Command): void {
  command
    .summary("find the cheapest arcs that break every cycle")
    .description("Find the cheapest arcs that break every cycle, and each node's level in the hierarchy that is left.")
    .argument(...GRAPH_ARGUMENT)
    .addOption(jsonOption())
    .addOption(
      outputOption(
        "the result (.json), a table of arcs (.csv, .tsv), or the graph with levels and feedback marked (.dot, .graphml, .gexf, .gml)",
      ),
    )
    .addOption(new Option("--node-table <file>", "write the nodes and their levels (.csv, .tsv)").helpGroup("Output:"))
    .addOption(
      new Option("--acyclic <how>", "in the tables and graphs of -o, remove or reverse the feedback arcs")
        .choices(["remove", "reverse"])
        .helpGroup("Output:"),
    )
    .action(async (path, flags) => (await import("@feedarc/cli-kit/solve")).runSolve(path, flags));
  addProgressOptions(command);
  addInputOptions(command);
  addSolverOptions(command);
  addExamples(
    command,
    "feedarc solve network.csv",
    "feedarc solve network.txt --time-limit 10 --certificate -o result.json",
    "feedarc solve matches.csv --weight margin --node-table ranking.csv",
    "feedarc solve keys.csv --keep-where nullable=NO --ignore-self-loops",
    "feedarc solve src --group-by folder:2",
    "feedarc solve modules.dot --keep needed.csv --acyclic remove -o layered.dot",
  );
}
