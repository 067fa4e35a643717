export interface ImportOptions {
  /** `runtime`, the default, counts the imports that run when a module loads. */
  imports?: "runtime" | "all";
  /** Files to leave out, written as in .gitignore. */
  exclude?: readonly string[];
  /** Names that stand for a folder or file, each as `name=path`. The path starts from the working folder. */
  alias?: readonly string[];
  /** Specifiers that lead to no file because they are not the project's. `*` matches anything, and a name covers the paths below it. */
  external?: readonly string[];
  /** The files that programs start from, for `findCrashes`. By default, any module may be loaded first. */
  entry?: readonly string[];
  /** Whether to look for declarations to move, where there are cycles. True by default. */
  moves?: boolean;
  /** All cores by default. The number never changes the graph. */
  threads?: number;
  /** After an abort, the files that were not reached are unread. */
  signal?: AbortSignal;
}
