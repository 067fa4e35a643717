import { checkValues, inputRecord } from "@feedarc/commands";
import { DEFAULT_SEED, InputError } from "@feedarc/graph-core";
import { CHOOSE_OPTIONS } from "@feedarc/graph-core/internal-options";
import { rootContext } from "@feedarc/runtime/node";
import { type Limits, type Options, roleOf, type Task, taskId } from "../task.js";
import type { Inputs } from "./inputs.js";
import type { Job } from "./job.js";
import type { JobSource, KeyPath } from "./source.js";
import { combinations, MAX_TASKS, sizeOf } from "./sweep.js";
import { DEFAULT_WORKERS, namesFile, type Vocabulary } from "./vocabulary.js";

type Setting = Pick<Task, "files" | "options" | "limits" | "rounds">;

/** Turns jobs into tasks. What is wrong with them is left with the source. */
export class Planner {
  private taskCount = 0;

  constructor(
    private readonly source: JobSource,
    private readonly inputs: Inputs,
    private readonly vocabulary: Vocabulary,
  ) {}

  async tasksOf(job: Job, limits: Limits = {}): Promise<Task[]> {
    const tasks: Task[] = [];
    const names = await this.graphNames(job);
    const subjectCount = job.generate ? sizeOf(job.generate) : names.length || 1;
    if (this.taskCount + subjectCount * sizeOf(job.options) * sizeOf(job.rounds) > MAX_TASKS) {
      this.source.complain(job.at, `This makes over ${MAX_TASKS} tasks. Split the file.`);
      return [];
    }
    const unseeded = new Map([...job.options].filter(([name]) => name !== "seed"));
    for (const each of combinations(unseeded)) await this.attempt([...job.at, "options"], () => this.check(job, each));
    const settings = await this.settingsOf(job, limits);
    const addTask = ({ files, ...setting }: Setting, subject: Pick<Task, "files" | "generate">) => {
      const work = { command: job.command, ...subject, ...setting, files: { ...subject.files, ...files } };
      tasks.push({ id: taskId(work), job: job.name, ...work });
    };

    for (const name of names) {
      await this.attempt([...job.at, "graphs"], async () => {
        const { kind, needsImports } = this.vocabulary.commands[job.command].input;
        const isProject = this.inputs.isProject(name) && kind === "graph";
        for (const setting of settings) {
          const graph = await (isProject
            ? this.inputs.folder(name, setting.options, needsImports)
            : this.inputs.file(name));
          addTask(setting, { files: { graph } });
        }
      });
    }
    for (const each of job.generate ? combinations(job.generate) : []) {
      const generate = { ...each, seed: each.seed ?? DEFAULT_SEED };
      for (const setting of settings) addTask(setting, { files: {}, generate });
    }
    if (!job.graphs && !job.generate) for (const setting of settings) addTask(setting, { files: {} });
    this.taskCount += tasks.length;
    return tasks;
  }

  private attempt(at: KeyPath, work: () => Promise<unknown>): Promise<unknown> {
    return work().catch((error) => this.source.complain(at, error.message));
  }

  private async graphNames({ at, graphs = [] }: Job): Promise<string[]> {
    const matches: string[][] = [];
    for (const [index, pattern] of graphs.entries()) {
      await this.attempt([...at, "graphs", index], async () => matches.push(await this.inputs.matching(pattern)));
    }
    return matches.flat();
  }

  /** Throws on options that do not go together. */
  private async check({ command, graphs, generate }: Job, options: Options): Promise<void> {
    const [input] = Object.keys(inputRecord(options)).filter((name) => !(generate && name in CHOOSE_OPTIONS));
    if (input && !graphs) throw new InputError(`${input} describes a graph file, and this job has none. Leave it out.`);
    checkValues(this.vocabulary.commands[command], options, rootContext());
  }

  private async settingsOf(job: Job, limits: Limits): Promise<Setting[]> {
    const flags = this.vocabulary.flags.get(job.command);
    const settings: Setting[] = [];
    for (const { threads, ...options } of combinations(job.options)) {
      const files: Task["files"] = {};
      for (const option of Object.keys(options).filter((name) => namesFile(flags?.get(name), options[name]))) {
        for (const [place, name] of [options[option]].flat().entries()) {
          await this.attempt([...job.at, "options", option], async () => {
            files[roleOf(option, place)] = await this.inputs.file(String(name));
          });
        }
        delete options[option];
      }
      // An empty list repeats its flag no times.
      for (const [name, value] of Object.entries(options))
        if (Array.isArray(value) && value.length === 0) delete options[name];
      if (flags?.has("seed")) options.seed ??= DEFAULT_SEED;
      const setting = { files, options, limits: { ...limits, ...job.limits, threads: threads as number | undefined } };
      for (const { rounds, workers = DEFAULT_WORKERS } of combinations(job.rounds)) {
        settings.push(rounds ? { ...setting, rounds: { count: Number(rounds), workers: Number(workers) } } : setting);
      }
    }
    return settings;
  }
}
