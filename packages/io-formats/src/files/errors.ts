import { InputError } from "@feedarc/graph-core";
import { printable } from "../printable.js";

const CAUSES: Record<string, string> = {
  EISDIR: "it is a folder. Name a file.",
  ENOTDIR: "part of the path is not a folder. Check the path.",
  EACCES: "permission is denied. Check who may use it.",
  EPERM: "permission is denied. Check who may use it.",
  EROFS: "the disk is read-only. Choose another place.",
  ENOSPC: "the disk is full. Free some space.",
  ENAMETOOLONG: "the name is too long.",
};

/** Words an error of the file system for a user. Any other error is returned as it is. */
export function fileError(error: unknown, verb: "read" | "write", path: string): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (code === undefined || syscall === undefined) return error;
  const missing =
    verb === "read" ? "there is no such file. Check the path." : "its folder does not exist. Create it first.";
  return new InputError(
    printable(`Cannot ${verb} ${path}: ${code === "ENOENT" ? missing : (CAUSES[code] ?? message)}`),
  );
}
