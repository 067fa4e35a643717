// A dry run starts each kind of task as the real run would, but already interrupted. So it meets the same checks,
// without a second list of them.
import { counted } from "@feedarc/cli-kit";
import type { Graph } from "@feedarc/graph-core";
import type { JobCommands } from "../command.js";
import { contextOf, readGraphOf, withNames } from "../run/context.js";
import { unpackSources } from "../sources.js";
import { describeTask, inputKey, type Options, pathsOf, type Task } from "../task.js";
import { Wait, waitsOf } from "../waiting.js";
import type { Inputs } from "./inputs.js";

const unseeded = ({ seed: _, ...others }: Options = {}) => others;

export class Rehearsal {
  private readonly seen = new Set<string>();
  private readonly wait = new Wait(waitsOf().patience);
  /** The tasks of one graph come in a row. */
  private last: { key: string; graph: Promise<Graph> } | undefined;

  constructor(
    private readonly commands: JobCommands,
    private readonly inputs: Inputs,
    private readonly onNotice: (message: string) => void,
  ) {}

  /** Each problem once, with the first task that has it. */
  async problemsOf(tasks: readonly Task[]): Promise<string[]> {
    const problems = new Map<string, string>();
    for (const task of tasks) {
      const kind = JSON.stringify([task.command, task.files, unseeded(task.generate), unseeded(task.options)]);
      if (this.seen.has(kind)) continue;
      this.seen.add(kind);
      if (this.wait.isWordDue()) this.onNotice(`Still checking the inputs, after ${counted(this.seen.size, "task")}.`);
      const problem = await this.problemOf(task);
      if (problem && !problems.has(problem)) problems.set(problem, `${describeTask(task)}: ${problem}`);
    }
    return [...problems.values()];
  }

  private async problemOf(task: Task): Promise<string | undefined> {
    const assignment = { task, paths: pathsOf(task, this.inputs.paths) };
    const { context } = contextOf(
      assignment,
      AbortSignal.abort(),
      () => {},
      (flags, notice) => {
        const key = JSON.stringify([task.files.graph, task.generate, flags]);
        const packed = task.files.graph && this.inputs.packedSources.get(inputKey(task.files.graph));
        if (packed) return Promise.resolve(unpackSources(packed));
        if (this.last?.key !== key) this.last = { key, graph: readGraphOf(assignment, flags, notice) };
        return this.last.graph;
      },
    );
    try {
      await this.commands[task.command].answer(context);
      return undefined;
    } catch (error) {
      const { name, message, syscall } = error as NodeJS.ErrnoException;
      if (name === "AbortError") return undefined;
      if (name === "InputError" || syscall) return withNames(message, assignment);
      throw error;
    }
  }
}
