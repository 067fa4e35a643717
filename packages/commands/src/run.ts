// The one way in which a command runs, whoever calls it: check the options, read the input, answer.

import { InputError } from "@feedarc/graph-core";
import { checkOptions, omitOptions, pickOptions } from "@feedarc/graph-core/internal-options";
import type { Context } from "@feedarc/runtime";
import { displayOptionsOf, resultOptionsOf } from "./declare.js";
import type { Account, Answer, Command, CommandOption, Input, Source, Values } from "./definition.js";
import { checkFiles } from "./deliver.js";
import { RecordList } from "./output/record-list.js";
import { readOptionFiles, readStoredOption } from "./source/option-files.js";
import { inputOfResult } from "./source/options.js";

/** A command with its input read, which can be answered many times. */
export interface Problem<Read extends Source = Source> {
  command: Command;
  source: Read;
  /** Checked, and with the data of the files that they name. */
  options: Values;
}

export type Accounted<Found extends Answer = Answer> = Found & { result: Account };

const CODE: CommandOption = { type: "code" };

/** Throws on a value that its option cannot have. Returns a copy of the known options. */
export function checkValues(command: Command, given: Values, context: Context): Values {
  const declared: Record<string, CommandOption> = {
    ...resultOptionsOf(command),
    ...displayOptionsOf(command),
    onNotice: CODE,
  };
  // An option with a parser has values that its type does not describe.
  for (const [name, option] of Object.entries(declared)) if (option.parse) declared[name] = CODE;
  const options = checkOptions(declared, { ...given, context } as Values);
  const missing = Object.keys(declared).find((name) => declared[name].required && options[name] === undefined);
  if (missing) throw new InputError(`${command.name} needs the option ${missing}.`);
  return omitOptions({ context }, options);
}

/** A caller's value is read before anything is awaited, so the caller may change it once this has returned. */
export async function readProblem(command: Command, input: Input, given: Values, context: Context): Promise<Problem> {
  let options = checkValues(command, given, context);
  checkFiles(command, input, options);
  if (options.result !== undefined) {
    const path = typeof options.result === "string" ? options.result : undefined;
    const result = path === undefined ? options.result : await readStoredOption(command, path);
    const recorded = inputOfResult(result, path, input, options, context.notify);
    options = { ...recorded, ...options, result, resultPath: path };
  }
  const source = await command.input.read(input, options, context);
  return { command, source, options: await readOptionFiles(command, options, source) };
}

/** The result with the account of its input, which goes before the long lists. */
export function withAccount<Result extends object>(source: Source, result: Result): Result & Account {
  const { reading = source.reading, cutShort, ...rest } = result as Result & Partial<Account> & { options?: object };
  const fields = Object.entries({ ...rest, ...(rest.options && { options: { ...rest.options, ...source.choices } }) });
  const firstList = fields.findIndex(([, value]) => Array.isArray(value) || value instanceof RecordList);
  const account = Object.entries({ input: source.input, reading, cutShort }).filter(([, value]) => value);
  fields.splice(firstList < 0 ? fields.length : firstList, 0, ...(account as typeof fields));
  return Object.fromEntries(fields) as Result & Account;
}

export async function answer<Found extends Answer>(problem: Problem, context: Context): Promise<Accounted<Found>> {
  const { command, source, options } = problem;
  const { work } = await command.load();
  const cutShort = new Set<string>();
  const notify: Context["notify"] = (notice) => {
    if (notice.code === "cut-short") cutShort.add(notice.text);
    context.notify(notice);
  };
  if (options.effort && options.timeLimit) {
    notify({ code: "no-effect", text: "--effort has no effect under --time-limit." });
  }
  const own = pickOptions<Values>(command.options, options);
  const onCheckpoint = own.onCheckpoint as ((soFar: object) => void) | undefined;
  if (onCheckpoint) own.onCheckpoint = (soFar: object) => onCheckpoint(withAccount(source, soFar));
  const found: Found = await work.run(source, { ...own, context: { ...context, notify } }, options);
  const result = { ...found.result, ...(cutShort.size > 0 && { cutShort: [...cutShort] }) };
  return { ...found, result: withAccount(source, result) };
}
