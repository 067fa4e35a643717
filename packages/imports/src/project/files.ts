// Which files belong to a project: those that neither .gitignore nor the caller leaves out.
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import ignore, { type Ignore } from "ignore";
import { readText } from "../scan/source.js";
import { ancestorsOf, isSource, isWithin, memoized, pathFrom } from "./paths.js";

const NEVER_READ = new Set(["node_modules", ".git", ".yarn", ".pnp.cjs", ".pnp.loader.mjs"]);

interface Rules {
  folder: string;
  patterns: Ignore;
}

const patternsOf = (lines: string | readonly string[]): Ignore =>
  ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);

export class ProjectFiles {
  private readonly excluded: Ignore | undefined;
  private readonly workingFolder = realpathSync(".");
  /** No .gitignore above this folder applies: the repository's top, or without one the outermost package's. */
  private readonly top: string;

  constructor(
    private readonly root: string,
    exclude: readonly string[],
  ) {
    if (exclude.length > 0) this.excluded = patternsOf(exclude.map((pattern) => pattern.replace(/^(\.\.?\/)+/, "/")));
    const above = ancestorsOf(root);
    const holds = (name: string) => (folder: string) => existsSync(join(folder, name));
    this.top = above.find(holds(".git")) ?? above.findLast(holds("package.json")) ?? root;
  }

  /** The rules in force in a folder, the nearest first. */
  private readonly rulesIn = memoized((folder): Rules[] => {
    const outer = folder === this.top || dirname(folder) === folder ? [] : this.rulesIn(dirname(folder));
    const file = join(folder, ".gitignore");
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return outer;
    const patterns = patternsOf(readText(file));
    // Whoever names an ignored folder wants it read.
    const hidesRoot = folder !== this.root && isWithin(folder, this.root);
    return hidesRoot && patterns.ignores(`${pathFrom(folder, this.root)}/`) ? outer : [{ folder, patterns }, ...outer];
  });

  private readonly skipsFolder = memoized((folder): boolean => {
    if (isWithin(folder, this.root) || dirname(folder) === folder) return false;
    return this.skips(folder, "/");
  });

  /** A pattern may start from the folder or from the working folder. */
  isExcluded(path: string, suffix = ""): boolean {
    return [this.root, this.workingFolder].some((base) => {
      const way = this.excluded && pathFrom(base, path).replace(/^(\.\.\/)+/, "");
      return way && this.excluded?.ignores(way + suffix);
    });
  }

  /** `suffix` is a slash for a folder. */
  skips(path: string, suffix = ""): boolean {
    if (NEVER_READ.has(basename(path)) || this.skipsFolder(dirname(path)) || this.isExcluded(path, suffix)) return true;
    for (const { folder, patterns } of this.rulesIn(dirname(path))) {
      const { ignored, unignored } = patterns.test(pathFrom(folder, path) + suffix);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** The real paths of the sources in the folder. Links are followed, unless they lead to a folder above. */
  list(): string[] {
    const files = new Set<string>();
    const folders = new Set([this.root]);
    for (const folder of folders) {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        const path = join(folder, entry.name);
        const isLink = entry.isSymbolicLink();
        if (isLink && !existsSync(path)) continue;
        const status = isLink ? statSync(path) : entry;
        const isFolder = status.isDirectory();
        if (!(isFolder || (status.isFile() && isSource(path))) || this.skips(path, isFolder ? "/" : "")) continue;
        const real = isLink ? realpathSync(path) : path;
        if (isLink && (isWithin(real, this.root) || this.skips(real, isFolder ? "/" : ""))) continue;
        (isFolder ? folders : files).add(real);
      }
    }
    return [...files];
  }
}
