// The keys of a job file are read off the commands' own flags, so the two cannot drift apart.
import { declarationOf, realNumber, repeated } from "@feedarc/cli-kit";
import { ENSEMBLES } from "@feedarc/generators";
import { InputError } from "@feedarc/graph-core";
import { type Command, Option } from "commander";
import type { JobCommands } from "../command.js";
import type { Value } from "../task.js";

export type Flags = ReadonlyMap<string, Option>;
export interface Vocabulary {
  commands: JobCommands;
  /** By command. */
  flags: ReadonlyMap<string, Flags>;
  generate: Flags;
  limits: Flags;
}

/** A batch decides for itself where output goes. */
const OUTPUT_GROUP = "Output:";

function flagsOf(options: readonly Option[]): Flags {
  const usable = options.filter((option) => option.helpGroupHeading !== OUTPUT_GROUP && !option.negate);
  return new Map(usable.map((option) => [option.attributeName(), option]));
}

/** `commandNamed` returns the definition of one of feedarc's commands. */
export function vocabularyOf(commands: JobCommands, commandNamed: (name: string) => Command): Vocabulary {
  const model = new Option("--model <name>", "the random ensemble").choices(ENSEMBLES);
  const limits = [
    new Option("--timeout <seconds>", "seconds after which a task counts as hung").argParser(realNumber({ above: 0 })),
    new Option("--memory <MB>", "megabytes that a task may use").argParser(realNumber({ above: 0 })),
  ];
  return {
    commands,
    flags: new Map(Object.keys(commands).map((name) => [name, flagsOf(commandNamed(name).options)])),
    generate: flagsOf([model, ...commandNamed("generate").options]),
    limits: flagsOf(limits),
  };
}

/** Whether the flag takes values with commas between them, as `theory --beta` does. */
export const takesList = (flag: Option): boolean => flag.flags.includes(",...>");

/** Such a file is hashed into the task's id, and sent to the workers. The `--nodes` of `theory` may be a count. */
export const namesFile = (flag: Option | undefined, value: unknown): boolean =>
  flag !== undefined &&
  typeof value === "string" &&
  (declarationOf(flag)?.type === "file" || /^--nodes |<(file|table|\w+\.\w+)>/.test(flag.flags));

/** Commander gives a parser the earlier value as its second argument, and only a repeatable flag's parser takes it. */
export const isRepeatable = (flag: Option): boolean =>
  flag.parseArg === repeated || (!flag.argChoices && flag.parseArg?.length === 2);

function parseRepeated(flag: Option, value: unknown): string[] {
  return [value].flat().reduce<string[]>((earlier, item) => {
    if (typeof item !== "string" && typeof item !== "number") throw new InputError("Give text, or a list of texts.");
    return flag.parseArg?.(String(item), earlier) ?? earlier;
  }, []);
}

/** The value that the command would get from this flag. */
export function parseValue(flag: Option, value: unknown): Value {
  if (flag.isBoolean()) {
    if (typeof value === "boolean") return value;
    throw new InputError("Give true or false.");
  }
  if (isRepeatable(flag)) return parseRepeated(flag, value);
  const isList = Array.isArray(value) && takesList(flag) && value.every((item) => typeof item === "number");
  if (!isList && typeof value !== "string" && typeof value !== "number") throw new InputError("Give a number or text.");
  return flag.parseArg ? (flag.parseArg<Value | undefined>(String(value), undefined) ?? "") : String(value);
}
