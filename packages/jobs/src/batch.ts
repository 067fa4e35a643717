import { join } from "node:path";
import { BatchFolder } from "./folder/folder.js";
import { keepInput } from "./folder/kept-inputs.js";
import { summarise, type Tally } from "./folder/summarise.js";
import { type Plan, type Shard, sharesOf } from "./plan/plan.js";
import type { JobCommands } from "./plan/vocabulary.js";
import { type BatchEvent, Progress } from "./progress.js";
import type { QueueAddress } from "./queue/address.js";
import { SearchInRounds } from "./rounds/search.js";
import { problemFilesOf } from "./rounds/steps.js";
import { Agenda, workThrough } from "./run/agenda.js";
import { runLocally } from "./run/local.js";
import { hasRounds, inputKey, sha256, type Task } from "./task.js";
import { type Waits, waitsOf } from "./waiting.js";

export interface BatchOptions extends Partial<QueueAddress> {
  out: string;
  commands: JobCommands;
  /** The script that calls `doTasks`. */
  thread: URL;
  waits?: Waits;
  shard?: Shard;
  /** How many tasks run at once on this machine. */
  threads?: number;
  checkpointSeconds?: number;
  signal: AbortSignal;
  onProgress(event: BatchEvent): void;
  onNotice(message: string): void;
}

/** Runs the tasks that have no result yet, and writes the summaries. `reused` counts the others. */
export async function runBatch(plan: Plan, options: BatchOptions): Promise<Tally & { reused: number }> {
  const { commands } = options;
  const folder = new BatchFolder(options.out);
  await folder.begin(plan);
  const shares = sharesOf(plan.tasks, options.shard);
  const own = [...shares.keys()];
  const missing = new Map([...shares].filter(([{ id }]) => !folder.result(id)));
  const ownIds = new Set(own.map(({ id }) => id));
  const others = new Set(plan.tasks.map(({ id }) => id).filter((id) => !ownIds.has(id)));
  let searches: SearchInRounds[] = [];
  try {
    if (missing.size > 0) searches = await runTasks(missing, await placeInputs(plan, folder), folder, options);
  } catch (error) {
    // What was finished is summarised, unless the trouble is the folder itself.
    await summarise(folder, commands, own, others).catch(() => {});
    throw error;
  }
  const tally = await summarise(folder, commands, own, others);
  // A shard has done a search in rounds once its own workers have.
  const shared = searches.filter(({ isShareDone, task }) => isShareDone && !folder.outcome(task.id)).length;
  return { ...tally, done: tally.done + shared, pending: tally.pending - shared, reused: own.length - missing.size };
}

/** Each task comes with this run's workers of its rounds, and `paths` has its files. Returns the searches in rounds. */
export async function runTasks(
  shares: ReadonlyMap<Task, readonly number[]>,
  paths: Map<string, string>,
  folder: BatchFolder,
  options: Omit<BatchOptions, "out">,
): Promise<SearchInRounds[]> {
  const { redis, queue, commands, thread, waits = waitsOf(), checkpointSeconds, onNotice } = options;
  const progress = new Progress(options.onProgress, onNotice);
  const tasks = [...shares.keys()];
  const agenda = new Agenda(
    tasks.filter((task) => !hasRounds(task)),
    {
      checkpointOf: ({ id }) => folder.checkpoint(id),
      saveCheckpoint: ({ id }, text) => folder.saveCheckpoint(id, text),
      async finish(task, outcome) {
        if (outcome) await folder.save(task.id, outcome);
        progress.count(task, outcome);
      },
    },
  );
  const around = { folder, agenda, commands, paths, onNotice };
  const searches: SearchInRounds[] = [];
  for (const task of tasks.filter(hasRounds)) {
    for (const file of Object.values(problemFilesOf(task)))
      await keepInput(folder, file, paths.get(inputKey(file)) ?? "");
    searches.push(new SearchInRounds(task, shares.get(task) ?? [], { ...around, progress }));
  }
  progress.begin(searches.reduce((total, { due }) => total + due.size, agenda.tasks.length));
  async function execute(signal: AbortSignal): Promise<void> {
    const work = { ...around, checkpointSeconds, signal, thread, waits };
    if (redis === undefined) await runLocally(work, options.threads);
    else await (await import("./queue/coordinator.js")).runQueued(work, { redis, queue });
  }
  const planners = searches.map((search) => () => search.run());
  await workThrough(agenda, planners, execute, options.signal);
  return searches;
}

/** Writes the import graphs of folders of sources, so that every input is a file. */
async function placeInputs({ paths, packedSources }: Plan, folder: BatchFolder): Promise<Map<string, string>> {
  const placed = new Map(paths);
  for (const [key, text] of packedSources) {
    const name = `${sha256(text)}.json`;
    await folder.write("inputs", name, text);
    placed.set(key, join(folder.path, "inputs", name));
  }
  return placed;
}
