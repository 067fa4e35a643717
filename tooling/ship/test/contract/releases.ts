// fixtures/released/<version> records a release: its API snapshots, and a program that was written against it.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { filesIn, fixtures, readText } from "../workspace.js";

export interface ReleasedLibrary {
  /** The names that each entry exports, by its specifier. */
  entries: Map<string, string[]>;
  /** Their declarations, and those of the unexported types that they mention. */
  declarations: string[];
}

/** The record of the release before its deprecation has the type. */
const DEPRECATED_ALIAS = /^(const \w+: typeof [oO]wn|type \w+ = Own)\w+;$/;
/** A type that is named by a source file, which no user can reach. */
const OWN_MODULE = /typeof import\("\.[^"]*"\)\.\w+/g;

function parseSnapshot(text: string): ReleasedLibrary {
  const library: ReleasedLibrary = { entries: new Map(), declarations: [] };
  for (const block of text.trim().split("\n\n")) {
    const [first, ...names] = block.split("\n").map((line) => line.trim().replace(" (deprecated)", ""));
    if (/^\S+ exports$/.test(first)) library.entries.set(first.split(" ")[0], names);
    else if (!DEPRECATED_ALIAS.test(block)) library.declarations.push(block.replace(OWN_MODULE, "unknown"));
  }
  return library;
}

export const releases = readdirSync(join(fixtures, "released")).map((version) => {
  const folder = join(fixtures, "released", version);
  const snapshots = readdirSync(join(folder, "api")).filter((file) => !file.endsWith(".flags.txt"));
  return {
    version,
    folder,
    program: join(folder, "program.ts"),
    ambientTypes: filesIn(folder, /\.d\.ts$/),
    libraries: snapshots.map((file) => parseSnapshot(readText(folder, "api", file))),
  };
});
