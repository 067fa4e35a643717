// Gives a command its task in the shape of a typed command line: flags, paths and a graph.
import { readFile } from "node:fs/promises";
import { chooseProblem, formatJson, type InputFlags, inputRecord, readSource } from "@feedarc/cli-kit";
import { type GenerateOptions, generate } from "@feedarc/generators";
import { type Graph, InputError } from "@feedarc/graph-core";
import type { TaskContext } from "../command.js";
import { unpackSources } from "../sources.js";
import { givenOptions, type Success } from "../task.js";
import type { Assignment } from "./messages.js";

type Notice = (message: string) => void;

/** Puts the job file's names in place of this machine's paths, so that an answer is the same wherever it was found. */
export const withNames = (text: string, { task, paths }: Assignment): string =>
  Object.entries(paths).reduce(
    (named, [role, path]) => (path ? named.split(path).join(task.files[role].name) : named),
    text,
  );

/** The graph before any choosing. */
export async function readGraphOf({ task, paths }: Assignment, flags: InputFlags, notice: Notice): Promise<Graph> {
  if (task.generate) return generate(task.generate as unknown as GenerateOptions);
  if (task.files.graph?.sources) return unpackSources(await readFile(paths.graph, "utf8"));
  return (await readSource(paths.graph, flags, notice)).graph;
}

export function contextOf(
  assignment: Assignment,
  signal: AbortSignal,
  saveCheckpoint: (text: string) => void,
  read = (flags: InputFlags, notice: Notice) => readGraphOf(assignment, flags, notice),
) {
  const { task, checkpoint, checkpointSeconds } = assignment;
  const { graph: path, ...optionPaths } = assignment.paths;
  const flags = { ...task.options, ...optionPaths, threads: task.limits.threads ?? 1 };
  const notices = new Set<string>();
  const notice = (message: string) => void notices.add(withNames(message, assignment));
  let drawing: Success["drawing"];

  /** The result's `input` names files as the job file does. */
  function named(result: { input?: object }): object {
    const names = Object.entries(inputRecord(givenOptions(task))).filter(([name]) => name in optionPaths);
    return { ...result, input: { ...(result.input ?? inputRecord(flags)), ...Object.fromEntries(names) } };
  }

  async function problemOf(given: object = flags): Promise<Graph> {
    const input = inputRecord(given);
    // A stored result may name a table, which is neither hashed nor on a worker's disk.
    if (input.nodes !== optionPaths.nodes) {
      throw new InputError(`The stored result was made with --nodes ${input.nodes}. Give the job that option too.`);
    }
    return chooseProblem(await read(input, notice), input, notice);
  }

  const context: TaskContext = {
    flags,
    path,
    hasGraph: path !== undefined || task.generate !== undefined,
    graph: problemOf,
    live: { signal, notice },
    checkpoints: {
      earlier: checkpoint,
      seconds: checkpointSeconds,
      save: (result) => saveCheckpoint(formatJson(named(result))),
    },
    setDrawing: (pictures) => (drawing = pictures),
  };
  const successOf = (result: object): Success => ({
    result: formatJson({ ...named(result), task: task.id, notices: notices.size > 0 ? [...notices] : undefined }),
    drawing,
  });
  return { context, successOf };
}
