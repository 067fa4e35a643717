// The keys of a job file are read off the commands' own flags, so the two cannot drift apart.
import { realNumber } from "@feedarc/cli-kit";
import { ENSEMBLES } from "@feedarc/generators";
import { InputError } from "@feedarc/graph-core";
import { type Command, Option } from "commander";
import { JOB_COMMANDS, type JobCommand, type Value } from "../task.js";

export type Flags = ReadonlyMap<string, Option>;
export type Vocabulary = Record<JobCommand | "generate" | "limits", Flags>;

/** A batch decides for itself where output goes. */
const OUTPUT_GROUP = "Output:";

function flagsOf(options: readonly Option[]): Flags {
  const usable = options.filter((option) => option.helpGroupHeading !== OUTPUT_GROUP && !option.negate);
  return new Map(usable.map((option) => [option.attributeName(), option]));
}

/** `commandNamed` returns the definition of one of feedarc's commands. */
export function vocabularyOf(commandNamed: (name: string) => Command): Vocabulary {
  const model = new Option("--model <name>", "the random ensemble").choices(ENSEMBLES);
  const limits = [
    new Option("--timeout <seconds>", "seconds after which a task counts as hung").argParser(realNumber({ above: 0 })),
    new Option("--memory <MB>", "megabytes that a task may use").argParser(realNumber({ above: 0 })),
  ];
  const commands = JOB_COMMANDS.map((name) => [name, flagsOf(commandNamed(name).options)]);
  return {
    ...(Object.fromEntries(commands) as Record<JobCommand, Flags>),
    generate: flagsOf([model, ...commandNamed("generate").options]),
    limits: flagsOf(limits),
  };
}

/** Whether the flag takes values with commas between them, as `theory --beta` does. */
export const takesList = (flag: Option): boolean => flag.flags.includes(",...>");

/** The value that the command would get from this flag. */
export function parseValue(flag: Option, value: unknown): Value {
  if (flag.isBoolean()) {
    if (typeof value === "boolean") return value;
    throw new InputError("Give true or false.");
  }
  const isList = Array.isArray(value) && takesList(flag) && value.every((item) => typeof item === "number");
  if (!isList && typeof value !== "string" && typeof value !== "number") throw new InputError("Give a number or text.");
  return flag.parseArg ? (flag.parseArg<Value | undefined>(String(value), undefined) ?? "") : String(value);
}
