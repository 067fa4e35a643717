// What a graph of imports carries beside its nodes and arcs. It is plain data.
import { type Graph, inputIndexOf } from "@feedarc/graph-core";
import type { ModuleSteps } from "./loading/steps.js";

/** From the import that binds two modules most tightly to the one that binds them least. */
export const IMPORT_KINDS = ["static", "optional", "peer", "dev", "lazy", "dynamic", "type"] as const;

/**
 * `static` runs when the module loads, `lazy` lies in a function, and `dynamic` is `import()` or `import_module`.
 * Among manifests, `static` is a plain dependency, and `optional`, `peer` and `dev` are the others.
 */
export type ImportKind = (typeof IMPORT_KINDS)[number];

/** From the most pressing need of an import's names to the least. */
export const IMPORT_USES = ["load", "deferred", "annotation", "none"] as const;

/** `load`: while the importer loads. `deferred`: only in functions that run later. */
export type ImportUse = (typeof IMPORT_USES)[number];

/** A module or package that defines names which a barrel passes on. */
export interface Holder {
  module: string;
  names: string[];
  /** The kind that an import of these names from it would have. */
  kind: ImportKind;
}

/** One import statement or call. */
export interface Import {
  /** The importing module's id, or the path of a manifest. */
  file: string;
  /** The imported module's id. */
  imported: string;
  line: number;
  specifier: string;
  kind: ImportKind;
  /** The names that it takes. `*` is the module as a whole; an import for its side effects has none. */
  names: string[];
  /** The importer's own name for `default`. */
  defaultAs?: string;
  /** The importer exports some of the names again. */
  reexport: boolean;
  /** The imported module only passes the names on. */
  barrel: boolean;
  /** For a barrel: where the names come from. */
  holders?: Holder[];
  /** For a static import on a cycle: when its names are needed. */
  use?: ImportUse;
  /** The file of a move that takes it off every cycle. */
  freedBy?: string;
  /** How to do without it, where its language has a way: "put it under TYPE_CHECKING". */
  advice?: string;
}

/** Something that may hide an import. */
export interface ImportProblem {
  type: "unparsed" | "unresolved";
  /** An import is of an `unreadable` language, or its path is `computed` at run time; an abort left a file `skipped`. */
  cause?: "unreadable" | "computed" | "skipped";
  file: string;
  line: number;
  message: string;
  /** What an `unresolved` import names. */
  specifier?: string;
  /** The parser's words. */
  detail?: string;
  /** The folder that the specifier's first part seems to stand for, as an id. */
  likelyFolder?: string;
  /** The missing file is a style, a picture or data, which imports no module and so hides nothing. */
  isAsset?: true;
}

/** A name that is read before it is set, or an `await` that never returns, when `entry` is loaded first. */
export interface Crash {
  entry: string;
  /** Where the name is read. */
  file: string;
  line: number;
  name: string;
  /** From the module that was loading. */
  cycle: string[];
  /** The read throws, or it gives `undefined`, or the `await` hangs. */
  effect: "throws" | "undefined" | "hangs";
  /** It lies in a branch that may not be taken. */
  conditional?: true;
  /** If it is read in a function: the statement that calls that at load. */
  calledFrom?: { file: string; line: number };
}

/** Declarations to move from a file to a new one beside it. */
export interface Move {
  file: string;
  /** Of the first declaration. */
  line: number;
  names: string[];
  /** How many fewer modules then lie on cycles, whether or not the moves before it were made. */
  frees: number;
  /** The modules that must then take these names from the new file. The old one exports them again for all others. */
  importers: string[];
}

export interface ImportFacts {
  /** Which imports count. */
  counts: "runtime" | "all";
  /** The folder, as it was given. Ids are relative to it. */
  folder: string;
  modules: number;
  /** The nodes are the packages of a workspace, and the imports are the dependencies in their manifests. */
  ofManifests?: true;
  /** The imports behind each arc, by its input index. The most binding comes first. */
  imports: Import[][];
  /** Imports that are not in the graph: by their kind, of an `excluded` file, or with a `computed` path and of a kind that does not count. */
  leftOut: Record<Exclude<ImportKind, "static"> | "excluded" | "computed", number>;
  problems: ImportProblem[];
  /** The modules that were named as entries. */
  entries?: string[];
  /** The best first, for each set of modules on cycles. Absent if they were not asked for. */
  moves?: Move[];
  /** What `findCrashes` works from. Its contents may change in any release. */
  loading?: [module: string, ModuleSteps][];
}

export const noneLeftOut = (): ImportFacts["leftOut"] => ({
  type: 0,
  dynamic: 0,
  lazy: 0,
  excluded: 0,
  computed: 0,
  optional: 0,
  peer: 0,
  dev: 0,
});

/** The facts of a graph that was read from a folder, and undefined for any other. */
export function importFacts({ origin }: Graph): ImportFacts | undefined {
  return origin?.format === "imports" ? (origin.layout as ImportFacts) : undefined;
}

/** The imports that an arc stands for. */
export const importsOfArc = (graph: Graph, arc: number): Import[] =>
  importFacts(graph)?.imports[inputIndexOf(graph, arc)] ?? [];
