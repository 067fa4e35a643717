import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The path of a program on the PATH. */
export const installed = (name: string): string | undefined =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
