import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { feedarc, repositoryRoot, scratchFolder } from "@feedarc/config/testing";
import { afterAll } from "vitest";

export const example = (name: string): string => join(repositoryRoot, "examples", name);

/** A scratch folder that holds the given files, in which the built `feedarc` runs. */
export function sandbox(files: Record<string, string> = {}) {
  const folder = scratchFolder(afterAll);
  const write = (name: string, text: string) => writeFileSync(join(folder, name), text);
  for (const [name, text] of Object.entries(files)) write(name, text);
  return {
    folder,
    write,
    read: (name: string) => readFileSync(join(folder, name), "utf8"),
    /** The words of a string are the arguments. */
    run: (args: string | string[], input?: string) =>
      feedarc(Array.isArray(args) ? args : args.split(" "), { cwd: folder, input }),
  };
}
