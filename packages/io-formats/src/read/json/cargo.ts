// `cargo metadata`. With --no-deps nothing is resolved, and the arcs are the members' path dependencies on each other.
import type { DependencyKind } from "../declared.js";
import type { JsonShape } from "./shape.js";
import { isObject, isObjectList, type JsonObject, listOf, objectOf, objectsOf } from "./values.js";

/** A crate that is needed in several ways has one arc, of the first of these kinds that applies. */
const BY_STRENGTH: DependencyKind[] = ["static", "build", "optional", "dev"];

function kindOf(declarations: JsonObject[]): DependencyKind {
  const kinds = declarations.map(({ kind, optional }) => kind ?? (optional === true ? "optional" : "static"));
  return BY_STRENGTH.find((kind) => kinds.includes(kind)) ?? "static";
}

/** A crate's id is its name, with as much more as tells it from the others. */
function shortIds(packages: JsonObject[]): Map<unknown, string> {
  const versioned = ({ name, version }: JsonObject) => `${name}@${version}`;
  const uses = new Map<string, number>();
  for (const name of packages.flatMap((crate) => [`${crate.name}`, versioned(crate)])) {
    uses.set(name, (uses.get(name) ?? 0) + 1);
  }
  const shortId = (crate: JsonObject) => [`${crate.name}`, versioned(crate)].find((name) => uses.get(name) === 1);
  return new Map(packages.map((crate) => [crate.id, shortId(crate) ?? `${crate.id}`]));
}

export const cargo: JsonShape = {
  name: "cargo metadata",
  recognise(json) {
    const { packages, workspace_members: members, resolve } = objectOf(json);
    if (!isObjectList(packages) || !Array.isArray(members)) return undefined;
    return (graph) => {
      const ids = shortIds(packages);
      const crates = new Map(packages.map((crate) => [crate.id, crate]));
      const resolved = new Map(objectsOf(objectOf(resolve).nodes).map((node) => [node.id, node]));
      for (const { id, version, source, manifest_path } of packages) {
        graph.node(ids.get(id), Object.entries({ version, source, manifest_path, workspace: members.includes(id) }));
      }
      for (const { id, dependencies } of packages) {
        const declared = (target: unknown) =>
          objectsOf(dependencies).filter(({ name }) => name === crates.get(target)?.name);
        const local = (target: unknown) => declared(target).filter(({ source }) => !source);
        const node = resolved.get(id);
        const targets = isObject(resolve)
          ? listOf(node?.dependencies)
          : members.filter((each) => local(each).length > 0);
        for (const target of targets) {
          const inUse = objectsOf(objectsOf(node?.deps).find(({ pkg }) => pkg === target)?.dep_kinds);
          const isInUse = ({ kind }: JsonObject) => inUse.length === 0 || inUse.some((each) => each.kind === kind);
          const declarations = (node ? declared(target) : local(target)).filter(isInUse);
          const kind = kindOf(declarations.length > 0 ? declarations : inUse);
          graph.dependency(ids.get(id) ?? "", ids.get(target) ?? `${target}`, kind, [["req", declarations[0]?.req]]);
        }
      }
    };
  },
};
