#!/usr/bin/env node
import { addExamples, runProgram } from "@feedarc/cli-kit";
import { Command } from "commander";
import { description, version } from "../package.json";
import { COMMAND_GROUPS } from "./command-table.js";
import { needsLargerHeap, runWithLargerHeap } from "./larger-heap.js";

const args = process.argv.slice(2);
const program = new Command("feedarc")
  .description(`${description}, and the hierarchy of nodes that is left.`)
  .version(version)
  .configureHelp({ subcommandTerm: (command) => command.name() });

// Defining flags takes time, so a command that needs no other's is defined alone.
const isAlone = COMMAND_GROUPS.some(({ commands, needsAll }) => !needsAll && Object.hasOwn(commands, args[0]));
for (const { title, commands } of COMMAND_GROUPS) {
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

await (needsLargerHeap(args) ? runWithLargerHeap() : runProgram(program));
