import { setMaxListeners } from "node:events";
import { availableParallelism } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { type Job, WaitingError, Worker } from "bullmq";
import type { Vocabulary } from "../plan/vocabulary.js";
import { Runner } from "../run/runner.js";
import { describeTask, type Outcome, TASK_ID } from "../task.js";
import { connect, KEEP_SECONDS, KEY_PREFIX, type QueueAddress, whenAborted } from "./connection.js";
import { InputCache } from "./input-cache.js";
import { unpackTask } from "./wire.js";

/** Tasks run in other processes, so a live worker always renews its lock, and the lock can be short. */
const RECOVERY = { lockDuration: 10_000, stalledInterval: 3000, maxStalledCount: 3, runRetryDelay: 1000 };
const CLOSE_MILLISECONDS = 3000;

export interface ServeOptions extends QueueAddress {
  threads?: number;
  signal: AbortSignal;
  onNotice(message: string): void;
}

/** Does the queue's tasks until the signal, and then hands back those that are unfinished. */
export async function serve(vocabulary: Vocabulary, options: ServeOptions): Promise<void> {
  const { threads = availableParallelism(), signal, onNotice } = options;
  const connection = await connect(options, onNotice);
  const { client, key, shown, queueName } = connection;
  const cache = new InputCache(connection);
  const idle: Runner[] = [];
  setMaxListeners(0, signal);

  async function outcomeOf(data: unknown): Promise<Outcome | undefined> {
    const { task, checkpointSeconds } = unpackTask(data, vocabulary);
    const runner = idle.pop() ?? new Runner();
    const checkpointKey = key("checkpoint", task.id);
    try {
      const [paths, checkpoint] = await Promise.all([cache.pathsFor(task), client.get(checkpointKey)]);
      if (!paths) return undefined;
      onNotice(`Task ${task.id}: ${describeTask(task)}`);
      const save = (text: string) => client.set(checkpointKey, text, "EX", KEEP_SECONDS);
      return await runner.run({ task, paths, checkpoint: checkpoint ?? undefined, checkpointSeconds }, save, signal);
    } finally {
      idle.push(runner);
      cache.release(task);
    }
  }

  async function process(job: Job, token?: string): Promise<void> {
    const id = String(job.data?.id);
    if (!TASK_ID.test(id)) throw new Error("This is not a feedarc task.");
    if (await client.exists(key("outcome", id))) return;
    const outcome = await outcomeOf(job.data).catch(({ message }): Outcome => ({ cause: "error", message }));
    if (outcome) {
      await client.set(key("outcome", id), JSON.stringify(outcome), "EX", KEEP_SECONDS);
      if ("cause" in outcome) onNotice(`Task ${id} failed: ${outcome.message}`);
      else await client.del(key("checkpoint", id));
    } else if (signal.aborted) {
      await job.moveToWait(token);
      throw new WaitingError();
    }
    // Otherwise Redis has lost an input, and the coordinator will send both it and the task again.
  }

  const worker = new Worker(queueName, process, {
    connection: client,
    prefix: KEY_PREFIX,
    concurrency: threads,
    ...RECOVERY,
  });
  worker.on("error", () => {});
  onNotice(`Taking tasks from ${shown}, ${threads} at a time. Ctrl-C stops.`);
  await whenAborted(signal);
  await Promise.race([worker.close(), sleep(CLOSE_MILLISECONDS, undefined, { ref: false })]);
  for (const runner of idle) runner.close();
  cache.close();
  client.disconnect();
}
