// The members of a workspace, and the dependencies among them that their manifests declare.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@feedarc/graph-core";
import { counted } from "@feedarc/graph-core/internal-text";
import type { Notice } from "@feedarc/runtime";
import { tanglesOf } from "../components.js";
import type { Sources, Tree } from "../language.js";
import type { Import, ImportProblem } from "../model.js";
import { memberFolders, type Package, Packages, packageIn } from "../project/packages.js";
import { pathFrom } from "../project/paths.js";
import { readText } from "../project/text.js";
import { dependenciesOf } from "./declared.js";
import { unusedBy } from "./unused.js";

interface Declared {
  import: Import;
  from: Package;
  to: Package;
}

const STEPS_PER_MANIFEST = 20_000;

const manifestOf = ({ folder }: Pick<Package, "folder">): string => join(folder, "package.json");

/** With those of the workspaces that members have themselves, as Yarn allows. */
async function foldersOf(root: string, name: string): Promise<string[]> {
  if (!packageIn(root)) throw new InputError(`${name} does not hold a JSON object. Mend it, and check again.`);
  const list = join(root, "pnpm-workspace.yaml");
  const [fault] = existsSync(list) ? (await import("yaml")).parseDocument(readText(list)).errors : [];
  if (fault)
    throw new InputError(`The pnpm-workspace.yaml beside ${name} does not parse: ${fault.message.split("\n")[0]}`);
  const own = await memberFolders(root);
  if (!own?.length) {
    const cause = own
      ? "its patterns match no package"
      : 'it has no "workspaces", and no pnpm-workspace.yaml is beside it';
    throw new InputError(
      `${name} is not the top of a workspace: ${cause}. To check a package's imports, name the folder of its sources.`,
    );
  }
  const folders = new Set(own);
  for (const folder of folders) for (const inner of (await memberFolders(folder)) ?? []) folders.add(inner);
  return [...folders.add(root)];
}

function assumedOf(unlinked: readonly string[]): Notice[] {
  if (unlinked.length === 0) return [];
  const count = counted(unlinked.length, "dependency", "dependencies");
  const text = `Taken to come from a registry: ${count} with a member's name but not its version, such as ${unlinked[0]}.`;
  return [{ code: "unlinked-dependencies", text }];
}

async function markUnused(
  all: readonly Declared[],
  members: readonly Package[],
  { context }: ManifestTree,
): Promise<void> {
  const numbers = new Map(members.map((member, number) => [member, number]));
  const own = members.map((): Declared[] => []);
  for (const each of all) own[numbers.get(each.from) as number].push(each);
  for (const tangle of tanglesOf(own.map((declared) => declared.map(({ to }) => numbers.get(to) as number)))) {
    const peers = new Set(tangle.map((number) => members[number]));
    for (const number of tangle) {
      if (context.budget.due && !(await context.budget.proceed())) return;
      const onCycle = own[number].filter(({ to }) => peers.has(to));
      const unused = unusedBy(members[number], new Map(onCycle.map((one) => [one.import.specifier, one.to])), members);
      for (const { import: each } of onCycle.filter((one) => unused.has(one.import.specifier))) {
        Object.assign(each, { use: "none", advice: "nothing in the package imports it" });
      }
    }
  }
}

type ManifestTree = Pick<Tree, "root" | "files" | "isExternal" | "context">;

/** `name` is the top manifest's path, as it was given. */
export async function readManifests(tree: ManifestTree, name: string): Promise<Sources> {
  const { root, files, isExternal, context } = tree;
  const idOf = (member: Pick<Package, "folder">): string => pathFrom(root, manifestOf(member));
  const problems: ImportProblem[] = [];
  const folders = (await foldersOf(root, name)).filter((folder) => !files.isExcluded(manifestOf({ folder })));
  const members = new Map<string, Package>();
  for (const folder of folders) {
    const member = packageIn(folder);
    if (member) members.set(folder, member);
    else problems.push({ type: "unparsed", file: idOf({ folder }), line: 1, message: "is not a JSON object" });
  }
  const packages = await Packages.around(root, [...members.values()].map(manifestOf));
  const names = new Set(Array.from(members.values(), (member) => member.name));
  const [declared, unlinked, leftOut]: [Declared[], string[], { excluded: number }] = [[], [], { excluded: 0 }];
  // The loop also meets the packages that `file:` and `link:` lead to.
  for (const from of members.values()) {
    context.budget.spend(STEPS_PER_MANIFEST);
    for (const { name: specifier, range, kind, line } of dependenciesOf(from.manifest, readText(manifestOf(from)))) {
      const place = { file: idOf(from), line, specifier };
      const found = packages.meantBy(specifier, range, from.folder);
      if (found && files.isExcluded(manifestOf(found))) leftOut.excluded++;
      else if (found && found.folder !== from.folder) {
        const to = members.get(found.folder) ?? found;
        members.set(to.folder, to);
        const each = { ...place, imported: idOf(to), kind, names: [], reexport: false, barrel: false };
        declared.push({ import: each, from, to });
      } else if (found || isExternal(specifier)) continue;
      else if (range.startsWith("workspace:")) {
        problems.push({ type: "unresolved", ...place, message: `depends on "${specifier}", which is no member` });
      } else if (names.has(specifier)) unlinked.push(`${specifier}@${range} in ${place.file}`);
    }
  }
  // The top package is a node only if it can lie on a cycle.
  const isNode = (member: Package): boolean => member.folder !== root || declared.some(({ to }) => to === member);
  const nodes = [...members.values()].filter(isNode);
  const arcs = declared.filter(({ from }) => isNode(from));
  await markUnused(arcs, nodes, tree);
  const hasOwnName = (member: Package): boolean =>
    nodes.every((other) => other === member || other.name !== member.name);
  return {
    modules: nodes.map((member) => {
      const node = (hasOwnName(member) && member.name) || pathFrom(root, member.folder) || ".";
      return { id: idOf(member), node, packageName: node };
    }),
    ofManifests: true,
    imports: arcs.map((each) => each.import),
    leftOut,
    problems,
    assumed: assumedOf(unlinked),
  };
}
