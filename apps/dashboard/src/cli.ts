#!/usr/bin/env node
import {
  addExamples,
  addInputOptions,
  addProgressOptions,
  addSolverOptions,
  checkSolveFiles,
  jsonOption,
  outputOption,
  runProgram,
} from "@feedarc/cli-kit";
import type { SolveFlags } from "@feedarc/cli-kit/solve";
import { InputError } from "@feedarc/graph-core";
import { Command } from "commander";
import { description, version } from "../package.json";
import { openKeyboard } from "./terminal/keyboard.js";

async function run(path: string | undefined, flags: SolveFlags): Promise<void> {
  if (path === undefined && (flags.keep || flags.start || flags.output)) {
    throw new InputError("--keep, --start and -o belong to one graph. Name it on the command line too.");
  }
  if (path === "-" && process.stdin.isTTY)
    throw new InputError("Standard input is a terminal. Pipe a graph in, or name a file.");
  checkSolveFiles(flags, [path, flags.keep, flags.nodes]);
  const keyboard = flags.json || flags.progress ? undefined : openKeyboard(path === "-");
  if (keyboard) {
    const { runInteractive } = await import("./interactive.js");
    process.exit(await runInteractive(path, flags, keyboard));
  }
  if (path === undefined)
    throw new InputError("There is no screen to choose a graph on. Name one: feedarc-dashboard <graph>");
  const { progress = "auto", quiet } = flags;
  const { runSolve } = await import("@feedarc/cli-kit/solve");
  await runSolve(path, { ...flags, progress: progress === "auto" && !quiet ? "bar" : progress });
}

const program = new Command("feedarc-dashboard")
  .description(
    `${description}. Press ? there for the keys. With no terminal, --json or --progress, it prints plain text.`,
  )
  .version(version)
  .argument(
    "[graph]",
    "a graph, a folder of JavaScript or TypeScript, a file of results or ballots, or - for standard input; without one, choose on the screen",
  )
  .action(run);
addSolverOptions(program);
addInputOptions(program);
program.addOption(outputOption("the first result, in the format of the extension")).addOption(jsonOption());
addProgressOptions(program);
addExamples(
  program,
  "feedarc-dashboard",
  "feedarc-dashboard network.csv --time-limit 60",
  "feedarc-dashboard src --group-by folder",
  "feedarc-dashboard results.csv --where 'date>=2022-01-01'",
);

await runProgram(program);
