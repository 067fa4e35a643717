import type { Job } from "bullmq";
import { sleep } from "../waiting.js";
import type { Connection } from "./connection.js";

const RENEWALS_PER_LOCK = 4;

/** Tasks run in other processes, so a live worker always renews its locks, and they can be short. */
export const lockMilliseconds = ({ waits }: Connection): number => Math.ceil(1000 * waits.patience);

/** A worker's hold on one job. */
export class Lease {
  private readonly loss = new AbortController();
  private readonly ended = new AbortController();

  constructor(
    private readonly connection: Connection,
    readonly job: Job,
    private readonly lockKey: string,
  ) {
    void this.keepRenewing();
  }

  /** Aborts once the job is known to be another's. */
  get lost(): AbortSignal {
    return this.loss.signal;
  }

  /**
   * Whether the task is still ours. A lock lapses while Redis is away or full, or this worker is suspended. It is
   * taken again, and the work so far is saved, unless another worker has the task or has finished it.
   */
  async renew(): Promise<boolean> {
    if (this.lost.aborted) return false;
    const { job, connection } = this;
    const [token, milliseconds] = [String(job.token), lockMilliseconds(connection)];
    if (await job.extendLock(token, milliseconds)) return true;
    const isFinished = await connection.client.exists(connection.key("outcome", job.data.id));
    if (this.ended.signal.aborted) return false;
    if (!isFinished) await connection.client.set(this.lockKey, token, "PX", milliseconds, "NX");
    if (!isFinished && (await job.extendLock(token, milliseconds))) return true;
    this.loss.abort();
    return false;
  }

  complete(): Promise<void> {
    return this.end((token) => this.job.moveToCompleted(null, token, false));
  }

  /** With a delay, the worker that hands it back does not take it again at once. */
  handBack(delaySeconds = 0): Promise<void> {
    const { job } = this;
    return this.end((token) =>
      delaySeconds > 0 ? job.moveToDelayed(Date.now() + Math.ceil(1000 * delaySeconds), token) : job.moveToWait(token),
    );
  }

  /** If the move fails, the lock lapses and BullMQ hands the job back by itself. */
  private async end(move: (token: string) => Promise<unknown>): Promise<void> {
    this.ended.abort();
    await move(String(this.job.token)).catch(this.connection.heed);
  }

  private async keepRenewing(): Promise<void> {
    const { signal } = this.ended;
    for (;;) {
      await sleep(this.connection.waits.patience / RENEWALS_PER_LOCK, signal);
      if (signal.aborted || this.lost.aborted) return;
      await this.renew().catch(this.connection.heed);
    }
  }
}
