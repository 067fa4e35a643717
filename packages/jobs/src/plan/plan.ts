import { basename, dirname, resolve } from "node:path";
import type { Manifest } from "../folder/manifest.js";
import { numbersTo } from "../rounds/steps.js";
import { distinctTasks, type Limits, type Task } from "../task.js";
import { Inputs } from "./inputs.js";
import { type Job, readJobs } from "./job.js";
import { Planner } from "./planner.js";
import { Rehearsal } from "./rehearsal.js";
import { JobSource } from "./source.js";
import type { Vocabulary } from "./vocabulary.js";

export interface Plan extends Manifest, Pick<Inputs, "paths" | "packedSources"> {
  /** In the order of the job file. Two entries share an id if they ask for the same work under different names. */
  tasks: Task[];
}

export interface PlanOptions {
  /** Where paths start; the job file's folder by default. */
  base?: string;
  /** For the jobs that set none. */
  limits?: Limits;
  /** Also reads every input and starts every kind of task, to refuse what would fail only in the real run. */
  rehearse?: boolean;
  onNotice(message: string): void;
}

/** Counted from 1. */
export interface Shard {
  index: number;
  count: number;
}

/**
 * Deals the tasks out in turn, so that every shard gets its share of each job. The workers of a search in rounds are
 * dealt out like tasks, and each task comes with the numbers of those that the shard has.
 */
export function sharesOf(
  tasks: readonly Task[],
  { index, count }: Shard = { index: 1, count: 1 },
): Map<Task, number[]> {
  const shares = new Map<Task, number[]>();
  let place = 0;
  for (const task of distinctTasks(tasks)) {
    const workers = numbersTo(task.rounds?.workers ?? 1).filter(() => place++ % count === index - 1);
    if (workers.length > 0) shares.set(task, workers);
  }
  return shares;
}

export const tasksOfShard = (tasks: readonly Task[], shard?: Shard): Task[] => [...sharesOf(tasks, shard).keys()];

export const withoutRepeats = (tasks: readonly Task[]): Task[] => [
  ...new Map(tasks.map((task) => [JSON.stringify([task.id, task.job, task.files.graph?.name]), task])).values(),
];

/** Checks a whole job file and lists its tasks. */
export async function planBatch(path: string, vocabulary: Vocabulary, options: PlanOptions): Promise<Plan> {
  const { base = dirname(path), limits, rehearse, onNotice } = options;
  const plannedAt = new Date().toISOString();
  const source = new JobSource(path);
  const inputs = new Inputs(resolve(base), onNotice);
  const planner = new Planner(source, inputs, vocabulary);
  const tasksOfJobs = new Map<Job, Task[]>();
  for (const job of readJobs(source, vocabulary)) tasksOfJobs.set(job, await planner.tasksOf(job, limits));
  source.throwProblems();
  if (rehearse) {
    const rehearsal = new Rehearsal(vocabulary.commands, inputs, onNotice);
    for (const [{ at }, tasks] of tasksOfJobs) {
      for (const problem of await rehearsal.problemsOf(tasks)) source.complain(at, problem);
    }
    source.throwProblems();
  }
  const tasks = withoutRepeats([...tasksOfJobs.values()].flat());
  const { paths, packedSources } = inputs;
  return { jobFile: basename(path), plannedAt, tasks, paths, packedSources };
}
