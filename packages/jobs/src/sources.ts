// A folder of sources travels as its import graph. Resolving imports needs the folder's surroundings (tsconfig files,
// workspaces, node_modules), which a worker does not have; and an edit that changes no import changes no task.
import type { Graph } from "@feedarc/graph-core";

const ARRAYS = { Int32Array, Uint32Array, Uint8Array, Float64Array };

const kindOf = (value: unknown) => Object.entries(ARRAYS).find(([, kind]) => value instanceof kind)?.[0];

const pack = (value: object): string =>
  JSON.stringify(value, (_, part) => (kindOf(part) ? { typed: kindOf(part), items: [...part] } : part));

/** The same folder gives the same text wherever it lies, since its `name` takes the place of its `path`. */
export function packSources(graph: Graph, { path, name }: { path: string; name: string }, withImports = false): string {
  const origin = withImports ? graph.origin : graph.origin && { format: graph.origin.format };
  const inJson = (text: string): string => JSON.stringify(text.replaceAll("\\", "/").replace(/\/$/, "")).slice(1, -1);
  return pack({ ...graph, origin }).replaceAll(inJson(path), () => inJson(name));
}

/** The nodes and arcs alone. Stored batches know their tasks by this text, so it must not change. */
export function identityOf(graph: Graph): string {
  const { nodeCount, arcCount, sources, targets, ids, nodeAttributes, arcAttributes, origin } = graph;
  return pack({
    nodeCount,
    arcCount,
    sources,
    targets,
    ids,
    nodeAttributes,
    arcAttributes,
    origin: { format: origin?.format },
  });
}

export const unpackSources = (text: string): Graph =>
  JSON.parse(text, (_, value) => {
    if (value === null) return undefined;
    return Object.hasOwn(ARRAYS, value.typed) ? new ARRAYS[value.typed as keyof typeof ARRAYS](value.items) : value;
  });
