import { dirname, resolve } from "node:path";
import { inputRecord } from "@feedarc/cli-kit";
import { DEFAULT_SEED, InputError } from "@feedarc/graph-core";
import { solve } from "@feedarc/solver";
import { distinctTasks, FILE_OPTIONS, type Limits, type Options, type Task, taskId } from "../task.js";
import { Inputs } from "./inputs.js";
import { type Job, readJobs } from "./job.js";
import { JobSource, type KeyPath } from "./source.js";
import { combinations, MAX_TASKS, sizeOf } from "./sweep.js";
import type { Vocabulary } from "./vocabulary.js";

export interface Plan {
  /** In the order of the job file. Two entries share an id if they ask for the same work under different names. */
  tasks: Task[];
  /** The path of each input, by its hash. */
  paths: ReadonlyMap<string, string>;
}

/** Counted from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** Deals the tasks out in turn, so that every shard gets its share of each job. */
export const tasksOfShard = (tasks: readonly Task[], { index, count }: Shard = { index: 1, count: 1 }): Task[] =>
  distinctTasks(tasks).filter((_, place) => place % count === index - 1);

/** Throws on options that do not go together. An empty graph makes the solver check them and do no more. */
async function checkTogether({ command, graphs, generate }: Job, options: Options): Promise<void> {
  const [input] = Object.keys(inputRecord(options)).filter((name) => !(generate && /^(simple|reverse)$/.test(name)));
  if (input && !graphs) throw new InputError(`${input} describes a graph file, and this job has none. Leave it out.`);
  if (command !== "solve" && command !== "draw") return;
  const { keep: _keep, start: _start, weight: _weight, ...plain } = options;
  await solve([], plain);
}

/** Checks a whole job file and lists its tasks. Paths are relative to `base`, or else to the file. */
export async function planBatch(
  path: string,
  vocabulary: Vocabulary,
  { base = dirname(path), limits = {} }: { base?: string; limits?: Limits } = {},
): Promise<Plan> {
  const source = new JobSource(path);
  const inputs = new Inputs(resolve(base));
  const tasks: Task[] = [];
  const attempt = (at: KeyPath, work: () => Promise<unknown>) =>
    work().catch((error) => source.complain(at, error.message));

  for (const job of readJobs(source, vocabulary)) {
    const subjects: Pick<Task, "files" | "generate">[] = job.graphs || job.generate ? [] : [{ files: {} }];
    for (const [index, pattern] of (job.graphs ?? []).entries()) {
      await attempt([...job.at, "graphs", index], async () => {
        for (const graph of await inputs.matching(pattern)) subjects.push({ files: { graph } });
      });
    }
    if (tasks.length + (job.generate ? sizeOf(job.generate) : subjects.length || 1) * sizeOf(job.options) > MAX_TASKS) {
      source.complain(job.at, `This makes over ${MAX_TASKS} tasks. Split the file.`);
      continue;
    }
    for (const each of job.generate ? combinations(job.generate) : []) {
      subjects.push({ files: {}, generate: { ...each, seed: each.seed ?? DEFAULT_SEED } });
    }
    const unseeded = new Map([...job.options].filter(([name]) => name !== "seed"));
    for (const each of combinations(unseeded)) await attempt([...job.at, "options"], () => checkTogether(job, each));

    const settings = [];
    for (const { threads, ...options } of combinations(job.options)) {
      const files: Task["files"] = {};
      for (const role of FILE_OPTIONS.filter((each) => each in options)) {
        await attempt([...job.at, "options", role], async () => {
          files[role] = await inputs.named(String(options[role]));
        });
        delete options[role];
      }
      options.seed ??= DEFAULT_SEED;
      settings.push({ files, options, limits: { ...limits, ...job.limits, threads: threads as number | undefined } });
    }
    for (const subject of subjects) {
      for (const setting of settings) {
        const work = { command: job.command, ...subject, ...setting, files: { ...subject.files, ...setting.files } };
        tasks.push({ id: taskId(work), job: job.name, ...work });
      }
    }
  }
  source.throwProblems();
  return { tasks: withoutRepeats(tasks), paths: inputs.paths };
}

export const withoutRepeats = (tasks: readonly Task[]): Task[] => [
  ...new Map(tasks.map((task) => [JSON.stringify([task.id, task.job, task.files.graph?.name]), task])).values(),
];
