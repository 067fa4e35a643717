// A folder keeps copies of the inputs of a search in rounds, so that `merge` needs nothing but folders.
import { constants, existsSync, promises as fs } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "@feedarc/graph-core";
import { safeName, sha256OfFile, type TaskFile } from "../task.js";
import type { BatchFolder } from "./folder.js";

export const keptPathOf = ({ path }: BatchFolder, file: TaskFile): string =>
  join(path, "inputs", file.sha256, safeName(file));

/** Copies nothing if `source` is gone or has other contents. The tasks that need the file then say so. */
export async function keepInput(folder: BatchFolder, file: TaskFile, source: string): Promise<void> {
  const path = keptPathOf(folder, file);
  if (existsSync(path) || !existsSync(source)) return;
  const temporary = join(folder.path, "inputs", `.copy.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    await fs.mkdir(dirname(path), { recursive: true });
    await fs.copyFile(source, temporary, constants.COPYFILE_FICLONE);
    if ((await sha256OfFile(temporary)) === file.sha256) await fs.rename(temporary, path);
  } catch (error) {
    throw new InputError(`Cannot copy ${file.name} to ${folder.path}: ${(error as Error).message}`);
  } finally {
    await fs.rm(temporary, { force: true });
  }
}
