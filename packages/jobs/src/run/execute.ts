import { InputError } from "@feedarc/graph-core";
import type { JobCommand } from "../command.js";
import { type Success, sha256OfFile } from "../task.js";
import { contextOf, withNames } from "./context.js";
import type { Assignment } from "./messages.js";

/** A result is stored under its inputs' hashes, so those must still hold. */
async function checkUnchanged({ task, paths }: Assignment): Promise<void> {
  for (const [role, { sha256, name }] of Object.entries(task.files)) {
    const hash = await sha256OfFile(paths[role]).catch((error) => error.code === "ENOENT" || Promise.reject(error));
    if (hash !== sha256) throw new InputError(`${name} has changed since the batch began. Run the batch again.`);
  }
}

/** Does one task. If the signal cuts it short, its answer so far becomes a checkpoint and nothing is returned. */
export async function execute(
  command: JobCommand,
  assignment: Assignment,
  signal: AbortSignal,
  saveCheckpoint: (text: string) => void,
): Promise<Success | undefined> {
  const { context, successOf } = contextOf(assignment, signal, saveCheckpoint);
  await checkUnchanged(assignment);
  const result: { stoppedBy?: string } = await command.answer(context).catch((error) => {
    if (error instanceof Error && error.name !== "AbortError") error.message = withNames(error.message, assignment);
    throw error;
  });
  if (!signal.aborted || (result.stoppedBy ?? "signal") !== "signal") return successOf(result);
  context.checkpoints.save(result);
  return undefined;
}
