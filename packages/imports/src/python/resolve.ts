// Finds the file behind a dotted name. Python's own search path is not known here, so it is inferred from the tree.
import { readdirSync, statSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import type { Tree } from "../language.js";
import { ancestorsOf, isWithin, memoized } from "../project/paths.js";
import type { Clause } from "./clauses.js";
import { STANDARD_LIBRARY } from "./standard-library.js";

/** A module or a package. A namespace package has no file, and a compiled module has none but its stub. */
export interface Place {
  /** Its path without an extension, or its folder. */
  key: string;
  file?: string;
  kind: "module" | "package" | "namespace";
}

export interface Link {
  /** What the dotted name loads, from the outermost package on. */
  chain: Place[];
  /** For `from package import module`. */
  submodule?: Place;
  /** The name goes on past a plain module, which must make up the rest, as `os` does with `path`. */
  isMadeUp?: boolean;
}

/** The key of a module that should be in the project, and is not. */
export interface Missing {
  missing: string;
}

/** Undefined for a name that lies outside the project. */
export type Resolution = Link | Missing | undefined;

const COMPILED = /^([^.]+)\.(?:(?:.+\.)?(?:so|pyd)|pyx|pyc|pyx\.(?:in|tp))$/;
const PROJECT_FILES = ["pyproject.toml", "setup.py", "setup.cfg"];

export const keyOf = (file: string): string => file.replace(/([\\/]__init__)?\.pyi?$/, "");

const namesIn = (folder: string): Set<string> => {
  try {
    return new Set(readdirSync(folder));
  } catch {
    return new Set();
  }
};

export class Resolver {
  private readonly names = memoized(namesIn);
  private readonly compiled = memoized((folder) => new Set([...this.names(folder)].map((n) => COMPILED.exec(n)?.[1])));
  /** The names that absolute imports take for packages or modules, and the folders whose files import relatively. */
  private readonly usedAsPackage = new Set<string>();
  /** Each `a.b` within the names of absolute imports. It shows that `b` is no top-level name there. */
  private readonly steps = new Set<string>();
  private readonly resolved = new Map<Clause, Resolution>();
  /** By top-level name: the folders that offer it to the whole tree. */
  private readonly offered = new Map<string, Set<string>>();

  constructor(
    private readonly tree: Tree,
    clausesByFile: Iterable<[file: string, clauses: readonly Clause[]]>,
  ) {
    for (const [file, clauses] of clausesByFile) {
      for (const { level, path = [] } of clauses) {
        if (level > 0) this.usedAsPackage.add(dirname(file));
        for (const [place, name] of level > 0 ? [] : path.entries()) {
          this.usedAsPackage.add(name);
          if (place > 0) this.steps.add(`${path[place - 1]}.${name}`);
        }
      }
    }
    for (const file of tree.paths) {
      const around = ancestorsOf(dirname(file)).filter((folder) => isWithin(tree.root, folder));
      // What lies below a package is part of it, even in a folder that has no __init__.py.
      const outermost = around.findLastIndex((folder) => !this.mayBeRoot(folder));
      for (const [place, folder] of around.entries()) {
        const isOffered = place > outermost && (this.isDeclaredRoot(folder) || (place > 0 && place === outermost + 1));
        if (!isOffered) continue;
        const name = basename(place === 0 ? keyOf(file) : around[place - 1]);
        this.offered.set(name, (this.offered.get(name) ?? new Set<string>()).add(folder));
      }
    }
  }

  private initOf(folder: string): string | undefined {
    const name = ["__init__.py", "__init__.pyi"].find((each) => this.names(folder).has(each));
    return name && join(folder, name);
  }

  private isUsedAsPackage(folder: string): boolean {
    return this.usedAsPackage.has(folder) || this.usedAsPackage.has(basename(folder));
  }

  /** Whether the folder may be on the search path. An `__init__.py` that nothing relies on does not prevent that. */
  private readonly mayBeRoot = memoized((folder): boolean => {
    if (!this.initOf(folder) || dirname(folder) === folder) return true;
    return !this.isUsedAsPackage(folder) && this.mayBeRoot(dirname(folder));
  });

  private readonly isDeclaredRoot = memoized(
    (folder): boolean =>
      [this.tree.root, ...this.tree.files.folders].includes(folder) ||
      basename(folder) === "src" ||
      PROJECT_FILES.some((name) => this.names(folder).has(name)),
  );

  /** As Python does, it takes a package before a module, and that before a namespace. */
  readonly placeAt = memoized((key): Place | undefined => {
    const [folder, name] = [dirname(key), basename(key)];
    const names = this.names(folder);
    const isFolder = names.has(name) && statSync(key, { throwIfNoEntry: false })?.isDirectory();
    const init = isFolder ? this.initOf(key) : undefined;
    if (init) return { key, file: init, kind: "package" };
    const extension = [".py", ".pyi"].find((each) => names.has(name + each));
    if (extension) return { key, file: key + extension, kind: "module" };
    if (this.compiled(folder).has(name)) return { key, kind: "module" };
    return isFolder ? { key, kind: "namespace" } : undefined;
  });

  childOf({ key, kind }: Place, name: string): Place | undefined {
    return kind === "module" || name === "*" ? undefined : this.placeAt(key + sep + name);
  }

  /** The outermost package around a file. */
  packageOf(file: string): string {
    const around = ancestorsOf(dirname(file));
    const inside = around.filter((folder) => isWithin(this.tree.root, folder));
    let outermost = inside.findLastIndex((folder) => !this.mayBeRoot(folder));
    if (outermost < 0 && inside.length > 0) {
      const root = inside.findIndex(this.isDeclaredRoot);
      return basename(root > 0 ? inside[root - 1] : this.initOf(inside[0]) ? inside[0] : keyOf(file));
    }
    while (!this.mayBeRoot(around[outermost + 1])) outermost++;
    return basename(around[Math.max(outermost, 0)]);
  }

  /** The `__init__.py` files that run before a module does, the outermost first. */
  packagesAround(file: string): string[] {
    const around = ancestorsOf(dirname(keyOf(file)));
    const end = around.findIndex((folder) => !isWithin(this.tree.root, folder) && !this.initOf(folder));
    const folders = around.slice(0, end < 0 ? undefined : end).filter((folder) => !this.mayBeRoot(folder));
    return folders.flatMap((folder) => this.initOf(folder) ?? []).reverse();
  }

  /** Where a top-level name may lie, for the files of one folder: above them, and then elsewhere, the nearest first. */
  private readonly placesOf = memoized((request): [place: Place, isSure: boolean][] => {
    const [folder, name] = request.split("\0");
    const { root, aliases } = this.tree;
    const alias = aliases.get(name);
    const aliased = alias === undefined ? undefined : this.placeAt(keyOf(alias));
    if (aliased) return [[aliased, true]];
    // Beside the named folder lie other projects, or all that is installed.
    const offers = (above: string): boolean => isWithin(root, above) || isWithin(join(above, name), root);
    const own = ancestorsOf(folder).filter((above) => offers(above) && this.mayBeRoot(above));
    const distance = (other: string): number => ancestorsOf(folder).findIndex((above) => isWithin(above, other));
    const others = [...(this.offered.get(name) ?? [])].sort(
      (one, other) => distance(one) - distance(other) || one.split(sep).length - other.split(sep).length,
    );
    const isInner = (above: string): boolean =>
      !this.isDeclaredRoot(above) && this.steps.has(`${basename(above)}.${name}`);
    const roots = [...new Set([...own, ...others])].sort((one, other) => Number(isInner(one)) - Number(isInner(other)));
    return roots.flatMap((above): [Place, boolean][] => {
      const place = this.placeAt(join(above, name));
      if (!place || (isInner(above) && place.kind !== "module")) return [];
      const isTop = this.isDeclaredRoot(above) && !this.initOf(above) && !this.isUsedAsPackage(above);
      const isSure = isWithin(root, above) ? isTop : place.kind === "package";
      return isSure || !STANDARD_LIBRARY.has(name) ? [[place, isSure]] : [];
    });
  });

  private follow(start: Place, path: readonly string[], name: string | undefined): Link | Missing {
    const chain = [start];
    for (const [step, part] of path.entries()) {
      if (chain[step].kind === "module") return { chain, isMadeUp: true };
      const child = this.childOf(chain[step], part);
      if (!child) return { missing: join(chain[step].key, ...path.slice(step)) };
      chain.push(child);
    }
    const last = chain[chain.length - 1];
    if (name === undefined || name === "*") return { chain };
    const submodule = this.childOf(last, name);
    return submodule || last.kind !== "namespace" ? { chain, submodule } : { missing: join(last.key, name) };
  }

  resolve(file: string, clause: Clause): Resolution {
    if (!this.resolved.has(clause)) this.resolved.set(clause, this.find(file, clause));
    return this.resolved.get(clause);
  }

  private find(file: string, { level, path = [], name }: Clause): Resolution {
    if (level > 0) {
      const around = ancestorsOf(dirname(file));
      const key = around[Math.min(level, around.length) - 1];
      const init = this.initOf(key);
      return this.follow({ key, file: init, kind: init ? "package" : "namespace" }, path, name);
    }
    let outcome: Resolution;
    for (const [place, isSure] of path.length > 0 ? this.placesOf(`${dirname(file)}\0${path[0]}`) : []) {
      // A file `celery.py` that imports `celery`, or `celery.app`, means the library.
      if (!isSure && place.kind === "module" && (place.file === file || path.length > 1)) continue;
      const link = this.follow(place, path.slice(1), name);
      // Far away, a package of that name may be a mere example, and the import may mean an installed one.
      const isMeant = isSure || isWithin(dirname(place.key), file);
      if ("missing" in link) outcome ??= isMeant && this.entersPackage(place, path.slice(1)) ? link : undefined;
      else if ([...link.chain, link.submodule ?? place].some(({ kind }) => kind !== "namespace")) return link;
    }
    return outcome;
  }

  /** The rest of a namespace may be installed elsewhere, but not the rest of a package within it. */
  private entersPackage(place: Place | undefined, path: readonly string[]): boolean {
    if (place?.kind !== "namespace") return place !== undefined;
    return path.length > 0 && this.entersPackage(this.childOf(place, path[0]), path.slice(1));
  }
}
