// From a specifier to the file that it means. Nothing of the project is run: only manifests and tsconfigs are read.
import { isBuiltin } from "node:module";
import { dirname, join, resolve } from "node:path";
import type { ResolverFactory } from "oxc-resolver";
import type { Site } from "../scan/types.js";
import { entryPoints, sourcesOf } from "./entry-points.js";
import type { ProjectFiles } from "./files.js";
import type { Packages } from "./packages.js";
import { isSource, isWithin, memoized, pathFrom } from "./paths.js";
import type { Tsconfigs } from "./tsconfig.js";

/** A module of the project, or why there is none. `foreign` is another package, or a file that is not code. */
export type Target = { path: string } | "foreign" | "excluded" | "unresolved";

const TYPESCRIPT = [".ts", ".tsx"];
const JAVASCRIPT = [".js", ".jsx"];
const OTHERS = [".mts", ".mjs", ".cts", ".cjs", ".json", ".node", ".vue", ".svelte", ".d.ts"];
/** With these, a bundler gives the file's text or address and does not run it in the importer. */
const AS_ASSET = /[?&](raw|url|inline|worker|sharedworker)\b|\b(raw|file|url|worker)-loader\b/;
const PACKAGE_NAME = /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/;

/** TypeScript means `a.ts` by `./a.js`. JavaScript means it only if there is no `a.js`. */
function extensionOptions(fromTypeScript: boolean) {
  const order = (typed: string[], plain: string[]) => (fromTypeScript ? [...typed, ...plain] : [...plain, ...typed]);
  return {
    extensions: [...order(TYPESCRIPT, JAVASCRIPT), ...OTHERS],
    extensionAlias: {
      ".js": [...order(TYPESCRIPT, JAVASCRIPT), ".d.ts"],
      ".jsx": order([".tsx"], [".jsx"]),
      ".mjs": [...order([".mts"], [".mjs"]), ".d.mts"],
      ".cjs": [...order([".cts"], [".cjs"]), ".d.cts"],
    },
  };
}

export class Resolver {
  constructor(
    private readonly root: string,
    private readonly files: ProjectFiles,
    private readonly packages: Packages,
    private readonly tsconfigs: Tsconfigs,
    /** The project's folders, by their own names. */
    private readonly folders: ReadonlyMap<string, readonly string[]>,
  ) {}

  private readonly resolverFor = memoized((key): ResolverFactory => {
    const [language, ...conditionNames] = key.split(" ");
    const options = { tsconfig: "auto" as const, conditionNames, mainFields: ["main", "module", "types"] };
    return this.tsconfigs.resolver.cloneWithOptions({ ...options, ...extensionOptions(language === "ts") });
  });

  private readonly targetAt = memoized((path): Target => {
    if (!isSource(path) || this.isInstalled(path)) return "foreign";
    return this.files.skips(path) ? "excluded" : { path };
  });

  private isInstalled(path: string): boolean {
    return /(^|\/)node_modules\//.test(pathFrom(this.root, path));
  }

  resolve(file: string, site: Site): Target {
    const specifier = site.specifier.replace(/^.*!/, "").replace(/(?<=.)\?.*/, "");
    if (AS_ASSET.test(site.specifier) || /^[a-z][\w+-]+:/i.test(specifier)) return "foreign";
    const { customConditions = [] } = this.tsconfigs.of(file).options;
    const language = /\.[cm]?tsx?$/.test(file) ? "ts" : "js";
    const key = [language, ...customConditions, site.isRequire ? "require" : "import", "node"].join(" ");
    const { path } = this.resolverFor(key).resolveFileSync(file, specifier);

    if (/^\.\.?(\/|$)/.test(specifier)) {
      if (path !== undefined) return this.targetAt(path);
      return this.files.isExcluded(resolve(dirname(file), specifier)) ? "excluded" : "unresolved";
    }
    if (path !== undefined) return this.targetAt(this.isInstalled(path) ? path : (this.sourceOf(path, file) ?? path));
    return isBuiltin(specifier) ? "foreign" : this.resolveUnbuilt(file, specifier);
  }

  /** The source behind a file of a package's build, unless the importer is part of that build. */
  private sourceOf(built: string, importer: string): string | undefined {
    const owner = this.packages.ownerOf(built);
    if (!owner) return undefined;
    const way = pathFrom(owner.folder, built);
    if (isWithin(join(owner.folder, way.split("/")[0]), importer)) return undefined;
    return this.firstIn(owner.folder, sourcesOf(way, this.layoutOf(owner.folder)));
  }

  private readonly layoutOf = memoized((folder) => {
    const { options, rootDir } = this.tsconfigs.of(join(folder, "src/index.ts"));
    return { outDir: options.outDir && pathFrom(folder, resolve(folder, options.outDir)), rootDir };
  });

  private firstIn(folder: string, candidates: readonly string[]): string | undefined {
    for (const candidate of candidates) {
      const { path } = this.resolverFor("ts").sync(folder, `./${candidate}`);
      if (path !== undefined) return path;
    }
    return undefined;
  }

  /** For a name that leads to no file: a package of the project's that is not built or linked, or a foreign one. */
  private resolveUnbuilt(file: string, specifier: string): Target {
    const name = PACKAGE_NAME.exec(specifier)?.[0];
    const isPrivate = specifier.startsWith("#");
    const local = isPrivate ? this.packages.enclosing(dirname(file))[0] : name && this.packages.local(name, file);
    if (local) {
      const entries = entryPoints(local, isPrivate ? specifier : `.${specifier.slice(name?.length)}`);
      const layout = this.layoutOf(local.folder);
      const candidates = entries.flatMap((entry) => [...sourcesOf(entry, layout), entry]);
      const path = this.firstIn(local.folder, candidates);
      if (path !== undefined) return this.targetAt(path);
      return isPrivate && entries.some((entry) => !entry.startsWith(".")) ? "foreign" : "unresolved";
    }
    if (name === undefined) return "unresolved";
    if (this.packages.rangeOf(name, file) !== undefined) return "foreign";
    const aliases = Object.keys(this.tsconfigs.of(file).options.paths ?? {});
    const isAlias = aliases.some((alias) => {
      return alias === specifier || (alias.indexOf("*") > 0 && specifier.startsWith(alias.split("*")[0]));
    });
    return isAlias || this.fitsAFolder(specifier) ? "unresolved" : "foreign";
  }

  /** A bundler's configuration is never run, but its aliases tend to repeat a folder's name: `@utils/a`, `src/a`. */
  private readonly fitsAFolder = memoized((specifier): boolean => {
    const [first, ...rest] = specifier.replace(/^@/, "").split("/");
    const holdsRest = (folder: string): boolean => this.firstIn(folder, [rest.join("/")]) !== undefined;
    return this.folders.get(first)?.some(holdsRest) ?? false;
  });
}
