// Scans a folder's sources, and then the files of the project that they import from outside it.
import type { Notice } from "@feedarc/runtime";
import type { Tree } from "../language.js";
import { Packages } from "../project/packages.js";
import { pathFrom } from "../project/paths.js";
import { Resolver, type Target } from "./resolve.js";
import { scanFiles } from "./scan/on-threads.js";
import type { Scan, ScanJob } from "./scan/types.js";
import { Tsconfigs } from "./tsconfig.js";

export interface Module extends Scan {
  id: string;
  packageName: string;
  job: ScanJob;
  /** An abort came before it was scanned. */
  isSkipped: boolean;
  /** Its `import` statements become calls of `require`. */
  isCompiled: boolean;
  /** By site. */
  targets: (Module | Exclude<Target, object>)[];
}

export interface Project {
  /** Sorted by id. */
  modules: Module[];
  assumed: Notice[];
  resolver: Resolver;
}

const MOST_NAMED = 3;

function assumption(code: string, names: Iterable<string>, describe: (list: string) => string): Notice[] {
  const all = [...new Set(names)].sort();
  const list =
    all.slice(0, MOST_NAMED).join(", ") + (all.length > MOST_NAMED ? ` and ${all.length - MOST_NAMED} more` : "");
  return all.length === 0 ? [] : [{ code, text: describe(list) }];
}

export async function loadProject(tree: Tree): Promise<Project> {
  const { root, counts, context } = tree;
  const packages = await Packages.around(root, tree.paths);
  const tsconfigs = new Tsconfigs(packages);
  const resolver = new Resolver(tree, packages, tsconfigs);

  const modules = new Map<string, Module>();
  const targetsOf = new Map<Module, Target[]>();
  for (let paths = tree.paths; paths.length > 0; ) {
    const jobs = paths.map((path) => ({ path, rules: tsconfigs.of(path).rules, countsTypes: counts === "all" }));
    const scans = await scanFiles(jobs, context);
    const reached = new Set<string>();
    for (const [number, job] of jobs.entries()) {
      const { path } = job;
      const scan = context.budget.due && !(await context.budget.proceed()) ? undefined : scans[number];
      const owner = packages.ownerOf(path);
      const module: Module = {
        ...(scan ?? { sites: [], exports: new Map(), stars: [] }),
        id: pathFrom(root, path),
        packageName: owner?.name ?? ((owner && pathFrom(root, owner.folder)) || "."),
        job,
        isSkipped: !scan,
        isCompiled: tsconfigs.compilesToCommonJs(path),
        targets: [],
      };
      const targets: Target[] = [];
      const further: [site: number, target: Target][] = [];
      for (const [place, site] of module.sites.entries()) {
        const found = site.isComputed
          ? []
          : site.patterns
            ? await resolver.matches(path, site.patterns)
            : resolver.resolve(path, site);
        targets.push(found[0] ?? "foreign");
        for (const target of found.slice(1)) further.push([place, target]);
      }
      for (const [place, target] of further) {
        module.sites.push({ ...module.sites[place] });
        targets.push(target);
      }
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
  const configs = Array.from(resolver.guessedFrom, (path) => pathFrom(root, path));
  const bases = [...modules.keys()].flatMap((path) =>
    /\.[cm]?tsx?$/.test(path) ? tsconfigs.of(path).missingBases : [],
  );
  const assumed = [
    ...assumption(
      "guessed-aliases",
      configs,
      (list) => `Aliases were taken from the text of ${list}; --alias overrules them.`,
    ),
    ...assumption(
      "missing-tsconfig",
      bases,
      (list) => `A missing tsconfig was taken to be empty: ${list}. Install or generate it.`,
    ),
  ];
  return { modules: [...modules.values()].sort((one, other) => (one.id < other.id ? -1 : 1)), assumed, resolver };
}
