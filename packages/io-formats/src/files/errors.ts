import { InputError } from "@feedarc/graph-core";
import { causeOf } from "@feedarc/graph-core/internal-text";
import { printable } from "../printable.js";

/** Words an error of the file system for a user. Any other error is returned as it is. */
export function fileError(error: unknown, verb: "read" | "write", path: string): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (code === undefined || syscall === undefined) return error;
  const lacksFolder = code === "ENOENT" && verb === "write";
  const cause = lacksFolder ? "its folder does not exist. Create it first." : causeOf(error);
  return new InputError(printable(`Cannot ${verb} ${path}: ${cause}`));
}
