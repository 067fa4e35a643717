import { type GenerateOptions, generate } from "@feedarc/generators";
import { printable } from "@feedarc/graph-core/internal-text";
import { formatGraph } from "@feedarc/io-formats";
import { writeFormatOf } from "@feedarc/io-formats/internal";
import type { GraphAnswer, Source, Work } from "../definition.js";
import { isolatedCount, listsOnlyArcs, writeGraphFile } from "../output/graph-file.js";
import { counted } from "../text/numbers.js";

export const work: Work<Source, GenerateOptions, GraphAnswer<object>, { output?: string | string[] }> = {
  run: async (_, { context, ...options }) => ({ graph: generate(options), result: {} }),
  conclude({ graph }, { output, notify }) {
    const formats = output ? [output].flat().map(writeFormatOf) : (["edgelist"] as const);
    const lost = formats.some((format) => listsOnlyArcs(format)) ? isolatedCount(graph) : 0;
    const remedy = "To keep every node, write .net, .json, .graphml, .gexf, .gml or .dot.";
    const text = `A list of arcs leaves out ${counted(lost, "isolated node")}. ${remedy}`;
    if (lost > 0) notify({ code: "written", text });
  },
  outputs: {
    graph: ({ graph }, delivery) => writeGraphFile(graph, {}, delivery),
    summary({ graph }, { output, written }) {
      if (!output) return formatGraph(graph, "edgelist");
      const size = `${counted(graph.nodeCount, "node")} and ${counted(graph.arcCount, "arc")}`;
      return written.map((path) => `Wrote ${size} to ${printable(path)}\n`).join("");
    },
  },
};
