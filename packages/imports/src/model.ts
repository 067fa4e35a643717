// What a graph of imports carries beside its nodes and arcs. It is plain data.
import { type Graph, inputIndexOf } from "@feedarc/graph-core";

/** From the import that binds two modules most tightly to the one that binds them least. */
export const IMPORT_KINDS = ["static", "lazy", "dynamic", "type"] as const;

/** `static` runs when the module loads, `lazy` is a `require` in a function, `dynamic` is `import()`. */
export type ImportKind = (typeof IMPORT_KINDS)[number];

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
  /** The importer only passes the names on. */
  reexport: boolean;
  /** The imported module only passes the names on. */
  barrel: boolean;
  /** For a barrel: the modules or packages that define the names. */
  holders?: { module: string; names: string[] }[];
}

/** Something that may hide an import. */
export interface ImportProblem {
  type: "unparsed" | "unresolved";
  file: string;
  line: number;
  message: string;
}

export interface ImportFacts {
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
export function importFacts(graph: Graph): ImportFacts | undefined {
  const { origin } = graph.ungrouped ?? graph;
  return origin?.format === "imports" ? (origin.layout as ImportFacts) : undefined;
}

/** The imports that an arc stands for. */
export const importsOfArc = (graph: Graph, arc: number): Import[] =>
  importFacts(graph)?.imports[inputIndexOf(graph, arc)] ?? [];
