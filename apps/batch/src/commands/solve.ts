import { addExamples, addProgressOptions, addSolverOptions } from "@feedarc/cli-kit";
import type { Command } from "commander";

export function defineSolve(command: Command): void {
  command.description("find the cheapest arcs that break every cycle, and each node's level");
  command.argument("<graph>", "a graph file, or - for standard input");
  addSolverOptions(command);
  addProgressOptions(command);
  addExamples(command, "feedarc solve network.csv");
}
