import { addExamples, addInputOptions, GRAPH_ARGUMENT, outputOption, quietOption } from "@feedarc/cli-kit";
import { WRITE_FORMATS } from "@feedarc/io-formats/internal";
import { type Command, Option } from "commander";

export function defineConvert(command: Command): void {
  command
    .summary("write a graph in another format")
    .description(
      "Write a graph in another format, with its labels, weights and attributes, and with a result if you give one.",
    )
    .argument(...GRAPH_ARGUMENT)
    .addOption(outputOption(".csv, .tsv, .txt, .json, .dot, .graphml, .gexf, .gml or .net, gzipped with .gz"))
    .action(async (path, flags) => (await import("./convert-action.js")).runConvert(path, flags));
  for (const option of [
    new Option("--to <format>", "the format, whatever the extension; without -o, print it").choices(WRITE_FORMATS),
    new Option("--result <file>", "add the levels and feedback arcs of a result from solve"),
    new Option("--acyclic <how>", "remove or reverse the result's feedback arcs").choices(["remove", "reverse"]),
    new Option("--table <rows>", "what a CSV or TSV file lists (default: arcs)").choices(["arcs", "nodes"]),
  ]) {
    command.addOption(option.helpGroup("Output:"));
  }
  addInputOptions(command.addOption(quietOption()));
  addExamples(
    command,
    "feedarc convert network.xlsx -o network.graphml",
    "feedarc convert network.csv --result result.json --acyclic reverse -o dag.dot",
    "feedarc convert network.gml --to csv",
  );
}
