import {
  addExamples,
  addInputOptions,
  addProgressOptions,
  addSolverOptions,
  outputOption,
  realNumber,
  wholeNumber,
} from "@feedarc/cli-kit";
import { type Command, InvalidArgumentError, Option } from "commander";

function parseComponent(text: string): string | number {
  if (text === "all" || text === "largest" || text === "cyclic") return text;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give all, largest, or a number from 1. To name a node, use --component-of.");
}

const drawingOptions = (): Option[] => [
  new Option("--layout <name>", "labelled boxes (the default), the paper's dots, or a summary by level").choices([
    "compact",
    "paper",
    "levels",
    "matrix",
  ]),
  new Option("--component <which>", "a strongly connected component: largest, its rank by size, or all").argParser(
    parseComponent,
  ),
  new Option("--component-of <node>", "the strongly connected component of this node").conflicts("component"),
  new Option("--result <result.json>", "draw a stored result instead of solving"),
  new Option("--color-by <attribute>", "colour the nodes by an attribute"),
  new Option("--title <text>", "a title above the drawing"),
  new Option("--max-nodes <n>", "the most nodes to draw one by one (default: 1500)").argParser(wholeNumber({ min: 1 })),
];

const fileOptions = (): Option[] => [
  outputOption("the drawing: .svg, .png or .html"),
  new Option("--trace <file>", "chart the search's cost against time: .svg or .png").conflicts("result"),
  new Option("--scale <factor>", "pixels of a PNG for each pixel of the SVG (default: 2)").argParser(
    realNumber({ min: 0.01 }),
  ),
];

export function defineDraw(command: Command): void {
  command.summary("draw the hierarchy as SVG, PNG or an interactive page");
  command.description("Draw the hierarchy of a graph: kept arcs point down, and the feedback arcs point up in red.");
  command.argument("<graph>", "a graph file, or - for standard input");
  for (const option of drawingOptions()) command.addOption(option.helpGroup("Drawing:"));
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
    "feedarc draw imports.csv -o imports.svg -o imports.html",
    "feedarc draw foodweb.paj --simple --layout paper --component largest -o figure.png",
    "feedarc draw network.txt --result result.json -o network.html",
  );
  command.action(async (path, flags) => (await import("./draw-action.js")).runDraw(path, flags));
}
