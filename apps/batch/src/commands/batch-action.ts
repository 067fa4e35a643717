// The actions of batch, merge and worker.
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import {
  counted,
  createReporter,
  EXIT,
  formatFacts,
  formatJson,
  interruptSignal,
  type ProgressFlags,
} from "@feedarc/cli-kit";
import { InputError } from "@feedarc/graph-core";
import { printable } from "@feedarc/graph-core/internal";
import {
  BatchFolder,
  type BatchOptions,
  checkServer,
  describeTask,
  jobFileSchema,
  mergeFolders,
  planBatch,
  runBatch,
  serve,
  type Tally,
  tasksOfShard,
  vocabularyOf,
} from "@feedarc/jobs";
import type { Command } from "commander";
import { JOB_COMMANDS } from "../job-commands/table.js";

interface BatchFlags extends ProgressFlags, Partial<BatchOptions> {
  dryRun?: boolean;
  schema?: boolean;
  base?: string;
  timeout?: number;
  memory?: number;
  json?: boolean;
}

const thread = new URL("./task-worker.js", import.meta.url);

const vocabularyBeside = ({ parent }: Command) =>
  vocabularyOf(JOB_COMMANDS, (name) => parent?.commands.find((command) => command.name() === name) as Command);

function conclude(tally: Tally & { reused?: number }, out: string, json?: boolean): void {
  const { tasks, done, failed, pending, reused } = tally;
  const counts = [`${done} of ${tasks} done${reused ? ` (${reused} from earlier runs)` : ""}`];
  if (failed > 0) counts.push(`${failed} failed`);
  if (pending > 0) counts.push(`${pending} pending`);
  const files = ["summary.csv", "means.csv", "report.html"].map((name) => printable(join(out, name)));
  const facts = formatFacts([
    ["Tasks", counts.join(", ")],
    ["Summaries", files.join(", ")],
  ]);
  process.stdout.write(json ? formatJson({ ...tally, out }) : facts);
  if (done < tasks) process.exitCode ||= EXIT.failed;
}

export async function runBatchCommand(path: string | undefined, flags: BatchFlags, command: Command): Promise<void> {
  const { out, base, timeout, memory, redis, queue, dryRun } = flags;
  const vocabulary = vocabularyBeside(command);
  if (flags.schema) return void process.stdout.write(`${JSON.stringify(jobFileSchema(vocabulary), null, 2)}\n`);
  if (path === undefined) throw new InputError("Name a job file, as in `feedarc batch jobs.yaml --out study`.");
  if (queue !== undefined && redis === undefined) throw new InputError("--queue needs --redis.");
  // This process computes nothing, and would otherwise let its garbage grow with the number of tasks.
  setFlagsFromString("--optimize-for-size");
  const { notice, onProgress, done } = createReporter(flags);
  const limits = { timeout, memory };
  const plan = await planBatch(path, vocabulary, { base, limits, rehearse: dryRun, onNotice: notice });
  if (dryRun) {
    if (out) new BatchFolder(out).check();
    if (redis !== undefined) await checkServer({ redis, queue }, notice);
    const tasks = tasksOfShard(plan.tasks, flags.shard);
    const lines = tasks.map((task) => `${task.id}  ${printable(describeTask(task))}\n`);
    process.stdout.write(flags.json ? formatJson({ tasks }) : lines.join(""));
    return notice(`${counted(tasks.length, "task")}; none was run.`);
  }
  if (!out) throw new InputError("Name a folder for the results with --out, or list the tasks with --dry-run.");
  const tally = await runBatch(plan, {
    ...flags,
    out,
    commands: JOB_COMMANDS,
    thread,
    signal: interruptSignal(),
    onProgress,
    onNotice: notice,
  }).finally(done);
  conclude(tally, out, flags.json);
}

export async function runMerge(paths: string[], { out, json }: { out: string; json?: boolean }): Promise<void> {
  const onNotice = createReporter({}).notice;
  conclude(await mergeFolders(paths, { out, commands: JOB_COMMANDS, onNotice }), out, json);
}

export async function runWorker(flags: BatchFlags & { redis: string }, command: Command): Promise<void> {
  const onNotice = createReporter(flags).notice;
  try {
    await serve(vocabularyBeside(command), { ...flags, thread, signal: interruptSignal(), onNotice });
  } finally {
    // BullMQ goes on reconnecting if Redis is away. By the time of this call, an error has been printed.
    setImmediate(() => process.exit());
  }
}
