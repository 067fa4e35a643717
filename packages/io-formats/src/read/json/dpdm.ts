// `dpdm -o`, and the bare tree of its `parseDependencyTree`. An ignored file's list, and an unresolved import's id, are null.
import type { JsonShape } from "./shape.js";
import { idOf, isObject, isObjectList, objectOf, objectsOf } from "./values.js";

const isImportList = (list: unknown) =>
  list === null || (isObjectList(list) && list.every((each) => "issuer" in each && "request" in each));

export const dpdm: JsonShape = {
  name: "dpdm",
  recognise(json) {
    const { tree, entries } = objectOf(json);
    const isReport = isObject(tree) && Array.isArray(entries);
    const files = Object.entries(objectOf(isReport ? tree : json));
    if (!files.every(([, list]) => isImportList(list))) return undefined;
    if (!isReport && !files.some(([, list]) => objectsOf(list).length > 0)) return undefined;
    return (graph) => {
      for (const [id] of files) graph.node(id);
      for (const [file, list] of files) {
        for (const { id, kind, request } of objectsOf(list)) {
          if (id === null) graph.unresolved(file, `${request}`);
          else
            graph.dependency(file, idOf(id), kind === "DynamicImport" ? "dynamic" : "static", [
              ["request", request],
              ["syntax", kind],
            ]);
        }
      }
    };
  },
};
