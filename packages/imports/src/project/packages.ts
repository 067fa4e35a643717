// The packages of a project and of its workspace, from their manifests.
import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { readText } from "../scan/source.js";
import { ancestorsOf, memoized } from "./paths.js";

export interface Package {
  folder: string;
  name?: string;
  manifest: Record<string, unknown>;
}

const packageIn = (folder: string): Package | undefined => {
  try {
    const manifest = JSON.parse(readText(join(folder, "package.json")));
    return { folder, name: typeof manifest.name === "string" ? manifest.name : undefined, manifest };
  } catch {
    return undefined;
  }
};

async function workspacePatterns(folder: string): Promise<unknown> {
  const pnpm = join(folder, "pnpm-workspace.yaml");
  if (existsSync(pnpm)) {
    const { parseDocument } = await import("yaml");
    return parseDocument(readText(pnpm)).toJS()?.packages;
  }
  const workspaces = packageIn(folder)?.manifest.workspaces;
  return (workspaces as { packages?: unknown } | undefined)?.packages ?? workspaces;
}

/** The members of the nearest workspace of npm, Yarn, pnpm or Bun around the folder. */
async function workspaceMembers(root: string): Promise<Package[]> {
  for (const folder of ancestorsOf(root)) {
    if (folder.endsWith("node_modules")) break;
    const patterns = await workspacePatterns(folder);
    if (!Array.isArray(patterns)) continue;
    const { globSync } = await import("tinyglobby");
    const manifests = patterns.map((pattern) => `${String(pattern).replace(/\/$/, "")}/package.json`);
    const found = globSync(manifests, { cwd: folder, absolute: true, ignore: ["**/node_modules/**"] });
    return found.sort().flatMap((file) => packageIn(realpathSync(dirname(file))) ?? []);
  }
  return [];
}

const DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];

export class Packages {
  private readonly members = new Map<string | undefined, Package>();
  private readonly others = new Map<string | undefined, Package>();

  static async around(root: string, files: readonly string[]): Promise<Packages> {
    const packages = new Packages();
    for (const member of await workspaceMembers(root)) packages.members.set(member.name, member);
    for (const file of files)
      for (const each of packages.enclosing(dirname(file))) packages.others.set(each.name, each);
    return packages;
  }

  /** The packages around a folder, the nearest first. */
  readonly enclosing = memoized((folder): Package[] => {
    const outer = dirname(folder) === folder ? [] : this.enclosing(dirname(folder));
    const own = existsSync(join(folder, "package.json")) ? packageIn(folder) : undefined;
    return own ? [own, ...outer] : outer;
  });

  /** A manifest with no name only sets the module type of its folder. */
  ownerOf(file: string): Package | undefined {
    const around = this.enclosing(dirname(file));
    return around.find(({ name }) => name !== undefined) ?? around[0];
  }

  /** The version range under which a package around the file depends on `name`. */
  rangeOf(name: string, file: string): string | undefined {
    for (const { manifest } of this.enclosing(dirname(file))) {
      for (const field of DEPENDENCY_FIELDS) {
        const range = (manifest[field] as Record<string, unknown> | undefined)?.[name];
        if (typeof range === "string") return range;
      }
    }
    return undefined;
  }

  /** The project's own package that `name` means in this file, whether or not it is installed. */
  local(name: string, file: string): Package | undefined {
    const owner = this.ownerOf(file);
    // As in Node, a package can name itself only if it has `exports`.
    if (owner?.name === name && owner.manifest.exports !== undefined) return owner;
    const isLinked = /^(workspace:|file:|link:|\*$)/.test(this.rangeOf(name, file) ?? "");
    return this.members.get(name) ?? (isLinked ? this.others.get(name) : undefined);
  }
}
