// The keys of a job file are the options of the commands' definitions.
import { type Command, type CommandOption, parseValue, resultOptionsOf } from "@feedarc/commands";
import { COMMANDS } from "@feedarc/commands/registry";
import { ENSEMBLES } from "@feedarc/generators";
import { InputError } from "@feedarc/graph-core";
import type { Value } from "../task.js";

export type JobCommands = Readonly<Record<string, Command>>;
export type Flags = ReadonlyMap<string, CommandOption>;

/** The fewest that have something to merge. It must not depend on the machine, since it decides the answer. */
export const DEFAULT_WORKERS = 2;

export interface Vocabulary {
  commands: JobCommands;
  /** By command. */
  flags: ReadonlyMap<string, Flags>;
  generate: Flags;
  limits: Flags;
  rounds: Flags;
}

/** A batch decides for itself where output goes, so the options of display are not among them. */
const flagsOf = (command: Command): Map<string, CommandOption> =>
  new Map(Object.entries(resultOptionsOf(command)).filter(([, { help }]) => help !== undefined));

export const vocabularyOf = (commands: readonly Command[]): Vocabulary => ({
  commands: Object.fromEntries(commands.map((command) => [command.name, command])),
  flags: new Map(commands.map((command) => [command.name, flagsOf(command)])),
  generate: flagsOf(COMMANDS.generate).set("model", {
    type: "choice",
    choices: ENSEMBLES,
    help: "the random ensemble",
  }),
  limits: new Map([
    ["timeout", { type: "number", above: 0, help: "seconds after which a task counts as hung" }],
    ["memory", { type: "number", above: 0, help: "megabytes that a task may use" }],
  ]),
  rounds: new Map([
    ["rounds", { type: "whole", min: 1, max: 1000, help: "search so many times, each from the merged best so far" }],
    ["workers", { type: "whole", min: 1, max: 1000, help: `searches in each round (default: ${DEFAULT_WORKERS})` }],
  ]),
});

/** A job can name every command that has a result to store. */
export const VOCABULARY = vocabularyOf(Object.values(COMMANDS).filter(({ outputs }) => outputs.json));

/** Such a file is hashed into the task's id, and sent to the workers. The `--nodes` of `theory` may be a count. */
export const namesFile = (flag: CommandOption | undefined, value: unknown): boolean =>
  flag?.type === "file" && [value].flat().some((each) => typeof each === "string");

/** Whether a plain list repeats the flag, so that only a list of lists sweeps it. A list of files is always swept. */
export const repeatsByList = ({ repeatable, type }: CommandOption): boolean => repeatable === true && type !== "file";

const isScalar = (value: unknown): boolean => typeof value === "string" || typeof value === "number";

/** The value that the command would get from this flag. */
export function flagValue(flag: CommandOption, given: unknown): Value {
  if (flag.type === "switch") {
    if (typeof given === "boolean") return given;
    throw new InputError("Give true or false.");
  }
  if (flag.repeatable) {
    if (![given].flat().every(isScalar)) throw new InputError("Give text, or a list of texts.");
    return [given].flat().map((item) => parseValue(flag, String(item))) as Value;
  }
  const isList = Array.isArray(given) && flag.list && given.every(isScalar);
  if (!isList && !isScalar(given)) throw new InputError("Give a number or text.");
  return parseValue(flag, String(given)) as Value;
}
