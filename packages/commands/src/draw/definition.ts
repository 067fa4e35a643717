import { InputError } from "@feedarc/graph-core";
import { omitOptions } from "@feedarc/graph-core/internal-options";
import { SEARCH_OPTIONS } from "@feedarc/solver/options";
import { COMPONENT_NAMES, PICTURE_OPTIONS } from "@feedarc/viz-layout/options";
import { chartOf, inGroup, JSON_OUTPUT } from "../declare.js";
import type { Command, Values } from "../definition.js";
import { solve } from "../solve/definition.js";
import { PROJECT_INPUT } from "../source/graph.js";

function parseComponent(text: string): string | number {
  if (COMPONENT_NAMES.some((name) => name === text)) return text;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  const choices = COMPONENT_NAMES.join(", ");
  throw new InputError(`Give ${choices}, or a number from 1. To name a node, use --component-of.`);
}

const { component, componentOf, seed, ...picture } = PICTURE_OPTIONS;

export const draw: Command = {
  name: "draw",
  summary: "draw the hierarchy as SVG, PNG or an interactive page",
  description:
    "Draw the hierarchy of a graph: kept arcs point down, and the feedback arcs point up in red. " +
    "A large graph is drawn as its matrix, with the feedback arcs below the diagonal.",
  // A job draws the bare graph of a project, by which stored batches know its task.
  input: {
    ...PROJECT_INPUT,
    needsImports: undefined,
    read: async (...given) => (await import("./source.js")).readDrawn(...given),
  },
  options: {
    ...inGroup("Drawing:", {
      ...picture,
      orderBy: {
        type: "choice",
        choices: ["level", "position"],
        default: "level",
        value: "height",
        help: "place the nodes by their levels, or by their positions as `feedarc importance` finds them",
      },
      positions: {
        type: "file",
        value: "importance.json",
        help: "place the nodes by the positions in this result of `feedarc importance`",
        read: async (path) => (await import("./positions.js")).readPositions(path),
      },
      component: { ...component, parse: parseComponent },
      componentOf: { ...componentOf, conflicts: ["component"] },
      result: {
        type: "file",
        value: "result.json",
        help: "draw a stored result instead of solving",
        // The seed also arranges the drawing.
        conflicts: [...Object.keys(omitOptions({ seed }, SEARCH_OPTIONS)), "first", "last", "trace"],
        read: async (path) => (await import("../source/stored.js")).readResult(path, { skipLongNodeList: true }),
      },
    }),
    ...omitOptions({ certificate: true }, solve.options),
    winsAsArcs: { type: "code" },
  },
  display: {
    scale: {
      type: "number",
      min: 0.01,
      value: "factor",
      help: "pixels of a PNG for each pixel of the SVG (default: 2)",
    },
  },
  outputs: {
    drawing: { extensions: [".svg", ".png", ".html"] },
    trace: chartOf("the search's cost against time"),
    json: JSON_OUTPUT,
  },
  check({ output, trace, json }: Values) {
    if (output || trace || json) return;
    throw new InputError("Name a file for the drawing, such as -o graph.svg, -o graph.png or -o graph.html.");
  },
  ids: solve.ids,
  jobOptions: { winsAsArcs: true },
  common: [
    "layout",
    "colorBy",
    "colorArcsBy",
    "label",
    "title",
    "orderBy",
    "component",
    "result",
    "timeLimit",
    "weighted",
    "weight",
    "where",
    "groupBy",
    "nodes",
    "simple",
  ],
  examples: [
    "feedarc draw src -o cycles.svg -o cycles.html",
    "feedarc draw synapses.csv --weighted --layout matrix --nodes cells.csv --color-by type -o matrix.png",
    "feedarc draw foodweb.paj --simple --layout paper --component largest -o figure.png",
    "feedarc draw genes.csv --order-by position --color-arcs-by sign --label TP53,MYC -o genes.svg",
    "feedarc draw network.txt --result result.json -o network.html",
  ],
  load: () => import("./work.js"),
};
