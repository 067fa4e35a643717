// What the reader of one language takes and gives. All else, from the graph to the crashes, is the same for each.
import type { Context, Notice } from "@feedarc/runtime";
import type { LoadModel } from "./loading/steps.js";
import type { Import, ImportFacts, ImportProblem, Move } from "./model.js";
import type { ProjectFiles } from "./project/files.js";

export interface Tree {
  /** The real path of the folder that ids start from. */
  root: string;
  /** The real paths of this language's sources. There is at least one. */
  paths: readonly string[];
  files: ProjectFiles;
  counts: ImportFacts["counts"];
  /** From a name to an absolute path. */
  aliases: ReadonlyMap<string, string>;
  /** Whether the user has said that this specifier, or the computed imports of this module, lead outside the project. */
  isExternal(name: string): boolean;
  /** Its budget ends only with an abort: a time limit must not hide a cycle. */
  context: Context;
}

export interface Sources {
  /** A module's id is its path from the root. That names its node too, unless it has another name for that. */
  modules: readonly { id: string; packageName: string; node?: string }[];
  ofManifests?: true;
  /** Those that count, between the modules above. */
  imports: readonly Import[];
  leftOut: Partial<ImportFacts["leftOut"]>;
  problems: readonly ImportProblem[];
  assumed?: readonly Notice[];
  /**
   * Sets `use` on the imports within each of these sets of modules, which static imports join in cycles.
   * It is called once, before the two below, and only if there are such cycles.
   */
  markUses?(tangles: readonly (readonly string[])[]): Promise<void> | void;
  /** What each module does while it loads. Crashes are found from this. */
  loadModel?(): LoadModel;
  findMoves?(context: Context): Promise<Move[]>;
}

export interface Language {
  name: string;
  /** The endings of its files, without the dot. */
  extensions: readonly string[];
  /** Absent for a language that is only reported as unread. It loads its parser when it is called. */
  read?(tree: Tree): Promise<Sources>;
}
