import { addExamples, runProgram } from "@feedarc/cli-kit";
import { Command } from "commander";
import { description, version } from "../package.json";
import { largestInput, needsLargerHeap, runWithLargerHeap, tuneForSize } from "./large-input.js";

export interface Subcommand {
  name: string;
  /** Its heading in the help. */
  group: string;
  define(command: Command): void;
}

/** Runs the command that the arguments name. */
export function runFeedarc(subcommands: readonly Subcommand[]): Promise<void> {
  const args = process.argv.slice(2);
  const bytes = largestInput(args);
  if (needsLargerHeap(bytes)) return runWithLargerHeap();
  tuneForSize(bytes);
  const program = new Command("feedarc")
    .description(`${description}, and the hierarchy of nodes that is left.`)
    .version(version)
    .configureHelp({ subcommandTerm: (command) => command.name() });

  // Defining flags takes time, so the command that is named is defined alone.
  const named = subcommands.filter(({ name }) => name === args[0]);
  for (const { name, group, define } of named.length > 0 ? named : subcommands) {
    define(program.command(name).helpGroup(group));
  }
  addExamples(
    program.commandsGroup("Help:").helpCommand(true),
    "feedarc solve network.csv --time-limit 10 -o result.json",
    "feedarc draw network.csv -o hierarchy.svg",
    "feedarc rank results.csv",
    "feedarc check src",
    "feedarc solve --help",
  );
  return runProgram(program);
}
