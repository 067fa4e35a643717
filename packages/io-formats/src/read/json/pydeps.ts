// `pydeps --show-deps`. `imported_by` restates `imports`, and either is absent where it would be empty.
import type { JsonShape } from "./shape.js";
import { idOf, isObjectMap, listOf, plainFields } from "./values.js";

export const pydeps: JsonShape = {
  name: "pydeps",
  recognise(json) {
    const modules = isObjectMap(json) ? Object.entries(json) : [];
    const isModule = ([, module]: (typeof modules)[number]) =>
      typeof module.name === "string" && ("bacon" in module || "imports" in module || "imported_by" in module);
    if (modules.length === 0 || !modules.every(isModule)) return undefined;
    return (graph) => {
      for (const [id, module] of modules) graph.node(id, plainFields(module, "name", "imports", "imported_by"));
      for (const [id, { imports }] of modules) {
        for (const target of listOf(imports)) graph.dependency(id, idOf(target), "static");
      }
    };
  },
};
