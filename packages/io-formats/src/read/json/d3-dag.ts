// d3-dag's stratify data. As there, an arc runs from each parent to the node.
import type { JsonShape } from "./shape.js";
import { idOf, isObjectList, listOf } from "./values.js";

export const d3Dag: JsonShape = {
  name: "d3-dag",
  recognise(json) {
    if (!isObjectList(json) || !json.every((node) => "id" in node)) return undefined;
    if (!json.some(({ parentIds }) => Array.isArray(parentIds))) return undefined;
    return (graph) => {
      for (const { id, parentIds, ...fields } of json) {
        graph.node(idOf(id), Object.entries(fields), idOf(fields.label ?? fields.name));
      }
      for (const { id, parentIds } of json) {
        const parents = typeof parentIds === "string" ? [parentIds] : listOf(parentIds);
        for (const parent of parents) graph.arc(idOf(parent), idOf(id), []);
      }
      graph.noteUndeclared();
    };
  },
};
