// A task as a call of its command.
import { readFile } from "node:fs/promises";
import { answer, type Command, formatJson, type Input, Outputs, type Problem, readProblem } from "@feedarc/commands";
import { type GenerateOptions, generate } from "@feedarc/generators";
import type { Graph } from "@feedarc/graph-core";
import { rootContext } from "@feedarc/runtime/node";
import { unpackSources } from "../sources.js";
import { byOption, DRAWING_FORMATS, givenOptions, type Success } from "../task.js";
import type { Assignment } from "./messages.js";

/** Puts the job file's names in place of this machine's paths, so that an answer is the same wherever it was found. */
export const withNames = (text: string, { task, paths }: Assignment): string =>
  Object.entries(paths).reduce(
    (named, [role, path]) => (path ? named.split(path).join(task.files[role].name) : named),
    text,
  );

function inputOf({ task, paths }: Assignment): Input {
  if (task.generate) return { paths: [], readGraph: async () => generate(task.generate as unknown as GenerateOptions) };
  if (!task.files.graph?.sources) return { paths: paths.graph === undefined ? [] : [paths.graph] };
  return { paths: [], readGraph: async () => unpackSources(await readFile(paths.graph, "utf8")) };
}

interface Performance {
  signal: AbortSignal;
  saveCheckpoint(text: string): void;
  /** Stands for the task's own. */
  graph?: Graph;
  /** An interrupted task is taken to its end all the same. */
  rehearses?: boolean;
}

/** If the signal cuts the task short, its answer so far becomes a checkpoint and nothing is returned. */
export async function perform(
  command: Command,
  assignment: Assignment,
  given: Performance,
): Promise<Success | undefined> {
  const { signal, saveCheckpoint, graph, rehearses } = given;
  const { task, checkpoint, checkpointSeconds } = assignment;
  const notices = new Set<string>();
  const notify = ({ text }: { text: string }): void => void notices.add(withNames(text, assignment));
  const context = rootContext({ signal, threads: task.limits.threads ?? 1, notify });
  const onCheckpoint = (soFar: object): void => saveCheckpoint(formatJson(soFar));
  const offered = Object.entries({
    onCheckpoint,
    checkpointSeconds,
    resume: checkpoint,
    signal,
    threads: context.threads.count,
  });
  const options = {
    ...command.jobOptions,
    ...task.options,
    ...byOption(Object.entries(assignment.paths)),
    ...Object.fromEntries(offered.filter(([name]) => name in command.options)),
    json: true,
  };
  const input =
    graph && command.input.kind === "graph" && (task.files.graph || task.generate)
      ? { paths: [], readGraph: async () => graph }
      : inputOf(assignment);
  const read = await readProblem(command, { ...input, onlyGivenFiles: true }, options, context);
  const problem = { ...read, source: named(read.source, assignment) };
  const found = await answer(problem, context);
  const { stoppedBy = "signal" } = found.result as { stoppedBy?: string };
  if (signal.aborted && stoppedBy === "signal" && !rehearses) return void onCheckpoint(found.result);

  const drawing = command.outputs.drawing && (await drawingOf(new Outputs(problem, found, notify)));
  return {
    result: formatJson({ ...found.result, task: task.id, notices: notices.size > 0 ? [...notices] : undefined }),
    drawing,
  };
}

/** The source, with its files named as the job file names them. */
function named(source: Problem["source"], assignment: Assignment): Problem["source"] {
  const names = Object.entries(givenOptions(assignment.task)).filter(([name]) => name in source.input);
  const { reading } = source;
  const rename = (_: string, value: unknown): unknown =>
    typeof value === "string" ? withNames(value, assignment) : value;
  return {
    ...source,
    input: { ...source.input, ...Object.fromEntries(names) },
    reading: reading && JSON.parse(JSON.stringify(reading, rename)),
  };
}

async function drawingOf(outputs: Outputs): Promise<Success["drawing"]> {
  const texts: Record<string, string> = {};
  for (const format of DRAWING_FORMATS) {
    texts[format] = Buffer.from((await outputs.render("drawing", `graph.${format}`)) as Uint8Array).toString();
  }
  return texts as Success["drawing"];
}
