// `feedarc worker`. It takes jobs by hand, as BullMQ allows: BullMQ's own loop repeats a refused command without a
// pause, and moves a job on whether or not its result was stored.
import { randomUUID } from "node:crypto";
import { setMaxListeners } from "node:events";
import { availableParallelism, hostname } from "node:os";
import { counted } from "@feedarc/commands";
import { Worker } from "bullmq";
import type { Vocabulary } from "../plan/vocabulary.js";
import { sleep, Wait, type Waits, waitsOf, whenAborted } from "../waiting.js";
import type { QueueAddress } from "./address.js";
import { attempt, type Workshop } from "./attempt.js";
import { Connection } from "./connection.js";
import { InputCache } from "./input-cache.js";
import { Lease, lockMilliseconds } from "./lease.js";
import { Outbox } from "./outbox.js";
import { Persistence } from "./persistence.js";
import { announce, withdraw } from "./roster.js";
import { RunnerPool } from "./runner-pool.js";
import { WorkerFolder } from "./worker-folder.js";

/** The share of the patience between a worker's rounds. Less restores a lost result sooner, and asks Redis more. */
const ROUND_SHARE = 0.3;

export interface ServeOptions extends QueueAddress {
  /** The script that calls `doTasks`. */
  thread: URL;
  threads?: number;
  /** Megabytes that this machine allows a task. */
  memory?: number;
  waits?: Waits;
  signal: AbortSignal;
  onNotice(message: string): void;
}

class Server implements Workshop {
  readonly id = randomUUID();
  readonly signal: AbortSignal;
  readonly cache: InputCache;
  readonly outbox: Outbox;
  readonly runners: RunnerPool;
  readonly persistence: Persistence;
  private readonly worker: Worker;
  private readonly attempts = new Set<Promise<void>>();

  constructor(
    readonly connection: Connection,
    readonly vocabulary: Vocabulary,
    private readonly folder: WorkerFolder,
    private readonly options: ServeOptions,
  ) {
    const { waits, onNotice } = connection;
    this.signal = AbortSignal.any([options.signal, connection.failed]);
    setMaxListeners(0, this.signal);
    this.cache = new InputCache(connection, folder.inputs);
    this.outbox = new Outbox(connection, folder);
    this.persistence = new Persistence(connection, this.signal);
    this.runners = new RunnerPool(
      { commands: vocabulary.commands, thread: options.thread, machineMemory: options.memory, waits, onNotice },
      this.outbox,
      (id) => this.outbox.deliver(id).catch(connection.heed),
    );
    this.worker = new Worker(connection.queueName, null, {
      ...connection.bullOptions,
      lockDuration: lockMilliseconds(connection),
      stalledInterval: Math.ceil(1000 * ROUND_SHARE * waits.patience),
      drainDelay: Math.ceil(waits.patience / 2),
      maxStalledCount: Number.MAX_SAFE_INTEGER,
    }).on("error", connection.heed);
  }

  async run(): Promise<void> {
    const { connection, signal } = this;
    const { threads = availableParallelism() } = this.options;
    connection.onNotice(`Taking tasks from ${connection.shown}, ${threads} at a time. Ctrl-C stops.`);
    for (const loop of [this.worker.startStalledCheckTimer(), this.makeRounds(), this.takeJobs(threads)]) {
      loop.catch((error) => signal.aborted || connection.fail(error));
    }
    await whenAborted(signal);
    announce(connection, { id: this.id, machine: hostname(), isLeaving: true }).catch(() => {});
    await this.runners.close();
    await connection.unlessSilent(this.leave());
    const { inMemory, onDisk } = this.outbox.counts;
    if (inMemory > 0)
      connection.onNotice(`There was no room on the disk for a copy of ${counted(inMemory, "answer")}.`);
    if (onDisk === 0) return;
    const kept = `${counted(onDisk, "uncollected answer")} in ${this.folder.outbox}`;
    connection.onNotice(`Kept ${kept}. The next worker on this machine takes over.`);
  }

  private async takeJobs(threads: number): Promise<void> {
    const { connection, attempts, signal } = this;
    while (!signal.aborted) {
      if (attempts.size >= threads) {
        await Promise.race(attempts);
        continue;
      }
      const job = await this.persistence.insist(() => this.worker.getNextJob(randomUUID()));
      if (!job) continue;
      const lease = new Lease(connection, job, this.worker.toKey(`${job.id}:lock`));
      const current = (signal.aborted ? lease.handBack() : attempt(lease, this)).finally(() =>
        attempts.delete(current),
      );
      attempts.add(current);
    }
  }

  /** Tells the batches that this worker is here, and makes sure that Redis has what is in the outbox. */
  private async makeRounds(): Promise<void> {
    const { connection, signal } = this;
    const { queueName, database, waits, onNotice } = connection;
    const idleness = new Wait(waits.patience);
    while (!signal.aborted) {
      const { trouble } = this.persistence;
      await announce(connection, { id: this.id, machine: hostname(), trouble }).catch(connection.heed);
      if (!trouble) await this.outbox.deliver().catch(connection.heed);
      if (this.attempts.size > 0 || trouble) idleness.restart();
      else if (!idleness.wasLong && idleness.isWordDue()) {
        onNotice(`Waiting for tasks on the queue ${queueName} of database ${database}.`);
      }
      await sleep(ROUND_SHARE * waits.patience, signal);
    }
  }

  private async leave(): Promise<void> {
    await Promise.all(this.attempts);
    await this.outbox.deliver().catch(() => {});
    await withdraw(this.connection, this.id);
    await this.worker.close(true);
  }
}

/** Does the queue's tasks until the signal, and then hands back those that are unfinished. */
export async function serve(vocabulary: Vocabulary, options: ServeOptions): Promise<void> {
  const connection = await Connection.open({ ...options, waits: options.waits ?? waitsOf() });
  let folder: WorkerFolder | undefined;
  try {
    folder = new WorkerFolder(`${connection.shown} ${connection.queueName}`);
    await new Server(connection, vocabulary, folder, options).run();
    connection.failed.throwIfAborted();
  } finally {
    folder?.close();
    connection.close();
  }
}
