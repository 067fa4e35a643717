// From a package's entry points to the sources behind them, so that a workspace need not be installed or built.
import type { Package } from "../project/packages.js";

const BUILD_FOLDER = /^(dist|build|lib|out|es|esm|cjs|types|dts|src)$/;
const BUILT_EXTENSION = /(\.d)?\.[cm]?[jt]s$/;

/** A package's name, unless the specifier cannot be one, and the rest as `.` or `./sub`. */
export function splitSpecifier(specifier: string): [name: string | undefined, subpath: string] {
  const name = /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/.exec(specifier)?.[0];
  return [name, `.${specifier.slice(name?.length)}`];
}

/** Every path in an entry of `exports` or `imports`, under any condition. Types come last. */
function pathsIn(entry: unknown): string[] {
  if (typeof entry === "string") return [entry];
  if (typeof entry !== "object" || entry === null) return [];
  const { types, ...rest } = entry as Record<string, unknown>;
  return [...Object.values(rest), types].flatMap(pathsIn);
}

function pathsFor(map: unknown, key: string): string[] {
  const entries = typeof map === "object" && map !== null ? Object.entries(map) : [];
  if (!entries.some(([pattern]) => /^[.#]/.test(pattern))) return key === "." ? pathsIn(map) : [];
  const exact = entries.find(([pattern]) => pattern === key);
  if (exact) return pathsIn(exact[1]);
  for (const [pattern, entry] of entries.sort(([one], [other]) => other.indexOf("*") - one.indexOf("*"))) {
    const [before, after] = pattern.split("*");
    if (after === undefined || !key.startsWith(before) || !key.endsWith(after)) continue;
    return pathsIn(entry).map((path) => path.split("*").join(key.slice(before.length, key.length - after.length)));
  }
  return [];
}

/** The paths in the package that may stand for `.`, `./sub` or `#name`, the likeliest first. */
export function entryPoints({ manifest }: Package, key: string): string[] {
  if (key.startsWith("#")) return pathsFor(manifest.imports, key);
  const exported = pathsFor(manifest.exports, key);
  if (key !== ".") return [...exported, key, `src/${key}`];
  return [...exported, ...pathsIn([manifest.source, manifest.module, manifest.main]), "src/index", "src/main", "index"];
}

/** Where the source of a built file may be, without its extension. All paths start from the package. */
export function sourcesOf(built: string, { outDir, rootDir }: { outDir?: string; rootDir?: string }): string[] {
  const stem = built.replace(/^\.\//, "").replace(BUILT_EXTENSION, "");
  const stems: string[] = [];
  if (outDir && stem.startsWith(`${outDir}/`)) {
    const rest = stem.slice(outDir.length + 1);
    stems.push(...[rootDir ?? "src", "."].map((folder) => `${folder || "."}/${rest}`));
  }
  const parts = stem.split("/");
  if (parts[0] === "src") return stems;
  for (let depth = 1; depth < parts.length && BUILD_FOLDER.test(parts[depth - 1]); depth++) {
    // SvelteKit builds a package from src/lib.
    stems.push(...["src", "src/lib"].map((folder) => [folder, ...parts.slice(depth)].join("/")));
  }
  return stems;
}
