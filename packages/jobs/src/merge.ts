import { counted } from "@feedarc/commands";
import { type BatchOptions, runTasks } from "./batch.js";
import { BatchFolder } from "./folder/folder.js";
import { keepInput, keptPathOf } from "./folder/kept-inputs.js";
import type { Manifest } from "./folder/manifest.js";
import { summarise, type Tally } from "./folder/summarise.js";
import { withoutRepeats } from "./plan/plan.js";
import { RoundFiles } from "./rounds/files.js";
import { problemFilesOf, turnsOf } from "./rounds/steps.js";
import { distinctTasks, graphName, hasRounds, inputKey, type RoundsTask, type Task } from "./task.js";

export type MergeOptions = Pick<BatchOptions, "out" | "commands" | "thread" | "signal" | "onNotice">;

const subjectOf = (task: Task): string => JSON.stringify([task.job, graphName(task)]);

/** Whether two folders ran one job file. Where one does not name its file, a shared job on a shared graph tells. */
function areOfOneFile(one: Manifest, other: Manifest): boolean {
  if (one.jobFile !== undefined && other.jobFile !== undefined) return one.jobFile === other.jobFile;
  const subjects = new Set(one.tasks.map(subjectOf));
  return other.tasks.some((task) => subjects.has(subjectOf(task)));
}

/** Of each job file only the latest version counts, since its inputs or options may have changed between runs. */
function latestOf(folders: readonly BatchFolder[], onNotice: MergeOptions["onNotice"]): Manifest {
  const versions = folders.map((folder) => ({ ...folder.manifest(), path: folder.path }));
  const latest: typeof versions = [];
  for (const version of [...versions].sort((a, b) => b.plannedAt.localeCompare(a.plannedAt))) {
    const later = latest.find((each) => areOfOneFile(each, version));
    if (!later) latest.push(version);
    const ids = new Set((later ?? version).tasks.map(({ id }) => id));
    const dropped = distinctTasks(version.tasks).filter(({ id }) => !ids.has(id)).length;
    if (dropped === 0) continue;
    const cause = `${later?.path} ran the job file later, with other inputs or options`;
    onNotice(`The summaries leave out ${counted(dropped, "task")} of ${version.path}: ${cause}.`);
  }
  const tasks = withoutRepeats(versions.filter((each) => latest.includes(each)).flatMap((each) => each.tasks));
  return { jobFile: latest.length === 1 ? latest[0].jobFile : undefined, plannedAt: latest[0].plannedAt, tasks };
}

/** Gathers what the workers of each search in rounds have found, and merges it. */
async function mergeRounds(
  tasks: readonly RoundsTask[],
  sources: readonly BatchFolder[],
  target: BatchFolder,
  options: MergeOptions,
): Promise<void> {
  const paths = new Map<string, string>();
  for (const task of tasks) {
    const files = new RoundFiles(target, task);
    for (const source of sources) {
      await files.copy(new RoundFiles(source, task), turnsOf(task));
      for (const file of Object.values(problemFilesOf(task))) {
        await keepInput(target, file, keptPathOf(source, file));
        paths.set(inputKey(file), keptPathOf(target, file));
      }
    }
  }
  const withoutWorkers = new Map(tasks.filter(({ id }) => !target.result(id)).map((task) => [task, []]));
  if (withoutWorkers.size > 0) await runTasks(withoutWorkers, paths, target, { ...options, onProgress() {} });
}

/** Copies the results of some batch folders to `out`, which may be one of them. The first result of a task stands. */
export async function mergeFolders(paths: readonly string[], options: MergeOptions): Promise<Tally> {
  const { out, commands, onNotice } = options;
  const target = new BatchFolder(out);
  const sources = paths.map((path) => new BatchFolder(path));
  const named = latestOf(sources, onNotice);
  // The target keeps the tasks of another job file, so that several can be added one at a time.
  const isAddition = target.hasManifest() && !areOfOneFile(target.manifest(), named);
  const manifest = isAddition ? latestOf([target, ...sources], () => {}) : named;
  const offered = distinctTasks([...manifest.tasks, ...sources.flatMap((source) => source.manifest().tasks)]);
  await target.begin(manifest);
  for (const { id } of offered) {
    for (const source of sources) {
      if (target.result(id)) break;
      const outcome = source.outcome(id);
      if (outcome) await target.save(id, outcome);
      const checkpoint = source.checkpoint(id);
      if (checkpoint && !target.result(id)) await target.saveCheckpoint(id, checkpoint);
    }
  }
  await mergeRounds(offered.filter(hasRounds), sources, target, options);
  return summarise(target, commands, distinctTasks(manifest.tasks));
}
