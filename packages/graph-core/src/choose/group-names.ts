// The folder or package that a node's name shows.

const SOURCE_FILE = /\.([cm]?[jt]sx?|json|vue|svelte|s?css|py|java|kt|go|rs|rb|php|cs|[ch](pp)?|cc|swift|dart)$/;
const INSTALLED = /^(?:.*\/)?(?:node_modules|site-packages)\/((?:@[^/]+\/)?[^/]+)/;
const IN_WORKSPACE = /^(?:.*?\/)??(?:packages|apps|libs|crates)\/(?:@[^/]+\/)?[^/]+(?=\/|$)/;
const SCOPED = /^@[^/]+\/[^/@]+/;
/** A Go module, such as example.org/app. */
const HOSTED = /^[\w-]+(\.[\w-]+)+\//;
const DOTTED = /^[\p{L}_$][\p{L}\d_$]*(\.[\p{L}_$][\p{L}\d_$]*)+$/u;
const ROOT = ".";

const asPath = (name: string): string => name.replaceAll("\\", "/").replace(/^(\.\/)+/, "");

export const isPath = (name: string): boolean => /[/\\]/.test(name);

/** Each name's folder, cut to `depth` steps. Where no name is a path, modules such as a.b.c and a::b stand for paths. */
export function foldersOf(names: readonly string[], depth = Number.POSITIVE_INFINITY): string[] {
  let separator = "/";
  if (!names.some(isPath) && !names.every((name) => SOURCE_FILE.test(name))) {
    separator = names.some((name) => name.includes("::")) ? "::" : ".";
  }
  const paths = names.map((name) => asPath(name).split(separator));
  // A module that has modules below it is itself their folder, as a Python package is.
  const parents = new Set(separator === "/" ? [] : paths.map((steps) => steps.slice(0, -1).join(separator)));
  return paths.map((steps, place) => {
    const folder = parents.has(names[place]) ? steps : steps.slice(0, -1);
    return folder.slice(0, depth + +(steps[0] === "")).join(separator) || ROOT;
  });
}

/** Each name's package. Files that lie in none belong to the root package, ".". */
export function packagesOf(names: readonly string[]): string[] {
  const parentOf = (name: string): string => name.slice(0, name.lastIndexOf("."));
  const parents = new Set(names.filter((name) => DOTTED.test(name)).map(parentOf));
  return names.map((name) => {
    const path = asPath(name);
    const marked = INSTALLED.exec(path)?.[1] ?? SCOPED.exec(path)?.[0] ?? IN_WORKSPACE.exec(path)?.[0];
    if (marked !== undefined) return marked;
    const versioned = /^(.+?)@[v^~]?\d/.exec(path)?.[1];
    if (versioned !== undefined) return versioned;
    if (HOSTED.test(path) && !SOURCE_FILE.test(path)) return path;
    if (isPath(path) || (SOURCE_FILE.test(path) && !parents.has(parentOf(parentOf(path))))) return ROOT;
    if (path.includes("::")) return path.slice(0, path.indexOf("::"));
    if (!DOTTED.test(path) || parents.has(path)) return path.replace(/\.\p{Lu}.*/u, "");
    return /^(.+?)\.\p{Lu}/u.exec(path)?.[1] ?? parentOf(path);
  });
}
