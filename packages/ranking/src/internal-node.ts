// Plumbing that feedarc's own packages share. It is not for users, and may change in any release.
import { readFile } from "@feedarc/io-formats/internal-node";
import { holdsResults } from "./read/recognise.js";

/** `holdsResults` for a file. It is false for standard input, which could not be read again. */
export const fileHoldsResults = async (path: string): Promise<boolean> =>
  path !== "-" && readFile(path, holdsResults).catch(() => false);
