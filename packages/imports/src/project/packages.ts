// The packages of a project and of its workspace, from their manifests.
import { existsSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { ancestorsOf, memoized } from "./paths.js";
import { readJson, readText } from "./text.js";

export interface Package {
  folder: string;
  name?: string;
  manifest: Record<string, unknown>;
}

export function packageIn(folder: string): Package | undefined {
  const manifest = existsSync(join(folder, "package.json")) ? readJson(join(folder, "package.json")) : undefined;
  return manifest && { folder, name: typeof manifest.name === "string" ? manifest.name : undefined, manifest };
}

async function workspacePatterns(folder: string): Promise<unknown> {
  const pnpm = join(folder, "pnpm-workspace.yaml");
  if (existsSync(pnpm)) {
    const { parseDocument } = await import("yaml");
    return parseDocument(readText(pnpm)).toJS()?.packages;
  }
  const workspaces = packageIn(folder)?.manifest.workspaces;
  if (workspaces) return (workspaces as { packages?: unknown }).packages ?? workspaces;
  const lerna = existsSync(join(folder, "lerna.json")) ? readJson(join(folder, "lerna.json")) : undefined;
  return lerna && (lerna.packages ?? ["packages/*"]);
}

/** The members' folders of the workspace of npm, Yarn, pnpm, Bun or Lerna that has its top in this folder, if one has. */
export async function memberFolders(folder: string): Promise<string[] | undefined> {
  const patterns = await workspacePatterns(folder);
  if (!Array.isArray(patterns)) return undefined;
  const { globSync } = await import("tinyglobby");
  const manifests = patterns.map((pattern) => `${String(pattern).replace(/\/$/, "")}/package.json`);
  const found = globSync(manifests, { cwd: folder, absolute: true, ignore: ["**/node_modules/**"] });
  return found.sort().map((file) => realpathSync(dirname(file)));
}

const DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];

type Semver = Pick<typeof import("semver"), "satisfies" | "validRange">;

/** Whether a dependency with this range is the member, and not a copy from a registry or a repository. */
function meansMember(semver: Semver, range: string, { manifest: { version } }: Package): boolean {
  if (/^(workspace:|file:|link:|portal:|catalog:|\*?$)/.test(range) || range === version) return true;
  if (typeof version !== "string") return true;
  if (semver.validRange(range) === null) return !/[:/]/.test(range);
  return semver.satisfies(version, range, { includePrerelease: true });
}

/** The name and the range that a dependency asks for. `workspace:name@range` and `npm:name@range` rename one. */
function requestOf(name: string, range: string): [name: string, range: string] {
  const [, protocol, other, rest = "*"] = /^(workspace|npm):((?:@[^/@]+\/)?[^@]+)(?:@(.*))?$/.exec(range) ?? [];
  if (other === undefined || /^([\d^~<>=*.]|v\d)/.test(other)) return [name, range.replace(/^npm:/, "")];
  return [other, protocol === "workspace" ? `workspace:${rest}` : rest];
}

export class Packages {
  /** By the folder at its top, the members of each workspace around a source. */
  private readonly workspaces = new Map<string, Map<string | undefined, Package>>();
  private readonly others = new Map<string | undefined, Package>();
  /** Only a workspace needs it. */
  private semver?: Semver;

  static async around(root: string, files: readonly string[]): Promise<Packages> {
    const packages = new Packages();
    const above = ancestorsOf(root);
    const installed = above.findIndex((folder) => folder.endsWith("node_modules"));
    const tops = new Set(installed < 0 ? above : above.slice(0, installed));
    for (const folder of new Set(files.map((file) => dirname(file)))) {
      for (const each of packages.enclosing(folder)) {
        packages.others.set(each.name, each);
        if (!above.includes(each.folder)) tops.add(each.folder);
      }
    }
    for (const top of tops) {
      const members = (await memberFolders(top))?.flatMap((folder) => packageIn(folder) ?? []);
      if (members) packages.workspaces.set(top, new Map(members.map((member) => [member.name, member])));
    }
    if (packages.workspaces.size > 0) packages.semver = (await import("semver")).default;
    return packages;
  }

  /** The packages around a folder, the nearest first. */
  readonly enclosing = memoized((folder): Package[] => {
    const outer = dirname(folder) === folder ? [] : this.enclosing(dirname(folder));
    const own = packageIn(folder);
    return own ? [own, ...outer] : outer;
  });

  /** A manifest with no name only sets the module type of its folder. */
  ownerOf(file: string): Package | undefined {
    const around = this.enclosing(dirname(file));
    return around.find(({ name }) => name !== undefined) ?? around[0];
  }

  /** The nearest package around the file that depends on `name`, and the range under which it does. */
  dependencyOn(name: string, file: string): { folder: string; range: string } | undefined {
    for (const { folder, manifest } of this.enclosing(dirname(file))) {
      for (const field of DEPENDENCY_FIELDS) {
        const range = (manifest[field] as Record<string, unknown> | undefined)?.[name];
        if (typeof range === "string") return { folder, range };
      }
    }
    return undefined;
  }

  private workspacesAround(file: string): Map<string | undefined, Package>[] {
    if (this.workspaces.size === 0) return [];
    return ancestorsOf(dirname(file)).flatMap((folder) => this.workspaces.get(folder) ?? []);
  }

  /** Whether a package around the file declares it, or another of its workspace, whose dependencies may be hoisted. */
  isDeclared(name: string, file: string): boolean {
    const declares = ({ manifest }: Package): boolean =>
      DEPENDENCY_FIELDS.some((field) => Object.hasOwn(Object(manifest[field]), name));
    if (this.enclosing(dirname(file)).some(declares)) return true;
    return this.workspacesAround(file).some((members) => [...members.values()].some(declares));
  }

  /** The project's own package that `name` means in this file, whether or not it is installed. */
  local(name: string, file: string): Package | undefined {
    const owner = this.ownerOf(file);
    // As in Node, a package can name itself only if it has `exports`.
    if (owner?.name === name && owner.manifest.exports !== undefined) return owner;
    const { range = "", folder = dirname(file) } = this.dependencyOn(name, file) ?? {};
    return this.meantBy(name, range, folder, file);
  }

  /** The project's own package that the manifest in `folder` means by a name and a range. */
  meantBy(name: string, given: string, folder: string, file = join(folder, "package.json")): Package | undefined {
    const path = /^(?:file:|link:|portal:|workspace:(?=\.))(.+)/.exec(given)?.[1];
    const linked = path === undefined ? undefined : packageIn(resolve(folder, path));
    if (linked) return linked;
    const [wanted, range] = requestOf(name, given);
    const member = this.workspacesAround(file)
      .find((members) => members.has(wanted))
      ?.get(wanted);
    if (member) return meansMember(this.semver as Semver, range, member) ? member : undefined;
    return /^(workspace:|file:|link:|\*$)/.test(range) ? this.others.get(wanted) : undefined;
  }
}
