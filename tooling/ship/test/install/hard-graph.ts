import { generate } from "@feedarc/generators";

const { sources, targets } = generate({ model: "er", nodes: 60, density: 5, seed: 1 });

/** Small, but no packing of cycles reaches its optimum, so the proof needs HiGHS. */
export const HARD_ARCS = Array.from(sources, (source, arc) => [`${source}`, `${targets[arc]}`]);
export const PROVED_BY_HIGHS = { optimal: true, boundKind: "integer-program" };
