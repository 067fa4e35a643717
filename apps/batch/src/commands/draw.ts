import {
  addDeclaredOptions,
  addExamples,
  addInputOptions,
  addProgressOptions,
  addSolverOptions,
  GRAPH_ARGUMENT,
  outputOption,
  realNumber,
} from "@feedarc/cli-kit";
import { COMPONENT_NAMES, PICTURE_OPTIONS } from "@feedarc/viz-layout/options";
import { type Command, InvalidArgumentError, Option } from "commander";

function parseComponent(text: string): string | number {
  if (COMPONENT_NAMES.some((name) => name === text)) return text;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  const choices = COMPONENT_NAMES.join(", ");
  throw new InvalidArgumentError(`Give ${choices}, or a number from 1. To name a node, use --component-of.`);
}

function addDrawingOptions(command: Command): void {
  addDeclaredOptions(command, PICTURE_OPTIONS, { omit: ["seed"], group: "Drawing:" });
  const flag = (name: string) => command.options.find((option) => option.attributeName() === name);
  flag("component")?.argParser(parseComponent);
  flag("componentOf")?.conflicts("component");
  command.addOption(
    new Option("--result <result.json>", "draw a stored result instead of solving").helpGroup("Drawing:"),
  );
}

const fileOptions = (): Option[] => [
  outputOption("the drawing: .svg, .png or .html"),
  new Option("--trace <file>", "chart the search's cost against time: .svg or .png").conflicts("result"),
  new Option("--scale <factor>", "pixels of a PNG for each pixel of the SVG (default: 2)").argParser(
    realNumber({ min: 0.01 }),
  ),
];

export function defineDraw(command: Command): void {
  command.summary("draw the hierarchy as SVG, PNG or an interactive page");
  command.description(
    "Draw the hierarchy of a graph: kept arcs point down, and the feedback arcs point up in red. " +
      "A large graph is drawn as its matrix, with the feedback arcs below the diagonal.",
  );
  command.argument(...GRAPH_ARGUMENT);
  addDrawingOptions(command);
  for (const option of fileOptions()) command.addOption(option.helpGroup("Output:"));
  addProgressOptions(command);
  addInputOptions(command);
  const firstSolverOption = command.options.length;
  addSolverOptions(command, { omit: ["certificate"] });
  // The seed also arranges the drawing.
  for (const option of command.options.slice(firstSolverOption))
    if (option.name() !== "seed") option.conflicts("result");
  addExamples(
    command,
    "feedarc draw src -o cycles.svg -o cycles.html",
    "feedarc draw synapses.csv --weighted --layout matrix --nodes cells.csv --color-by type -o matrix.png",
    "feedarc draw foodweb.paj --simple --layout paper --component largest -o figure.png",
    "feedarc draw network.txt --result result.json -o network.html",
  );
  command.action(async (path, flags) => (await import("./draw-action.js")).runDraw(path, flags));
}
