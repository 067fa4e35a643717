import type { Command } from "@feedarc/commands";
import { InputError } from "@feedarc/graph-core";
import { type Success, sha256OfFile } from "../task.js";
import type { Assignment } from "./messages.js";
import { perform, withNames } from "./perform.js";

/** A result is stored under its inputs' hashes, so those must still hold. */
async function checkUnchanged({ task, paths }: Assignment): Promise<void> {
  for (const [role, { sha256, name }] of Object.entries(task.files)) {
    const hash = await sha256OfFile(paths[role]).catch((error) => error.code === "ENOENT" || Promise.reject(error));
    if (hash !== sha256) throw new InputError(`${name} has changed since the batch began. Run the batch again.`);
  }
}

export async function execute(
  command: Command,
  assignment: Assignment,
  signal: AbortSignal,
  saveCheckpoint: (text: string) => void,
): Promise<Success | undefined> {
  await checkUnchanged(assignment);
  return perform(command, assignment, { signal, saveCheckpoint }).catch((error) => {
    if (error instanceof Error && error.name !== "AbortError") error.message = withNames(error.message, assignment);
    throw error;
  });
}
