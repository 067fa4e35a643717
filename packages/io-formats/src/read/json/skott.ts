// skott's `getStructure()`, and the bare graph that its JSON display mode writes.
import type { JsonShape } from "./shape.js";
import { idOf, isObjectMap, listOf, objectOf, plainFields } from "./values.js";

const isFileMap = (value: unknown) =>
  isObjectMap(value) && Object.values(value).every(({ adjacentTo }) => Array.isArray(adjacentTo));

export const skott: JsonShape = {
  name: "skott",
  recognise(json) {
    const { graph: inner, files } = objectOf(json);
    const modules = objectOf(isFileMap(inner) ? inner : json);
    const isEmpty = Object.keys(modules).length === 0;
    if (!isFileMap(modules) || (isEmpty && !Array.isArray(files))) return undefined;
    return (graph) => {
      const entries = Object.entries(modules).map(([id, module]) => [id, objectOf(module)] as const);
      for (const [id, { body }] of entries) graph.node(id, plainFields(objectOf(body)));
      for (const [id, { adjacentTo }] of entries) {
        for (const target of listOf(adjacentTo)) graph.dependency(id, idOf(target), "static");
      }
    };
  },
};
