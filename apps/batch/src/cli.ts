#!/usr/bin/env node
import { addExamples, runProgram } from "@feedarc/cli-kit";
import { Command } from "commander";
import { description, version } from "../package.json";
import { COMMANDS } from "./command-table.js";

const program = new Command("feedarc")
  .description(`${description}, and the hierarchy of nodes that is left.`)
  .version(version)
  .configureHelp({ subcommandTerm: (command) => command.name() });

for (const [name, define] of Object.entries(COMMANDS)) define(program.command(name));

addExamples(
  program,
  "feedarc solve network.csv",
  "feedarc solve network.csv --time-limit 10 -o result.json",
  "feedarc verify network.csv result.json",
  "feedarc draw network.csv -o hierarchy.svg",
  "feedarc check src",
  "feedarc solve --help",
);

await runProgram(program);
