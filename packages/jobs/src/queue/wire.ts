// What travels through Redis. Neither end takes the other's word for its shape.
import { InputError } from "@feedarc/graph-core";
import { type Flags, parseValue, type Vocabulary } from "../plan/vocabulary.js";
import {
  DRAWING_FORMATS,
  extensionOf,
  FAILURE_CAUSES,
  FILE_OPTIONS,
  isRecord,
  JOB_COMMANDS,
  type Options,
  type Outcome,
  parseRecord,
  type Task,
  taskId,
} from "../task.js";

const TASK_SCHEMA = "feedarc.task/1";
const MAX_THREADS = 1024;

export const packTask = (task: Task, checkpointSeconds?: number) => ({
  schema: TASK_SCHEMA,
  ...task,
  checkpointSeconds,
});

const refusal = (what: string) =>
  new InputError(`The worker does not understand the task's ${what}. Run the same version of feedarc everywhere.`);
const isFileOption = (name: string) => FILE_OPTIONS.some((role) => role === name);
const positive = (value: unknown, most = Infinity) =>
  typeof value === "number" && value > 0 ? Math.min(value, most) : undefined;

function entriesOf(value: unknown, what: string): [string, unknown][] {
  if (!isRecord(value)) throw refusal(what);
  return Object.entries(value);
}

function unpackOptions(given: unknown, flags: Flags): Options {
  const options: Options = {};
  for (const [name, value] of entriesOf(given, "options")) {
    const flag = flags.get(name);
    if (!flag || isFileOption(name)) throw refusal(`option ${name}`);
    options[name] = parseValue(flag, value);
  }
  return options;
}

/** Accepts only the options of a job file, and files only as hashes of their contents. */
export function unpackTask(data: unknown, vocabulary: Vocabulary): { task: Task; checkpointSeconds?: number } {
  if (!isRecord(data) || data.schema !== TASK_SCHEMA) throw refusal("format");
  const command = JOB_COMMANDS.find((name) => name === data.command);
  if (!command) throw refusal("command");
  const files = entriesOf(data.files, "files").map(([role, file]) => {
    const { sha256, name } = isRecord(file) ? file : {};
    const isHash = typeof sha256 === "string" && /^[0-9a-f]{64}$/.test(sha256);
    if (!isHash || typeof name !== "string" || !(role === "graph" || isFileOption(role))) throw refusal("files");
    return [role, { sha256, name, extension: extensionOf(name) }];
  });
  const work = {
    command,
    files: Object.fromEntries(files),
    generate: data.generate === undefined ? undefined : unpackOptions(data.generate, vocabulary.generate),
    options: unpackOptions(data.options, vocabulary[command]),
  };
  if (taskId(work) !== data.id) throw refusal("id");
  const { timeout, memory, threads } = isRecord(data.limits) ? data.limits : {};
  const limits = { timeout: positive(timeout), memory: positive(memory), threads: positive(threads, MAX_THREADS) };
  return {
    task: { id: data.id, job: String(data.job), ...work, limits },
    checkpointSeconds: positive(data.checkpointSeconds),
  };
}

export function unpackOutcome(text: string, id: string): Outcome {
  const { result, drawing, cause, message } = parseRecord(text) ?? {};
  if (typeof result === "string" && parseRecord(result)?.task === id) {
    const [svg, html] = DRAWING_FORMATS.map((format) => isRecord(drawing) && drawing[format]);
    return { result, drawing: typeof svg === "string" && typeof html === "string" ? { svg, html } : undefined };
  }
  const known = FAILURE_CAUSES.find((each) => each === cause);
  return known
    ? { cause: known, message: String(message) }
    : { cause: "error", message: "The worker's answer is damaged." };
}
