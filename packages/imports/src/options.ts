export interface ImportOptions {
  /** `runtime`, the default, counts the imports that run when a module loads. */
  imports?: "runtime" | "all";
  /** Files to leave out, written as in .gitignore. */
  exclude?: readonly string[];
  /** All cores by default. The number never changes the graph. */
  threads?: number;
}
