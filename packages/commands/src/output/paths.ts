import { accessSync, constants, realpathSync, type Stats, statSync, unlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError } from "@feedarc/graph-core";
import { causeOf } from "@feedarc/graph-core/internal-text";

export function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export const isFolder = (path: string): boolean => path !== "-" && statusOf(path)?.isDirectory() === true;

function isSameFile(one: string, other: string): boolean {
  const [first, second] = [statusOf(one), statusOf(other)];
  return first !== undefined && first.dev === second?.dev && first.ino === second.ino;
}

/** Why a path cannot be written, if it cannot. Only a trial tells for a folder: permissions say nothing of the disk. */
function obstacleTo(path: string): string | undefined {
  const existing = statusOf(path);
  try {
    if (existing) accessSync(path, constants.W_OK);
  } catch {
    return "it is read-only. Choose another name, or change its permissions.";
  }
  if (existing && (!existing.isFile() || path.startsWith("/dev/"))) return undefined;
  const folder = dirname(existing ? realpathSync(path) : path);
  const trial = join(folder, `.feedarc-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    writeFileSync(trial, "", { flag: "wx" });
    unlinkSync(trial);
    return undefined;
  } catch (error) {
    const isRefusal = ["EACCES", "EPERM", "ENOENT"].includes(String((error as NodeJS.ErrnoException).code));
    return isRefusal ? `the folder ${folder} is not writable. Choose another folder.` : causeOf(error);
  }
}

export const withoutGzip = (path: string): string => path.replace(/\.gz$/i, "");

/** Whether the path ends in one of the extensions, which are given with their dots, in any case. */
export const hasExtension = (path: string, ...extensions: readonly string[]): boolean =>
  extensions.some((extension) => path.toLowerCase().endsWith(extension));

/**
 * Throws unless each path can be written, ends in one of the `extensions` (such as ".csv"; any, if none is listed),
 * and is none of the `inputs`. Call it before long work, so that a slip in a path wastes no search.
 * A final .gz may follow the extension.
 */
export function checkOutputPaths(
  paths: string | readonly string[] | undefined,
  extensions: readonly string[] = [],
  inputs: readonly (string | undefined)[] = [],
): void {
  for (const path of [paths ?? []].flat()) {
    const refuse = (reason: string) => new InputError(`Cannot write ${path}: ${reason}`);
    const folder = dirname(resolve(path));
    if (statusOf(path)?.isDirectory()) throw refuse("it is a folder. Name a file inside it.");
    if (extensions.length > 0 && !hasExtension(withoutGzip(path), ...extensions)) {
      throw refuse(`its extension names no format. Use one of ${extensions.join(", ")}.`);
    }
    if (!statusOf(folder)?.isDirectory()) throw refuse(`the folder ${dirname(path)} does not exist. Create it first.`);
    if (inputs.some((input) => input !== undefined && isSameFile(input, path))) {
      throw refuse("it is an input of this command. Choose another name.");
    }
    const obstacle = obstacleTo(path);
    if (obstacle) throw refuse(obstacle);
  }
}
