// What travels through Redis. Neither end takes the other's word for its shape.
import { InputError } from "@feedarc/graph-core";
import { type Flags, flagValue, namesFile, type Vocabulary } from "../plan/vocabulary.js";
import {
  DRAWING_FORMATS,
  extensionOf,
  FAILURE_CAUSES,
  type Failure,
  isRecord,
  type Limits,
  type Options,
  type Outcome,
  optionOfRole,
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
  /** A folder has claimed the task, so it is needless once it has no claim. */
  claimed: true,
});

const refusal = (what: string) =>
  new InputError(`The worker does not understand the task's ${what}. Run the same version of feedarc everywhere.`);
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
    if (flag) options[name] = flagValue(flag, value);
    if (!flag || namesFile(flag, options[name])) throw refusal(`option ${name}`);
  }
  return options;
}

function unpackLimits(given: unknown): Limits {
  const { timeout, memory, threads } = isRecord(given) ? given : {};
  return { timeout: positive(timeout), memory: positive(memory), threads: positive(threads, MAX_THREADS) };
}

/** Accepts only the options of a job file, and files only as hashes of their contents. */
export function unpackTask(data: unknown, vocabulary: Vocabulary): { task: Task; checkpointSeconds?: number } {
  if (!isRecord(data) || data.schema !== TASK_SCHEMA) throw refusal("format");
  const command = String(data.command);
  const flags = vocabulary.flags.get(command);
  if (!flags) throw refusal("command");
  const files = entriesOf(data.files, "files").map(([role, file]) => {
    const { sha256, name, sources, identity } = isRecord(file) ? file : {};
    const isHash = typeof sha256 === "string" && /^[0-9a-f]{64}$/.test(sha256);
    const flag = flags.get(optionOfRole(role));
    const isKnown = role === "graph" || (namesFile(flag, name) && (flags.has(role) || flag?.repeatable));
    if (!isHash || typeof name !== "string" || !isKnown) throw refusal("files");
    return [
      role,
      sources
        ? { sha256, name, extension: "", sources: true, ...(typeof identity === "string" && { identity }) }
        : { sha256, name, extension: extensionOf(name) },
    ];
  });
  const work = {
    command,
    files: Object.fromEntries(files),
    generate: data.generate === undefined ? undefined : unpackOptions(data.generate, vocabulary.generate),
    options: unpackOptions(data.options, flags),
  };
  if (taskId(work) !== data.id) throw refusal("id");
  return {
    task: { id: data.id, job: String(data.job), ...work, limits: unpackLimits(data.limits) },
    checkpointSeconds: positive(data.checkpointSeconds),
  };
}

export function unpackOutcome(text: string, id: string): Outcome {
  const { result, drawing } = parseRecord(text) ?? {};
  if (typeof result === "string" && parseRecord(result)?.task === id) {
    const [svg, html] = DRAWING_FORMATS.map((format) => isRecord(drawing) && drawing[format]);
    return { result, drawing: typeof svg === "string" && typeof html === "string" ? { svg, html } : undefined };
  }
  return unpackFailure(text);
}

export function unpackFailure(text: string): Failure {
  const { cause, message, machine, machineFault, limits } = parseRecord(text) ?? {};
  const known = FAILURE_CAUSES.find((each) => each === cause);
  if (!known) return { cause: "error", message: "The worker's answer is damaged." };
  return {
    cause: known,
    message: String(message),
    machine: typeof machine === "string" ? machine : undefined,
    machineFault: machineFault === true || undefined,
    limits: limits === undefined ? undefined : unpackLimits(limits),
  };
}

/** BullMQ refuses an id that is all digits. */
export const jobIdOf = (id: string): string => `task-${id}`;
