import { defineCommand } from "@feedarc/cli-kit";
import { COMMAND_GROUPS } from "@feedarc/commands/registry";
import { defineBatch } from "./batch/batch.js";
import { defineMerge } from "./batch/merge.js";
import { defineWorker } from "./batch/worker.js";
import { runFeedarc, type Subcommand } from "./program.js";

const defined = Object.entries(COMMAND_GROUPS).flatMap(([group, commands]) =>
  commands.map(
    (command): Subcommand => ({ group, name: command.name, define: (each) => defineCommand(each, command) }),
  ),
);
const ofBatches = Object.entries({ batch: defineBatch, merge: defineMerge, worker: defineWorker }).map(
  ([name, define]) => ({ group: "Many runs:", name, define }),
);

export const runAnyCommand = (): Promise<void> => runFeedarc([...defined, ...ofBatches]);
