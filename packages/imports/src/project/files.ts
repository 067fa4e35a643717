// Which files belong to a project: those that neither .gitignore nor the caller leaves out.
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import ignore, { type Ignore } from "ignore";
import { ancestorsOf, isWithin, memoized, pathFrom } from "./paths.js";
import { readText } from "./text.js";

const NEVER_READ = new Set([
  "node_modules",
  ".git",
  ".yarn",
  ".pnp.cjs",
  ".pnp.loader.mjs",
  "site-packages",
  "__pypackages__",
  ".eggs",
]);
/** A folder that holds one of these is an environment of Python or conda, full of other people's code. */
const ENVIRONMENT_MARKS = ["pyvenv.cfg", "conda-meta"];

interface Rules {
  folder: string;
  patterns: Ignore;
}

const patternsOf = (lines: string | readonly string[]): Ignore =>
  ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);

/** Rules for the inside of a folder that is read although they ignore it, as when a nearer file brings it back. */
function admitting(folder: string, rules: Rules): Rules {
  const way = `${pathFrom(rules.folder, folder)}/`;
  if (!rules.patterns.ignores(way)) return rules;
  return {
    ...rules,
    patterns: patternsOf([])
      .add(rules.patterns)
      .add(`!/${way.replace(/[*?[\]\\]/g, "\\$&")}`),
  };
}

export class ProjectFiles {
  private readonly excluded: Ignore | undefined;
  private readonly workingFolder = realpathSync(".");
  /** No .gitignore above this folder applies: the repository's top, or without one the outermost package's. */
  readonly top: string;

  /** `root` holds all the `folders` that were named. */
  constructor(
    private readonly root: string,
    readonly folders: readonly string[],
    exclude: readonly string[],
  ) {
    if (exclude.length > 0) this.excluded = patternsOf(exclude.map((pattern) => pattern.replace(/^(\.\.?\/)+/, "/")));
    const above = ancestorsOf(root);
    const holds = (name: string) => (folder: string) => existsSync(join(folder, name));
    this.top = above.find(holds(".git")) ?? above.findLast(holds("package.json")) ?? root;
  }

  /** The rules in force in a folder, the nearest first. */
  private readonly rulesIn = memoized((folder): Rules[] => {
    const above = folder === this.top || dirname(folder) === folder ? [] : this.rulesIn(dirname(folder));
    const outer = above.map((rules) => admitting(folder, rules));
    const file = join(folder, ".gitignore");
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return outer;
    const patterns = patternsOf(readText(file));
    // Whoever names an ignored folder wants it read.
    const hides = (named: string): boolean =>
      folder !== named && isWithin(folder, named) && patterns.ignores(`${pathFrom(folder, named)}/`);
    return this.folders.every(hides) ? outer : [{ folder, patterns }, ...outer];
  });

  private readonly skipsFolder = memoized((folder): boolean => {
    if (this.folders.some((named) => isWithin(folder, named)) || dirname(folder) === folder) return false;
    return this.skips(folder, "/");
  });

  /** A pattern may start from a named folder or from the working folder. */
  isExcluded(path: string, suffix = ""): boolean {
    if (!this.excluded) return false;
    return [...new Set([this.root, ...this.folders, this.workingFolder])].some((base) => {
      const way = pathFrom(base, path).replace(/^(\.\.\/)+/, "");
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

  /** The real paths of the sources in the folders. Links are followed, unless they lead to a folder above. */
  list(isSource: (path: string) => boolean): string[] {
    const files = new Set<string>();
    const folders = new Set(this.folders);
    for (const folder of folders) {
      const entries = readdirSync(folder, { withFileTypes: true });
      if (entries.some(({ name }) => ENVIRONMENT_MARKS.includes(name)) && !this.folders.includes(folder)) continue;
      for (const entry of entries) {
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
