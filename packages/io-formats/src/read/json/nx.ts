// `nx graph --file=graph.json` or `--print`, and the project graph that Nx caches.
import type { DependencyKind } from "../declared.js";
import type { JsonShape } from "./shape.js";
import { idOf, isObject, isObjectList, isObjectMap, objectOf, objectsOf, plainFields } from "./values.js";

/** An implicit dependency is stated in the configuration, and only orders the tasks. */
const kindOf = (type: unknown): DependencyKind =>
  type === "dynamic" ? "dynamic" : type === "implicit" ? "build" : "static";

export const nx: JsonShape = {
  name: "Nx",
  recognise(json) {
    const { nodes, dependencies } = objectOf(objectOf(json).graph ?? json);
    if (!isObjectMap(nodes) || !isObject(dependencies) || !Object.values(dependencies).every(isObjectList)) {
      return undefined;
    }
    return (graph) => {
      for (const [id, { type, data }] of Object.entries(nodes)) {
        graph.node(id, [["type", type], ...plainFields(objectOf(data), "name", "$schema")]);
      }
      for (const [id, list] of Object.entries(dependencies)) {
        for (const each of objectsOf(list)) {
          graph.dependency(id, idOf(each.target), kindOf(each.type), plainFields(each, "source", "target"));
        }
      }
    };
  },
};
