// From a specifier to the file that it means. Nothing of the project is run: only manifests and configurations are read.
import { existsSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import type { ResolverFactory } from "oxc-resolver";
import type { Tree } from "../language.js";
import { JAVASCRIPT, languageOf } from "../languages.js";
import type { Package, Packages } from "../project/packages.js";
import { ancestorsOf, isWithin, memoized, pathFrom } from "../project/paths.js";
import { type Alias, aliasFinder, applyAlias, givenAliases } from "./aliases.js";
import { entryPoints, sourcesOf, splitSpecifier } from "./entry-points.js";
import type { Site } from "./scan/types.js";
import type { Tsconfigs } from "./tsconfig.js";

/**
 * A module of the project, or why there is none. `foreign` is another package, or a file that is not code.
 * `unreadable` is code in a language that is not read.
 */
export type Target = { path: string } | "foreign" | "excluded" | "unresolved" | "unreadable";

const TYPESCRIPT = [".ts", ".tsx"];
const JAVASCRIPT_PROPER = [".js", ".jsx"];
const OTHERS = [".mts", ".mjs", ".cts", ".cjs", ".json", ".node", ".vue", ".svelte", ".d.ts"];
/** With these, a bundler gives the file's text or address and does not run it in the importer. */
const AS_ASSET = /[?&](raw|url|inline|worker|sharedworker)\b|(^|!)(raw|file|url|worker)-loader\b[^!]*!/;
/** What a runtime or a registry supplies. */
const KNOWN_SCHEME = /^(node|bun|npm|jsr|https?|data|cloudflare):|^bun$/;
const RELATIVE = /^\.\.?(\/|$)/;
const PLATFORMS = ["ios", "android", "native", "web"];

/** TypeScript means `a.ts` by `./a.js`. JavaScript means it only if there is no `a.js`. */
function extensionOptions(fromTypeScript: boolean, platform: string) {
  const order = (typed: string[], plain: string[]) => (fromTypeScript ? [...typed, ...plain] : [...plain, ...typed]);
  const plain = order(TYPESCRIPT, JAVASCRIPT_PROPER);
  const prefixes = platform === "" ? [] : platform === "web" ? [platform] : [platform, "native"];
  return {
    extensions: [...prefixes.flatMap((prefix) => plain.map((each) => `.${prefix}${each}`)), ...plain, ...OTHERS],
    extensionAlias: {
      ".js": [...plain, ".d.ts"],
      ".jsx": order([".tsx"], [".jsx"]),
      ".mjs": [...order([".mts"], [".mjs"]), ".d.mts"],
      ".cjs": [...order([".cts"], [".cjs"]), ".d.cts"],
    },
  };
}

const platformOf = (file: string): string | undefined => /\.(ios|android|native|web)\.[jt]sx?$/.exec(file)?.[1];

export class Resolver {
  /** The configurations whose aliases were guessed at, and used. */
  readonly guessedFrom = new Set<string>();
  private readonly listed: ReadonlySet<string>;
  private readonly known = new Map<string, Target>();
  private readonly given: Alias[];
  private readonly aliasesIn: (folder: string) => Alias[];
  private readonly hasPlatformFiles: boolean;

  constructor(
    private readonly tree: Tree,
    private readonly packages: Packages,
    private readonly tsconfigs: Tsconfigs,
  ) {
    this.listed = new Set(tree.paths);
    this.given = givenAliases(tree.aliases);
    this.aliasesIn = aliasFinder(tree.files.top);
    this.hasPlatformFiles = tree.paths.some(platformOf);
  }

  private readonly resolverFor = memoized((key): ResolverFactory => {
    const [language, platform = "", ...conditionNames] = key.split(" ");
    const options = { tsconfig: "auto" as const, conditionNames, mainFields: ["main", "module", "types"] };
    return this.tsconfigs.resolver.cloneWithOptions({ ...options, ...extensionOptions(language === "ts", platform) });
  });

  /** A file that is imported runs, so it is read even where .gitignore names it. */
  private readonly targetAt = memoized((path): Target => {
    if (this.isInstalled(path)) return "foreign";
    const language = languageOf(path);
    if (!language && !path.endsWith(".mdx")) return "foreign";
    if (this.tree.files.isExcluded(path)) return "excluded";
    return language === JAVASCRIPT ? { path } : "unreadable";
  });

  private wouldBeExcluded(missing: string): boolean {
    const stem = missing.replace(/\.js$/, "");
    return [missing, `${stem}.ts`, `${stem}.js`, `${stem}/index.ts`].some((path) => this.tree.files.isExcluded(path));
  }

  private isInstalled(path: string): boolean {
    return /(^|\/)(node_modules|\.yarn)\//.test(pathFrom(this.tree.root, path));
  }

  /** One target, or under React Native one for each platform. */
  resolve(file: string, site: Site): Target[] {
    const isNative =
      this.hasPlatformFiles && ["react-native", "expo"].some((name) => this.packages.dependencyOn(name, file));
    if (!isNative) return [this.resolveFor("", file, site)];
    const own = platformOf(file);
    const platforms = own === undefined ? ["", ...PLATFORMS] : own === "native" ? ["ios", "android"] : [own];
    const targets = [...new Set(platforms.map((platform) => this.resolveFor(platform, file, site)))];
    const found = targets.filter((target) => typeof target === "object");
    return found.length > 0 ? found : targets.slice(0, 1);
  }

  /** The files of an `import.meta.glob`. */
  async matches(file: string, patterns: readonly string[]): Promise<Target[]> {
    const { globSync } = await import("tinyglobby");
    const cwd = dirname(file);
    const absolute = patterns.map((pattern) => {
      const way = pattern.replace(/^!/, "");
      if (RELATIVE.test(way) || way.startsWith("**")) return pattern;
      const found = this.aliased(file, way, []).find((path) => typeof path === "string");
      return found && pattern.replace(way, () => pathFrom(cwd, found));
    });
    if (absolute.includes(undefined)) return ["unresolved"];
    const paths = globSync(absolute as string[], { cwd, expandDirectories: false, ignore: ["**/node_modules/**"] });
    return paths.sort().flatMap((path) => (resolve(cwd, path) === file ? [] : this.targetAt(resolve(cwd, path))));
  }

  /** Files of one folder and one tsconfig share their answers. */
  private resolveFor(platform: string, file: string, site: Site): Target {
    const { config, options } = this.tsconfigs.of(file);
    const language = /\.[cm]?tsx?$/.test(file) ? "ts" : "js";
    const isRequire = site.isRequire || (site.callLength === undefined && this.tsconfigs.compilesToCommonJs(file));
    const way = [
      language,
      platform,
      ...(options.customConditions ?? []),
      isRequire ? "require" : "import",
      "node",
    ].join(" ");
    const key = `${way}\0${config}\0${dirname(file)}\0${site.specifier}`;
    const target = this.known.get(key) ?? this.lookUp(this.resolverFor(way), file, site);
    this.known.set(key, target);
    return target;
  }

  private lookUp(resolver: ResolverFactory, file: string, site: Site): Target {
    const specifier = site.specifier.replace(/^.*!/, "").replace(/(?<=.)\?.*/, "");
    if (AS_ASSET.test(site.specifier) || KNOWN_SCHEME.test(specifier)) return "foreign";
    const isRelative = RELATIVE.test(specifier);
    const find = (request: string): string | undefined => resolver.resolveFileSync(file, request).path;

    for (const alias of isRelative ? [] : this.given) {
      const request = applyAlias(alias, specifier);
      const path = typeof request === "string" ? find(request) : undefined;
      if (path !== undefined) return this.targetAt(path);
    }
    const path = find(specifier);
    if (isRelative) {
      const meant = path ?? resolve(dirname(file), specifier);
      // A script that starts the build means its source, whether or not there is a build yet.
      const mayBeBuilt =
        specifier.includes("/", 2) && (path === undefined || !this.listed.has(path)) && this.tree.files.skips(meant);
      const found = (mayBeBuilt ? this.sourceOf(meant, file, specifier) : undefined) ?? path;
      if (found !== undefined) return this.targetAt(found);
      return this.wouldBeExcluded(meant) ? "excluded" : "unresolved";
    }
    if (path !== undefined)
      return this.targetAt(this.isInstalled(path) ? path : (this.sourceOf(path, file, specifier) ?? path));
    if (isBuiltin(specifier)) return "foreign";
    return this.resolveUnbuilt(file, specifier) ?? this.resolveAlias(file, specifier, find);
  }

  /** The source behind a file of a package's build, unless the importer is part of that build. */
  private sourceOf(built: string, importer: string, specifier: string): string | undefined {
    const owner = this.packages.ownerOf(built);
    if (!owner) return undefined;
    const way = pathFrom(owner.folder, built);
    if (isWithin(join(owner.folder, way.split("/")[0]), importer)) return undefined;
    const source = this.firstIn(owner.folder, sourcesOf(way, this.layoutOf(owner.folder)));
    if (source !== undefined) return source;
    // A bundle's name need not be that of its source.
    const isBuilt = /^(dist|build)\//.test(way) || this.tree.files.skips(built);
    const [name, subpath] = splitSpecifier(specifier);
    return isBuilt && name !== undefined ? this.entryOf(owner, subpath) : undefined;
  }

  private readonly layoutOf = memoized((folder) => {
    const { outDir, rootDir } = this.tsconfigs.of(join(folder, "src/index.ts")).options;
    return { outDir: outDir && pathFrom(folder, outDir), rootDir: rootDir && pathFrom(folder, rootDir) };
  });

  private firstIn(
    folder: string,
    candidates: readonly string[],
    accepts = (_path: string) => true,
  ): string | undefined {
    for (const candidate of candidates) {
      const { path } = this.resolverFor("ts").sync(folder, `./${candidate}`);
      if (path !== undefined && accepts(path)) return path;
    }
    return undefined;
  }

  /** The source of an entry point, or else its build. So the answer is the same before and after building. */
  private entryOf(local: Package, key: string): string | undefined {
    const layout = this.layoutOf(local.folder);
    const candidates = entryPoints(local, key).flatMap((entry) => [...sourcesOf(entry, layout), entry]);
    const isSource = (path: string): boolean =>
      !/^(dist|build)\//.test(pathFrom(local.folder, path)) && !this.tree.files.skips(path);
    return this.firstIn(local.folder, candidates, isSource) ?? this.firstIn(local.folder, candidates);
  }

  /** For a name that leads to no file: a package of the project's that is not built or linked, or a declared one. */
  private resolveUnbuilt(file: string, specifier: string): Target | undefined {
    const [name, subpath] = splitSpecifier(specifier);
    const isPrivate = specifier.startsWith("#");
    const local = isPrivate ? this.packages.enclosing(dirname(file))[0] : name && this.packages.local(name, file);
    if (!local) return name !== undefined && this.packages.dependencyOn(name, file) ? "foreign" : undefined;
    const path = this.entryOf(local, isPrivate ? specifier : subpath);
    if (path !== undefined) return this.targetAt(path);
    if (!isPrivate) return "unresolved";
    return entryPoints(local, specifier).some((entry) => !entry.startsWith(".")) ? "foreign" : undefined;
  }

  /** The paths that the specifier may stand for, and `true` for a name that a tool supplies. */
  private aliased(file: string, specifier: string, used: (Alias | undefined)[]): (string | true)[] {
    const found: (string | true)[] = [];
    const add = (path: string | true | undefined, alias?: Alias): unknown =>
      path && found.push(path) && used.push(alias);
    for (const alias of this.given) add(applyAlias(alias, specifier));
    const { paths = {}, baseUrl, pathsBase = "" } = this.tsconfigs.of(file).options;
    for (const [pattern, targets] of Object.entries(paths)) {
      const [before, after] = pattern.split("*");
      const fits =
        after === undefined ? specifier === before : specifier.startsWith(before) && specifier.endsWith(after);
      const middle = specifier.slice(before.length, specifier.length - (after?.length ?? 0));
      for (const target of fits ? [targets].flat() : [])
        add(
          resolve(
            baseUrl ?? pathsBase,
            String(target).replace("*", () => middle),
          ),
        );
    }
    for (const alias of this.aliasesIn(dirname(file))) add(applyAlias(alias, specifier), alias);
    // A bundler starts an absolute path from the project.
    const [owner] = this.packages.enclosing(dirname(file));
    if (isAbsolute(specifier)) add(join(owner?.folder ?? this.tree.root, specifier));
    else if (baseUrl !== undefined) add(join(baseUrl, specifier));
    return found;
  }

  private resolveAlias(file: string, specifier: string, find: (request: string) => string | undefined): Target {
    const used: (Alias | undefined)[] = [];
    const requests = this.aliased(file, specifier, used);
    for (const [place, request] of requests.entries()) {
      const path = request === true || find(request);
      if (path === undefined) continue;
      const config = used[place]?.guessedFrom;
      if (config !== undefined) this.guessedFrom.add(config);
      return path === true ? "foreign" : this.targetAt(path);
    }
    if (requests.some((request) => request !== true && this.wouldBeExcluded(request))) return "excluded";
    // `astro:content` belongs to the package astro.
    const [name] = splitSpecifier(specifier.replace(/:.*/, ""));
    if (name === undefined) return "unresolved";
    const names = [name, `@types/${name.replace("@", "").replace("/", "__")}`];
    const isInstalled = (each: string): boolean =>
      ancestorsOf(dirname(file)).some((folder) => existsSync(join(folder, "node_modules", each, "package.json")));
    return names.some((each) => this.packages.isDeclared(each, file) || isInstalled(each)) ? "foreign" : "unresolved";
  }

  private foldersByName?: Map<string, string[]>;

  /** An unknown alias tends to repeat a folder's name, as `@utils/a` does, or to stand for `src`. */
  likelyFolder(file: string, specifier: string): string | undefined {
    const { root, paths } = this.tree;
    if (!this.foldersByName) {
      this.foldersByName = new Map();
      const folders = new Set(paths.map((path) => dirname(path)));
      for (const folder of folders) {
        if (folder !== root && isWithin(root, folder)) folders.add(dirname(folder));
        if (!this.foldersByName.get(basename(folder))?.push(folder)) this.foldersByName.set(basename(folder), [folder]);
      }
    }
    const [first, ...rest] = specifier.split("/");
    const name = first.replace(/^[@~#$]+/, "");
    const around = ancestorsOf(dirname(file)).filter((folder) => isWithin(root, folder));
    const folders = name === "" ? around.reverse() : (this.foldersByName.get(name) ?? []);
    return RELATIVE.test(specifier) ? undefined : folders.find((folder) => this.firstIn(folder, [rest.join("/")]));
  }
}
