import { ENSEMBLE_OPTIONS } from "@feedarc/analysis/options";
import { omitOptions, RUN_OPTIONS } from "@feedarc/graph-core/internal-options";
import { writeFormatOf } from "@feedarc/io-formats/internal";
import { inGroup } from "../declare.js";
import type { Command } from "../definition.js";

const MODELS = `
Models:
  er    Erdős–Rényi: arcs drawn uniformly
  rr    regular: every node has twice the density in arcs, directed at random
  brr   balanced regular: every node has the density in arcs in, and as many out
  sfc   scale-free, configurational: degrees drawn from two power laws
  sfs   scale-free, static: arcs drawn by power-law node weights`;

export const generate: Command = {
  name: "generate",
  summary: "make a random graph",
  epilogue: MODELS,
  input: { kind: "none", options: {}, read: async () => ({ input: {} }) },
  options: {
    model: { type: "text", value: "model", operand: true, required: true, help: "er, rr, brr, sfc or sfs" },
    ...inGroup("Options:", {
      nodes: { type: "whole", min: 1, required: true, help: "number of nodes" },
      density: ENSEMBLE_OPTIONS.density,
      seed: RUN_OPTIONS.seed,
    }),
    ...inGroup("For scale-free models:", omitOptions({ density: true }, ENSEMBLE_OPTIONS)),
  },
  display: {
    output: {
      type: "text",
      help: "write a graph file, in its extension's format, instead of printing an edge list; may be repeated",
    },
  },
  outputs: { graph: { extensions: [] } },
  check: ({ output = [] }: { output?: string | string[] }) => [output].flat().forEach(writeFormatOf),
  examples: [
    "feedarc generate er --nodes 10000 --density 5 --seed 7 -o er.txt",
    "feedarc generate sfc --nodes 10000 --gamma-out 2.5 -o scale-free.graphml",
    "feedarc generate brr --nodes 1000 --density 3 | feedarc solve -",
  ],
  load: () => import("./work.js"),
};
