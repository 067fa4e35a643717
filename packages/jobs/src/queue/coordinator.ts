// The folder is the record, and Redis only carries work. Whatever Redis lacks is sent again, so either may restart.
import { readFile, stat } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "@feedarc/graph-core";
import { Queue } from "bullmq";
import type { Work } from "../run/local.js";
import { type Outcome, sha256, type Task } from "../task.js";
import { type Connection, connect, KEEP_SECONDS, KEY_PREFIX, type QueueAddress, whenAborted } from "./connection.js";
import { packTask, unpackOutcome } from "./wire.js";

/** The most tasks that one batch keeps in Redis. */
const WINDOW = 1000;
const POLL_MILLISECONDS = 50;
const AUDIT_MILLISECONDS = 3000;
const OUTAGE_SECONDS = 300;
const MAX_INPUT_BYTES = 512 * 2 ** 20;

class Coordinator {
  private readonly open = new Map<string, Task>();
  private sent = 0;

  constructor(
    private readonly work: Work,
    private readonly connection: Connection,
    private readonly queue: Queue,
  ) {}

  async run(onNotice: (message: string) => void): Promise<void> {
    const { tasks, signal } = this.work;
    let auditedAt = performance.now();
    let hadWorkers = true;
    while (!signal.aborted && (this.sent < tasks.length || this.open.size > 0)) {
      if (this.open.size <= WINDOW / 2) await this.sendMore();
      const isAudit = performance.now() - auditedAt > AUDIT_MILLISECONDS;
      if (isAudit) {
        await this.audit();
        auditedAt = performance.now();
        // Some hosted servers do not list their clients.
        const hasWorkers = (await this.queue.getWorkersCount().catch(() => 1)) > 0;
        if (hadWorkers && !hasWorkers) onNotice(`Waiting for \`feedarc worker --redis ${this.connection.shown}\`.`);
        hadWorkers = hasWorkers;
      }
      const collected = await this.collect();
      // The audit may have sent a task again that had just been finished.
      if (isAudit) await Promise.all(collected.map((id) => this.queue.remove(id)));
      if (this.open.size > 0) await sleep(POLL_MILLISECONDS);
    }
  }

  private async sendMore(): Promise<void> {
    const { client, key } = this.connection;
    const tasks = this.work.tasks.slice(this.sent, this.sent + WINDOW - this.open.size);
    this.sent += tasks.length;
    for (const task of tasks) {
      this.open.set(task.id, task);
      const checkpoint = this.work.folder.checkpoint(task.id);
      if (checkpoint) await client.set(key("checkpoint", task.id), checkpoint, "EX", KEEP_SECONDS, "NX");
    }
    await this.send(tasks);
  }

  /** Sends only what Redis lacks: an input is known by its hash, and a job by its task's id. */
  private async send(tasks: readonly Task[]): Promise<void> {
    const { client, key } = this.connection;
    const inputs = new Map(tasks.flatMap(({ files }) => Object.values(files).map((file) => [file.sha256, file.name])));
    for (const [hash, name] of inputs) {
      if (await client.expire(key("input", hash), KEEP_SECONDS)) continue;
      const path = this.work.paths.get(hash) ?? "";
      if ((await stat(path)).size > MAX_INPUT_BYTES)
        throw new InputError(`${name} is over Redis's 512 MB. Gzip it, or use --shard.`);
      const bytes = await readFile(path);
      if (sha256(bytes) !== hash)
        throw new InputError(`${name} has changed since the batch began. Run the batch again.`);
      await client.set(key("input", hash), bytes, "EX", KEEP_SECONDS);
    }
    const jobs = tasks.map((task) => ({
      name: task.command,
      data: packTask(task, this.work.checkpointSeconds),
      opts: { jobId: jobIdOf(task.id), removeOnComplete: true },
    }));
    if (jobs.length > 0) await this.queue.addBulk(jobs);
  }

  /** Records the tasks that BullMQ has given up, and restores those that Redis has lost. */
  private async audit(): Promise<void> {
    for (const job of await this.queue.getFailed()) {
      const task = this.open.get(job?.data?.id);
      if (!task) continue;
      await this.close(task, { cause: "crash", message: `The workers could not finish it: ${job.failedReason}` });
      await job.remove();
    }
    await this.send([...this.open.values()]);
  }

  /** An outcome leaves Redis only when it is on the disk. Returns the ids of the jobs that were finished. */
  private async collect(): Promise<string[]> {
    const { client, key } = this.connection;
    const tasks = [...this.open.values()];
    if (tasks.length === 0) return [];
    const texts = await client.mget(tasks.map(({ id }) => key("outcome", id)));
    const finished = tasks.filter((_, index) => texts[index] !== null);
    for (const [index, text] of texts.entries()) {
      if (text !== null) await this.close(tasks[index], unpackOutcome(text, tasks[index].id));
    }
    if (finished.length > 0) await client.del(finished.map(({ id }) => key("outcome", id)));
    return finished.map(({ id }) => jobIdOf(id));
  }

  private async close(task: Task, outcome: Outcome): Promise<void> {
    await this.work.finish(task, outcome);
    this.open.delete(task.id);
  }
}

/** BullMQ refuses an id that is all digits. */
const jobIdOf = (id: string): string => `task-${id}`;

export async function runQueued(work: Work, address: QueueAddress, onNotice: (message: string) => void): Promise<void> {
  const connection = await connect(address, onNotice);
  const { client, shown, queueName } = connection;
  const queue = new Queue(queueName, { connection: client, prefix: KEY_PREFIX, streams: { events: { maxLen: 100 } } });
  queue.on("error", () => {});
  let timer: NodeJS.Timeout | undefined;
  const outage = new Promise((_, reject) => {
    const error = new InputError(
      `Redis at ${shown} has been away for ${OUTAGE_SECONDS} s. Run the batch again when it is back.`,
    );
    client.on("reconnecting", () => (timer ??= setTimeout(reject, 1000 * OUTAGE_SECONDS, error)));
    client.on("ready", () => {
      clearTimeout(timer);
      timer = undefined;
    });
  });
  try {
    await Promise.race([new Coordinator(work, connection, queue).run(onNotice), outage, whenAborted(work.signal)]);
  } catch (error) {
    const { name, message } = error as Error;
    throw name === "ReplyError" ? new InputError(`Redis at ${shown} refused a command: ${message}`) : error;
  } finally {
    clearTimeout(timer);
    client.disconnect();
  }
}
