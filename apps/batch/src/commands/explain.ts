import { EXPLAIN_OPTIONS } from "@feedarc/analysis/options";
import {
  addExamples,
  addInputOptions,
  addOutputOptions,
  addProgressOptions,
  addSolverOptions,
  declaredFlag,
} from "@feedarc/cli-kit";
import type { Command } from "commander";
import { GRAPH_ARGUMENT, topOption } from "../analysis/flags.js";
import { alternativesOption } from "../analysis/offer.js";

const SEARCH_FLAGS = ["method", "effort", "timeLimit", "seed", "threads", "keep"] as const;

export function defineExplain(command: Command): void {
  command.description("show, for each feedback arc, a shortest cycle that it closes");
  command.argument(...GRAPH_ARGUMENT);
  const result = declaredFlag("result", EXPLAIN_OPTIONS.result);
  command.addOption(result.conflicts(SEARCH_FLAGS.filter((flag) => flag !== "threads")).helpGroup("Search:"));
  addSolverOptions(command, { only: SEARCH_FLAGS });
  addInputOptions(command);
  addOutputOptions(command).addOption(topOption("arcs", "all")).addOption(alternativesOption());
  addProgressOptions(command);
  addExamples(command, "feedarc explain network.csv", "feedarc explain network.csv --result result.json --csv");
  command.action(async (path, flags) => (await import("./explain-action.js")).runExplain(path, flags));
}
