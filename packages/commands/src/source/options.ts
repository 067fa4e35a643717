// The options of every command that reads a graph, and what a stored result records of them.
import { InputError, type SolveResult } from "@feedarc/graph-core";
import { recordedGraphOptions } from "@feedarc/graph-core/internal";
import {
  type Declarations,
  faultOfValue,
  flagOf,
  omitOptions,
  pickOptions,
} from "@feedarc/graph-core/internal-options";
import { READ_OPTIONS } from "@feedarc/io-formats/internal";
import type { Input, Notify, Values } from "../definition.js";

/** What a result of any command keeps of the run that made it. */
export type Recorded = Partial<Pick<SolveResult, "options" | "input">>;

const READING_OPTIONS = {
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
  alias: {
    type: "text",
    repeatable: true,
    value: "name=path",
    help: "of a folder: a name in imports that stands for this path; may be repeated",
  },
  external: {
    type: "text",
    repeatable: true,
    value: "pattern",
    help: "of a folder: imports that lead to no file as they are not the project's, such as '~icons/*'; may be repeated",
  },
} as const satisfies Declarations;

/** Only `check` takes it. */
export const ENTRY_OPTION = {
  entry: {
    type: "text",
    repeatable: true,
    value: "file",
    help: "of a folder: look for crashes from this file, not from every module; may be repeated",
  },
} as const satisfies Declarations;

export const FOLDER_OPTIONS = { ...READING_OPTIONS, ...ENTRY_OPTION };

export const INPUT_OPTIONS: Declarations = {
  ...Object.fromEntries(Object.entries(READ_OPTIONS).filter(([, declaration]) => "help" in declaration)),
  ...READING_OPTIONS,
};

/** The input options out of all of a command's, as a result keeps them under `input`. */
export function inputRecord(options: object): Values {
  const record = pickOptions<Values>(INPUT_OPTIONS, options);
  // Only a table's path is recorded. Commands that make random graphs take a count under this name.
  if (typeof record.nodes !== "string") delete record.nodes;
  if (record.groupBy instanceof RegExp) record.groupBy = String(record.groupBy);
  return record;
}

/** Throws on a value that its flag cannot have. */
function recordedInput(result: Recorded, path = "The result"): Values {
  // A library records how it chose among its options.
  const recorded = pickOptions<Values>(INPUT_OPTIONS, { ...recordedGraphOptions(result), ...result.input });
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
function asFlags(input: Values): string {
  const words = Object.entries(input).flatMap(([name, value]) => {
    if (typeof value === "boolean") return flagOf(name).replace("--", value ? "--" : "--no-");
    return [value].flat().flatMap((item) => [flagOf(name), item]);
  });
  return words.join(" ");
}

/** The options to read a result's graph with, besides those that are `given`. */
export function inputOfResult(result: unknown, path: string | undefined, input: Input, given: Values, notify: Notify) {
  // A caller's value has been read already, and is only chosen from.
  if ("data" in input) return recordedGraphOptions(result as Recorded) as Values;
  const recorded: Values = omitOptions(given, recordedInput(result as Recorded, path));
  if (input.onlyGivenFiles && recorded.nodes) {
    throw new InputError(`The stored result was made with --nodes ${recorded.nodes}. Give the job that option too.`);
  }
  if (Object.keys(recorded).length > 0) {
    notify({ code: "recorded-input", text: `Reading the graph with ${asFlags(recorded)}, as the result records.` });
  }
  return recorded;
}
