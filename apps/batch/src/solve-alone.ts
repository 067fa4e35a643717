// The entry of dist/solve.cjs, which cli.ts runs.
import { defineCommand } from "@feedarc/cli-kit";
import { solve } from "@feedarc/commands";
import { runFeedarc } from "./program.js";

void runFeedarc([{ name: solve.name, group: "Commands:", define: (command) => defineCommand(command, solve) }]);
