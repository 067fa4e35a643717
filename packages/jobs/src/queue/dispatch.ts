// Puts a batch's tasks on the queue, and takes their traces off it.
import { realpathSync } from "node:fs";
import { hostname } from "node:os";
import { InputError } from "@feedarc/graph-core";
import { Queue } from "bullmq";
import type { Work } from "../run/local.js";
import { type Failure, type Outcome, sha256, type Task } from "../task.js";
import { Claims } from "./claims.js";
import { type Connection, KEEP_SECONDS } from "./connection.js";
import { InputUpload } from "./input-upload.js";
import { jobIdOf, packTask } from "./wire.js";

export interface QueueState {
  /** The ids of all jobs that a worker has or will get. */
  listed: Set<string>;
  active: Set<string>;
}

export class Dispatch {
  readonly claims: Claims;
  private readonly queue: Queue;
  private readonly inputs: InputUpload;

  constructor(
    private readonly work: Work,
    private readonly connection: Connection,
  ) {
    this.claims = new Claims(connection, sha256(`${hostname()} ${realpathSync(work.folder.path)}`).slice(0, 20));
    this.inputs = new InputUpload(connection, this.claims, work.paths, work.agenda.tasks);
    this.queue = new Queue(connection.queueName, { ...connection.bullOptions, streams: { events: { maxLen: 100 } } });
    this.queue.on("error", connection.heed);
  }

  async state(): Promise<QueueState> {
    const [listed, active] = await Promise.all([
      this.queue.getRanges(["wait", "active", "delayed"], 0, -1),
      this.queue.getRanges(["active"], 0, -1),
    ]);
    return { listed: new Set(listed), active: new Set(active) };
  }

  /** Gives a job that another run sent the limits of this one, and every worker a new try. */
  async takeOver(task: Task): Promise<void> {
    const { connection } = this;
    const data = packTask(task, this.work.checkpointSeconds);
    const job = await this.queue.getJob(jobIdOf(task.id));
    if (!job || JSON.stringify(job.data) === JSON.stringify(data)) return;
    await connection.client.del(connection.key("declined", task.id));
    // The job may be finished meanwhile.
    await job.updateData(data).catch(connection.heed);
  }

  /**
   * Sends the tasks whose inputs would not crowd Redis. `isBusy` says that other tasks will make room.
   * Returns those that it sent, and the failures of those whose inputs cannot be sent.
   */
  async send(tasks: readonly Task[], isBusy: boolean): Promise<{ sent: Task[]; refused: [Task, Failure][] }> {
    const sent: Task[] = [];
    const refused: [Task, Failure][] = [];
    const verdicts = new Map<string, Promise<boolean>>();
    const hasInputs = async ({ files }: Task) => {
      for (const file of Object.values(files)) {
        if (!verdicts.has(file.sha256)) verdicts.set(file.sha256, this.inputs.ensure(file, isBusy || sent.length > 0));
        if (!(await verdicts.get(file.sha256))) return false;
      }
      return true;
    };
    for (const task of tasks) {
      try {
        if (await hasInputs(task)) sent.push(task);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        refused.push([task, { cause: "input", message: error.message, machine: hostname() }]);
      }
    }
    await Promise.all(sent.map((task) => this.prepare(task)));
    const jobs = sent.map((task) => ({
      name: task.command,
      data: packTask(task, this.work.checkpointSeconds),
      opts: { jobId: jobIdOf(task.id), removeOnComplete: true },
    }));
    if (jobs.length > 0) await this.queue.addBulk(jobs);
    return { sent, refused };
  }

  /** Call it once the outcome is in the folder. A job that is left over is dropped by the worker that gets it. */
  async release(task: Task, outcome: Outcome): Promise<void> {
    const kinds = ["outcome", "declined", "checkpoint", "stamp"] as const;
    const keys = kinds.map((kind) => this.connection.key(kind, task.id));
    await this.claims.release(task.id, keys, { receipt: "result" in outcome });
    await this.inputs.release(task);
  }

  /** BullMQ ignores a job whose record it has, even when that has failed or is in none of its lists. */
  private async prepare(task: Task): Promise<void> {
    const { id } = task;
    const { connection } = this;
    const checkpoint = this.work.agenda.checkpointOf(task);
    await Promise.all([
      this.claims.claim(id),
      this.queue.remove(jobIdOf(id)),
      checkpoint && connection.client.set(connection.key("checkpoint", id), checkpoint, "EX", KEEP_SECONDS, "NX"),
    ]);
  }
}
