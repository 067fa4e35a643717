// Scans a folder's sources, and then the files of the project that they import from outside it.
import { basename, dirname } from "node:path";
import type { ImportOptions } from "../options.js";
import { scanFiles } from "../scan/on-threads.js";
import type { Scan } from "../scan/types.js";
import { ProjectFiles } from "./files.js";
import { Packages } from "./packages.js";
import { isWithin, pathFrom } from "./paths.js";
import { Resolver, type Target } from "./resolve.js";
import { Tsconfigs } from "./tsconfig.js";

export interface Module extends Scan {
  id: string;
  packageName: string;
  /** By site. */
  targets: (Module | Exclude<Target, object>)[];
}

function foldersByName(root: string, files: readonly string[]): Map<string, string[]> {
  const folders = new Set(files.map((file) => dirname(file)));
  const byName = new Map<string, string[]>();
  for (const folder of folders) {
    if (!isWithin(root, folder)) continue;
    folders.add(dirname(folder));
    const name = basename(folder);
    if (!byName.get(name)?.push(folder)) byName.set(name, [folder]);
  }
  return byName;
}

/** The modules, sorted by id. */
export async function loadModules(
  root: string,
  { imports, exclude, threads }: Required<ImportOptions>,
): Promise<Module[]> {
  const files = new ProjectFiles(root, exclude);
  const listed = files.list();
  const packages = await Packages.around(root, listed);
  const tsconfigs = new Tsconfigs();
  const resolver = new Resolver(root, files, packages, tsconfigs, foldersByName(root, listed));

  const modules = new Map<string, Module>();
  const targetsOf = new Map<Module, Target[]>();
  for (let paths = listed; paths.length > 0; ) {
    const jobs = paths.map((path) => ({ path, rules: tsconfigs.of(path).rules, countsTypes: imports === "all" }));
    const scans = await scanFiles(jobs, threads);
    const reached = new Set<string>();
    for (const [job, path] of paths.entries()) {
      const owner = packages.ownerOf(path);
      const packageName = owner?.name ?? ((owner && pathFrom(root, owner.folder)) || ".");
      const module: Module = { ...scans[job], id: pathFrom(root, path), packageName, targets: [] };
      const targets = module.sites.map((site) => resolver.resolve(path, site));
      modules.set(path, module);
      targetsOf.set(module, targets);
      for (const target of targets) if (typeof target === "object") reached.add(target.path);
    }
    paths = [...reached].filter((path) => !modules.has(path));
  }
  for (const [module, targets] of targetsOf) {
    module.targets = targets.map((target) =>
      typeof target === "object" ? (modules.get(target.path) as Module) : target,
    );
  }
  return [...modules.values()].sort((one, other) => (one.id < other.id ? -1 : 1));
}
