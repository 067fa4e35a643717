import {
  addDeclaredOptions,
  addExamples,
  addInputOptions,
  addOutputOptions,
  addProgressOptions,
  GRAPH_ARGUMENT,
} from "@feedarc/cli-kit";
import { DISMANTLE_SEARCH_OPTIONS } from "@feedarc/dismantling/options";
import type { Command } from "commander";
import { chartOption } from "../analysis/flags.js";
import { CHART_EXTENSIONS } from "./node-extensions.js";

export function defineDismantle(command: Command): void {
  command
    .summary("remove arcs or nodes until the strongly connected components are small")
    .description(
      "Remove the fewest arcs or nodes that leave no strongly connected component above --max-size. " +
        "Without it, give the order of removal that shrinks the largest component soonest, and its curve.",
    )
    .argument(...GRAPH_ARGUMENT);
  addDeclaredOptions(command, DISMANTLE_SEARCH_OPTIONS);
  addOutputOptions(command, CHART_EXTENSIONS).addOption(
    chartOption("the curve beside the degree and random baselines"),
  );
  addProgressOptions(command);
  addInputOptions(command);
  addExamples(
    command,
    "feedarc dismantle network.csv --max-size 20",
    "feedarc dismantle network.graphml --remove nodes --chart curve.svg -o order.csv",
    "feedarc dismantle src --max-size 10 --keep-where kind=static",
  );
  command.action(async (path, flags) => (await import("./dismantle-action.js")).runDismantle(path, flags));
}
