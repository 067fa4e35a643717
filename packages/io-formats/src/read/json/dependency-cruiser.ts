// `depcruise --output-type json`.
import type { DependencyKind } from "../declared.js";
import type { JsonShape } from "./shape.js";
import { idOf, isObject, isObjectList, type JsonObject, listOf, objectOf, objectsOf, plainFields } from "./values.js";

/** The first of these that a dependency has gives its kind. */
const KINDS: [dependencyType: string, kind: DependencyKind][] = [
  ["type-only", "type"],
  ["type-import", "type"],
  ["pre-compilation-only", "type"],
  ["triple-slash-type-reference", "type"],
  ["jsdoc", "type"],
  ["dynamic-import", "dynamic"],
  ["npm", "static"],
  ["npm-peer", "peer"],
  ["npm-optional", "optional"],
  ["npm-dev", "dev"],
];

function kindOf({ dependencyTypes, preCompilationOnly, typeOnly, dynamic }: JsonObject): DependencyKind {
  if (preCompilationOnly === true || typeOnly === true) return "type";
  const kind = KINDS.find(([type]) => listOf(dependencyTypes).includes(type))?.[1] ?? "static";
  return dynamic === true && kind !== "type" ? "dynamic" : kind;
}

export const dependencyCruiser: JsonShape = {
  name: "dependency-cruiser",
  recognise(json) {
    const { modules, summary } = objectOf(json);
    if (!isObjectList(modules) || !modules.every((module) => "source" in module)) return undefined;
    if (!isObject(summary) && !("dependencies" in (modules[0] ?? {}))) return undefined;
    return (graph) => {
      for (const module of modules) graph.node(idOf(module.source), plainFields(module, "source", "dependents"));
      for (const { source, dependencies } of modules) {
        for (const each of objectsOf(dependencies)) {
          if (each.couldNotResolve === true && `${each.module}`.startsWith("."))
            graph.unresolved(`${source}`, `${each.module}`);
          graph.dependency(
            `${source}`,
            idOf(each.resolved),
            kindOf(each),
            plainFields({ module: each.module, ...each }, "resolved", "cycle"),
          );
        }
      }
    };
  },
};
