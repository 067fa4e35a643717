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
import { printable } from "@feedarc/io-formats";
import {
  type BatchOptions,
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

interface BatchFlags extends ProgressFlags, Partial<BatchOptions> {
  dryRun?: boolean;
  schema?: boolean;
  base?: string;
  timeout?: number;
  memory?: number;
  json?: boolean;
}

const vocabularyBeside = ({ parent }: Command) =>
  vocabularyOf((name) => parent?.commands.find((command) => command.name() === name) as Command);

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
  const { out, base, timeout, memory } = flags;
  const vocabulary = vocabularyBeside(command);
  if (flags.schema) return void process.stdout.write(`${JSON.stringify(jobFileSchema(vocabulary), null, 2)}\n`);
  if (path === undefined) throw new InputError("Name a job file, as in `feedarc batch jobs.yaml --out study`.");
  if (flags.queue !== undefined && flags.redis === undefined) throw new InputError("--queue needs --redis.");
  // This process computes nothing, and would otherwise let its garbage grow with the number of tasks.
  setFlagsFromString("--optimize-for-size");
  const plan = await planBatch(path, vocabulary, { base, limits: { timeout, memory } });
  const { notice, onProgress, done } = createReporter(flags);
  if (flags.dryRun) {
    const tasks = tasksOfShard(plan.tasks, flags.shard);
    const lines = tasks.map((task) => `${task.id}  ${printable(describeTask(task))}\n`);
    process.stdout.write(flags.json ? formatJson({ tasks }) : lines.join(""));
    return notice(`${counted(tasks.length, "task")}; none was run.`);
  }
  if (!out) throw new InputError("Name a folder for the results with --out, or list the tasks with --dry-run.");
  const tally = await runBatch(plan, {
    ...flags,
    out,
    signal: interruptSignal(),
    onProgress,
    onNotice: notice,
  }).finally(done);
  conclude(tally, out, flags.json);
}

export async function runMerge(paths: string[], { out, json }: { out: string; json?: boolean }): Promise<void> {
  conclude(await mergeFolders(paths, out), out, json);
}

export async function runWorker(flags: BatchFlags & { redis: string }, command: Command): Promise<void> {
  await serve(vocabularyBeside(command), {
    ...flags,
    signal: interruptSignal(),
    onNotice: createReporter(flags).notice,
  });
  // BullMQ goes on reconnecting if Redis is away.
  process.exit();
}
