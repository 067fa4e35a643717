// The flags of every command that reads a graph.
import { InputError, type SolveResult } from "@feedarc/graph-core";
import { type Declarations, faultOfValue, flagOf, omitOptions, pickOptions } from "@feedarc/graph-core/internal";
import type { ReadOptions } from "@feedarc/io-formats";
import { READ_OPTIONS } from "@feedarc/io-formats/internal";
import type { Command } from "commander";
import { addDeclaredOptions, type FlagSelection } from "./declared-flags.js";

/** The options of reading and choosing as commander gives them. `nodes` is a path. */
export interface InputFlags extends Omit<ReadOptions, "nodes" | "where" | "keepWhere" | "groupBy"> {
  where?: string[];
  keepWhere?: string[];
  groupBy?: string;
  ignoreSelfLoops?: boolean;
  nodes?: string;
  imports?: "runtime" | "all";
  exclude?: string[];
}

/** What a result of any command keeps of the run that made it. */
export type Recorded = Partial<Pick<SolveResult, "options" | "input">>;

const INPUT_OPTIONS: Declarations = {
  ...Object.fromEntries(Object.entries(READ_OPTIONS).filter(([, declaration]) => "help" in declaration)),
  imports: {
    type: "choice",
    choices: ["runtime", "all"],
    value: "which",
    default: "runtime",
    help: "of a folder: the imports that run when a module loads, or all",
  },
  exclude: {
    type: "text",
    repeatable: true,
    value: "pattern",
    help: "of a folder: leave out these files, written as in .gitignore; may be repeated",
  },
};

export const GRAPH_ARGUMENT = [
  "<graph>",
  "a graph file, a folder of JavaScript or TypeScript, or - for standard input",
] as const;

export const addInputOptions = <T extends Command>(command: T, selection?: FlagSelection): T =>
  addDeclaredOptions(command, INPUT_OPTIONS, { group: "Input:", ...selection });

/** The input flags that were given, out of all of a command's flags. It is what a result file keeps as `input`. */
export function inputRecord(flags: object): InputFlags & Record<string, unknown> {
  const record = pickOptions(INPUT_OPTIONS, flags);
  // Commands that make random graphs take a count under this name.
  if (typeof record.nodes === "number") delete record.nodes;
  return record;
}

/** Whether an input flag is given that `declarations` lacks. */
export const hasInputBeyond = (flags: object, declarations: object): boolean =>
  Object.keys(inputRecord(flags)).some((name) => !Object.hasOwn(declarations, name));

/** The input flags that the result read from `path` was made with. Throws on a value that its flag cannot have. */
export function recordedInput(result: Recorded | undefined, path: string | undefined): InputFlags {
  const recorded = inputRecord(result?.input ?? {});
  for (const [name, value] of Object.entries(recorded)) {
    const declaration = INPUT_OPTIONS[name];
    const fits = declaration.type === "file" ? typeof value === "string" : !faultOfValue(name, declaration, value);
    if (fits) continue;
    throw new InputError(
      `${path}: "input.${name}" holds a value that its flag cannot have. Correct it or solve again.`,
    );
  }
  return recorded;
}

/** `{ sourceColumn: "from", header: false }` as `--source-column from --no-header`. */
function asFlags(input: InputFlags): string {
  const words = Object.entries(input).flatMap(([name, value]) => {
    if (typeof value === "boolean") return flagOf(name).replace("--", value ? "--" : "--no-");
    return [value].flat().flatMap((item) => [flagOf(name), item]);
  });
  return words.join(" ");
}

/** The flags to read a result's graph with: those that it records, under any that are given. */
export function mergedInput(
  flags: object,
  result: Recorded | undefined,
  path: string | undefined,
  onNotice?: (notice: string) => void,
): InputFlags {
  const given = inputRecord(flags);
  const recorded = omitOptions(given, recordedInput(result, path));
  if (Object.keys(recorded).length > 0)
    onNotice?.(`Reading the graph with ${asFlags(recorded)}, as the result records.`);
  return { ...recorded, ...given };
}
