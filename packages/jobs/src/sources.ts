// A folder of sources travels as its import graph. Resolving imports needs the folder's surroundings (tsconfig files,
// workspaces, node_modules), which a worker does not have; and an edit that changes no import changes no task.
import type { Graph } from "@feedarc/graph-core";

const ARRAYS = { Int32Array, Uint32Array, Uint8Array, Float64Array };

const kindOf = (value: unknown) => Object.entries(ARRAYS).find(([, kind]) => value instanceof kind)?.[0];

/** The same graph always gives the same text. Its reader's notes are left out, since they say where the folder lies. */
export const packSources = ({ origin, ...graph }: Graph): string =>
  JSON.stringify({ ...graph, origin: origin && { format: origin.format } }, (_, value) =>
    kindOf(value) ? { typed: kindOf(value), items: [...value] } : value,
  );

export const unpackSources = (text: string): Graph =>
  JSON.parse(text, (_, value) => {
    if (value === null) return undefined;
    return Object.hasOwn(ARRAYS, value.typed) ? new ARRAYS[value.typed as keyof typeof ARRAYS](value.items) : value;
  });
