import { addExamples, runProgram } from "@feedarc/cli-kit";
import { Command } from "commander";
import { description, version } from "../package.json";
import { largestInput, needsLargerHeap, runWithLargerHeap, tuneForSize } from "./large-input.js";

export interface CommandGroup {
  title: string;
  commands: Record<string, (command: Command) => void>;
  /** Its commands read the flags of the others. */
  needsAll?: boolean;
}

/** Runs the command that the arguments name. */
export function runFeedarc(groups: readonly CommandGroup[]): Promise<void> {
  const args = process.argv.slice(2);
  const bytes = largestInput(args);
  if (needsLargerHeap(bytes)) return runWithLargerHeap();
  tuneForSize(bytes);
  const program = new Command("feedarc")
    .description(`${description}, and the hierarchy of nodes that is left.`)
    .version(version)
    .configureHelp({ subcommandTerm: (command) => command.name() });

  // Defining flags takes time, so a command that needs no other's is defined alone.
  const isAlone = groups.some(({ commands, needsAll }) => !needsAll && Object.hasOwn(commands, args[0]));
  for (const { title, commands } of groups) {
    for (const [name, define] of Object.entries(commands)) {
      if (!isAlone || name === args[0]) define(program.command(name).helpGroup(title));
    }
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
