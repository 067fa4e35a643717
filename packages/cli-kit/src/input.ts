// The flags of every command that reads a graph.
import { type Graph, InputError, type SolveResult } from "@feedarc/graph-core";
import { READ_FORMATS, type ReadOptions } from "@feedarc/io-formats";
import { type Command, Option } from "commander";

export type InputFlags = ReadOptions;

const inputOptions = (): Option[] => [
  new Option("--weighted", "use the file's own weights (default: each arc costs 1)"),
  new Option("--weight <name>", "take the weights from this column or attribute"),
  new Option("--simple", "merge repeated arcs, then drop self-loops and opposite pairs"),
  new Option("--reverse", "flip every arc"),
  new Option("--as-directed", "read each undirected edge from its source to its target"),
  new Option("--format <name>", "the format, if it is not recognised").choices(READ_FORMATS),
  new Option("--source-column <name>", "the column of sources: a name, or a number from 1"),
  new Option("--target-column <name>", "the column of targets: a name, or a number from 1"),
  new Option("--header", "the first row names the columns"),
  new Option("--no-header", "the first row is data"),
  new Option("--delimiter <char>", "what separates columns: a character, tab or space"),
  new Option("--decimal <mark>", "the decimal mark of the weights").choices(["point", "comma"]),
  new Option("--sheet <name>", "the sheet of a workbook: a name, or a number from 1"),
  new Option("--encoding <name>", "the text encoding, such as windows-1252"),
];

export function addInputOptions<T extends Command>(command: T): T {
  for (const option of inputOptions()) command.addOption(option.helpGroup("Input:"));
  return command;
}

/** The input flags that were given, out of all of a command's flags. It is what a result file keeps as `input`. */
export function inputRecord(flags: InputFlags): InputFlags & Record<string, unknown> {
  const names = new Set(inputOptions().map((option) => option.attributeName()));
  return Object.fromEntries(Object.entries(flags).filter(([name, value]) => names.has(name) && value !== undefined));
}

/** The input flags that the result read from `path` was made with. Throws on a value that its flag cannot have. */
export function recordedInput(result: SolveResult | undefined, path: string | undefined): InputFlags {
  const recorded = inputRecord(result?.input ?? {});
  for (const option of inputOptions()) {
    const name = option.attributeName();
    const value = recorded[name];
    const fits = option.required
      ? typeof value === "string" && (option.argChoices?.includes(value) ?? true)
      : typeof value === "boolean";
    if (value === undefined || fits) continue;
    throw new InputError(
      `${path}: "input.${name}" holds a value that its flag cannot have. Correct it or solve again.`,
    );
  }
  return recorded;
}

/** Reads the graph at `path`, or standard input for `-`. */
export async function loadGraph(path: string, flags: InputFlags, onNotice: (notice: string) => void): Promise<Graph> {
  const { readGraph } = await import("@feedarc/io-formats/node");
  const { graph, notices } = await readGraph(path, inputRecord(flags));
  for (const notice of notices) onNotice(notice);
  return graph;
}
