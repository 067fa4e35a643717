// What a graph of imports carries beside its nodes and arcs. It is plain data.
import { type Graph, inputIndexOf } from "@feedarc/graph-core";

/** From the import that binds two modules most tightly to the one that binds them least. */
export const IMPORT_KINDS = ["static", "lazy", "dynamic", "type"] as const;

/** `static` runs when the module loads, `lazy` is a `require` in a function, `dynamic` is `import()`. */
export type ImportKind = (typeof IMPORT_KINDS)[number];

/** A module or package that defines names which a barrel passes on. */
export interface Holder {
  module: string;
  names: string[];
  /** The kind that an import of these names from it would have. */
  kind: ImportKind;
}

/** One import statement or call. */
export interface Import {
  /** The importing module's id. */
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
}

/** Something that may hide an import. */
export interface ImportProblem {
  type: "unparsed" | "unresolved";
  file: string;
  line: number;
  message: string;
  /** The missing file is a style, a picture or data, which imports no module and so hides nothing. */
  isAsset?: true;
}

export interface ImportFacts {
  /** Which imports count. */
  counts: "runtime" | "all";
  /** The folder, as it was given. Ids are relative to it. */
  folder: string;
  modules: number;
  /** The imports behind each arc, by its input index. The most binding comes first. */
  imports: Import[][];
  /** Imports that are not in the graph: by their kind, of an `excluded` file, or with a `computed` path. */
  leftOut: Record<Exclude<ImportKind, "static"> | "excluded" | "computed", number>;
  problems: ImportProblem[];
}

/** The facts of a graph that was read from a folder, and undefined for any other. */
export function importFacts({ origin }: Graph): ImportFacts | undefined {
  return origin?.format === "imports" ? (origin.layout as ImportFacts) : undefined;
}

/** The imports that an arc stands for. */
export const importsOfArc = (graph: Graph, arc: number): Import[] =>
  importFacts(graph)?.imports[inputIndexOf(graph, arc)] ?? [];
