// Does one task, with the library calls of the command that it names.
import { readFileSync } from "node:fs";
import type { TheoryEnsemble } from "@feedarc/analysis/node";
import { formatJson, inputRecord, readResult, solverOptions } from "@feedarc/cli-kit";
import { type GenerateOptions, generate } from "@feedarc/generators";
import { type Graph, InputError, type SolveResult, simplify } from "@feedarc/graph-core";
import { parseGraph } from "@feedarc/io-formats";
import { parseResult, verify } from "@feedarc/solver";
import { solve } from "@feedarc/solver/node";
import { type FileRole, type Success, sha256 } from "../task.js";
import type { Assignment } from "./messages.js";

/** A resumed search gets at least this share of its time limit. */
const LEAST_SHARE = 0.05;

function readUnchanged({ task, paths }: Assignment, role: FileRole): Uint8Array {
  const bytes = readFileSync(paths[role] ?? "");
  if (sha256(bytes) === task.files[role]?.sha256) return bytes;
  throw new InputError(`${task.files[role]?.name} has changed since the batch began. Run the batch again.`);
}

async function loadWhole(assignment: Assignment, notices: string[]): Promise<Graph> {
  const { files, options, generate: recipe } = assignment.task;
  if (recipe) {
    const graph = generate(recipe as unknown as GenerateOptions);
    return options.reverse ? { ...graph, sources: graph.targets, targets: graph.sources } : graph;
  }
  const reading = { ...inputRecord(options), simple: false, fileName: files.graph?.name };
  const read = await parseGraph(readUnchanged(assignment, "graph"), reading);
  notices.push(...read.notices);
  return read.graph;
}

/** Only a search with a time limit resumes: any other must start afresh to give the answer that its seed fixes. */
function resumable({ task, checkpoint }: Assignment, graph: Graph): SolveResult | undefined {
  if (checkpoint === undefined || task.options.timeLimit === undefined) return undefined;
  try {
    const result = parseResult(checkpoint);
    return result.seconds >= 0 && verify(graph, result).valid ? result : undefined;
  } catch {
    return undefined;
  }
}

async function search(assignment: Assignment, graph: Graph, save: (checkpoint: string) => void) {
  const { task, paths, checkpointSeconds } = assignment;
  const flags = { ...task.options, keep: paths.keep, start: paths.start, threads: task.limits.threads ?? 1 };
  const options = await solverOptions(flags, graph);
  const { timeLimit } = options;
  const earlier = resumable(assignment, graph);
  if (earlier && timeLimit) {
    options.start = earlier;
    options.timeLimit = Math.max(timeLimit - earlier.seconds, LEAST_SHARE * timeLimit);
  }
  const whole = (result: SolveResult) => ({
    ...result,
    input: inputRecord(task.options),
    ...(earlier && {
      options: { ...result.options, timeLimit },
      seconds: earlier.seconds + result.seconds,
      resumedAfter: earlier.seconds,
    }),
  });
  const onCheckpoint = (result: SolveResult) => save(formatJson(whole(result)));
  return whole(await solve(graph, { ...options, checkpointSeconds, onCheckpoint }));
}

async function storedResult(path: string, graph: Graph): Promise<SolveResult> {
  const result = await readResult(path);
  const [fault] = verify(graph, result).problems;
  if (fault)
    throw new InputError(`The stored result does not fit the graph. ${fault} Give the input options that made it.`);
  return result;
}

export async function execute(assignment: Assignment, save: (checkpoint: string) => void): Promise<Success> {
  const { task, paths } = assignment;
  const { command, options } = task;
  const notices: string[] = [];
  const text = (result: object) =>
    formatJson({ ...result, input: inputRecord(options), task: task.id, ...(notices.length > 0 && { notices }) });
  const { weight: _, ...settings } = { weight: undefined, ...options, threads: task.limits.threads ?? 1 };

  if (options.ensemble !== undefined) {
    const { ensemble, density, nodes, gammaIn, gammaOut, minDegree, maxDegree } = options;
    const subject = { ensemble, density, nodes, gammaIn, gammaOut, minDegree, maxDegree } as TheoryEnsemble;
    return { result: text(await (await import("@feedarc/analysis/node")).theory(subject, settings)) };
  }
  for (const role of Object.keys(task.files) as FileRole[]) if (role !== "graph") readUnchanged(assignment, role);
  const whole = await loadWhole(assignment, notices);
  const graph = options.simple ? simplify(whole) : whole;
  if (command !== "solve" && command !== "draw") {
    return { result: text(await (await import("@feedarc/analysis/node"))[command](graph, settings)) };
  }
  const result = paths.result ? await storedResult(paths.result, graph) : await search(assignment, graph, save);
  if (command === "solve") return { result: text(result) };

  const [{ draw }, { pictureBytes }] = await Promise.all([
    import("@feedarc/viz-layout"),
    import("@feedarc/viz-layout/node"),
  ]);
  const drawing = draw(whole, result, options);
  notices.push(...drawing.notices);
  const picture = async (name: string) => Buffer.from(await pictureBytes(drawing, name)).toString();
  return { result: text(result), drawing: { svg: await picture("graph.svg"), html: await picture("graph.html") } };
}
