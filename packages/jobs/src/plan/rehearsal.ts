// A dry run starts each kind of task as the real run would, but already interrupted. So it meets the same checks,
// without a second list of them.
import { type Graph, graphFromArcs } from "@feedarc/graph-core";
import { perform, withNames } from "../run/perform.js";
import { unpackSources } from "../sources.js";
import { describeTask, inputKey, type Options, pathsOf, type Task } from "../task.js";
import { Wait, waitsOf } from "../waiting.js";
import type { Inputs } from "./inputs.js";
import type { JobCommands } from "./vocabulary.js";

const unseeded = ({ seed: _, ...others }: Options = {}) => others;

const withoutNumbers = (options: Options) =>
  Object.entries(options).filter(([, value]) => typeof [value].flat()[0] !== "number");
const STAND_IN = graphFromArcs([
  ["a", "b"],
  ["b", "c"],
  ["c", "a"],
]);

export class Rehearsal {
  private readonly seen = new Set<string>();
  private readonly wait = new Wait(waitsOf().patience);

  constructor(
    private readonly commands: JobCommands,
    private readonly inputs: Inputs,
    private readonly onNotice: (message: string) => void,
  ) {}

  /** Each problem once, with the first task that has it. */
  async problemsOf(tasks: readonly Task[]): Promise<string[]> {
    const problems = new Map<string, string>();
    for (const task of tasks) {
      if (!this.isNew(task, unseeded(task.options))) continue;
      if (this.wait.isWordDue()) this.onNotice(`Still checking the inputs, at ${describeTask(task)}.`);
      // Even an interrupted search of a large graph takes seconds, so a sweep of numbers tries the real one once.
      const isCleared =
        !this.isNew(task, { withoutNumbers: withoutNumbers(task.options) }) && !(await this.problemOf(task, STAND_IN));
      const problem = isCleared ? undefined : await this.problemOf(task);
      if (problem && !problems.has(problem)) problems.set(problem, `${describeTask(task)}: ${problem}`);
    }
    return [...problems.values()];
  }

  private isNew({ command, files, generate }: Task, options: object): boolean {
    const kind = JSON.stringify([command, files, unseeded(generate), options]);
    return !this.seen.has(kind) && Boolean(this.seen.add(kind));
  }

  private async problemOf(task: Task, standIn?: Graph): Promise<string | undefined> {
    const assignment = { task, paths: pathsOf(task, this.inputs.paths) };
    const packed = task.files.graph && this.inputs.packedSources.get(inputKey(task.files.graph));
    const graph = standIn ?? (packed ? unpackSources(packed) : undefined);
    try {
      const performance = { signal: AbortSignal.abort(), saveCheckpoint() {}, graph, rehearses: true };
      await perform(this.commands[task.command], assignment, performance);
      return undefined;
    } catch (error) {
      const { name, message, syscall } = error as NodeJS.ErrnoException;
      if (name === "AbortError") return undefined;
      if (name === "InputError" || syscall) return withNames(message, assignment);
      throw error;
    }
  }
}
