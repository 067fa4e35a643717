import {
  addDeclaredOptions,
  addExamples,
  addInputOptions,
  addOutputOptions,
  addProgressOptions,
  GRAPH_ARGUMENT,
} from "@feedarc/cli-kit";
import { OPTIMA_SEARCH_OPTIONS } from "@feedarc/optima/options";
import { type Command, Option } from "commander";
import { topOption } from "../analysis/flags.js";

export function defineOptima(command: Command): void {
  command
    .summary("list every minimum set, and the arcs in all, some or none of them")
    .description("List the minimum feedback arc sets, and prove which arcs are in all, some or none of them.")
    .argument(...GRAPH_ARGUMENT);
  const table = new Option(
    "--table <rows>",
    "what the CSV lists: each arc's verdict (the default), or each set's arcs",
  );
  addOutputOptions(command)
    .addOption(table.choices(["arcs", "sets"]).helpGroup("Output:"))
    .addOption(topOption("choices, and arcs of each,", 20));
  addProgressOptions(command);
  addInputOptions(command);
  addDeclaredOptions(command, OPTIMA_SEARCH_OPTIONS);
  addExamples(
    command,
    "feedarc optima network.csv",
    "feedarc optima src --time-limit 60 -o verdicts.csv",
    "feedarc optima network.csv --limit 1000 --table sets --csv",
  );
  command.action(async (path, flags) => (await import("./optima-action.js")).runOptima(path, flags));
}
