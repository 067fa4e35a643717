// The folder is the record, and Redis only carries work. Whatever Redis lacks is sent again, so either may restart.
import { InputError } from "@feedarc/graph-core";
import { awakeSeconds } from "../awake.js";
import type { Work } from "../run/local.js";
import type { Failure, Outcome, Task } from "../task.js";
import { sleep, Wait, whenAborted } from "../waiting.js";
import type { QueueAddress } from "./address.js";
import { Connection } from "./connection.js";
import { Dispatch } from "./dispatch.js";
import { isPassing } from "./errors.js";
import { Lookout } from "./lookout.js";
import { liveWorkers, type Presence } from "./roster.js";
import { jobIdOf, unpackFailure, unpackOutcome } from "./wire.js";

/** The most tasks that one batch keeps in Redis. */
const WINDOW = 1000;
const POLL_SECONDS = 0.05;
/** In units of the patience: between audits, and for another worker to come when all have handed a task back. */
const AUDIT_SHARE = 0.3;
const DECLINED_SHARE = 6;

interface OpenTask {
  task: Task;
  /** Whether this run has put it on the queue, or has taken over its job. */
  isSent: boolean;
  /** That of the checkpoint that was last fetched. */
  stamp?: string | null;
  declinedByAll?: Wait;
}

/** The task has failed under a tighter limit than it has here. */
function hadTighterLimit({ cause, limits }: Failure, task: Task): boolean {
  if (!limits || (cause !== "timeout" && cause !== "memory")) return false;
  return (limits[cause] ?? Infinity) < (task.limits[cause] ?? Infinity);
}

class Coordinator {
  private readonly open = new Map<string, OpenTask>();
  private readonly dispatch: Dispatch;
  private readonly lookout: Lookout;
  private admitted = 0;
  private nextAudit = 0;

  constructor(
    private readonly work: Work,
    private readonly connection: Connection,
  ) {
    this.dispatch = new Dispatch(work, connection);
    this.lookout = new Lookout(connection);
  }

  async run(): Promise<void> {
    const { tasks, signal } = this.work;
    while (!signal.aborted && (this.admitted < tasks.length || this.open.size > 0)) {
      if (this.open.size <= WINDOW / 2 && this.admitted < tasks.length) {
        const more = tasks.slice(this.admitted, this.admitted + WINDOW - this.open.size);
        for (const task of more) this.open.set(task.id, { task, isSent: false });
        this.admitted += more.length;
        this.nextAudit = 0;
      }
      try {
        await (awakeSeconds() >= this.nextAudit ? this.audit() : this.collect());
      } catch (error) {
        if (!isPassing(error)) throw error;
        this.lookout.reportRefusal(error);
      }
      if (this.open.size > 0) await sleep(POLL_SECONDS, signal);
    }
    await this.collect();
    await this.fetchCheckpoints([...this.open.values()]);
  }

  /** A worker stores an outcome before its job goes. So a task that is not listed, and then has none, is missing. */
  private async audit(): Promise<void> {
    const { dispatch, connection } = this;
    this.nextAudit = awakeSeconds() + AUDIT_SHARE * connection.waits.patience;
    const unsent = [...this.open.values()].filter(({ isSent }) => !isSent);
    // A full server refuses the claims, and must still be relieved of its outcomes.
    await Promise.allSettled(unsent.map(({ task }) => dispatch.claims.claim(task.id)));
    const { listed, active } = await dispatch.state();
    await this.collect();
    await this.fetchCheckpoints([...this.open.values()]);
    const workers = await liveWorkers(connection);
    const handedBack = await this.judgeDeclined(workers);

    const all = [...this.open.values()];
    const queued = all.filter(({ task }) => listed.has(jobIdOf(task.id)));
    await Promise.all(queued.filter(({ isSent }) => !isSent).map(({ task }) => dispatch.takeOver(task)));
    for (const each of queued) each.isSent = true;
    const missing = all.map(({ task }) => task).filter(({ id }) => !listed.has(jobIdOf(id)));
    const { sent, refused } = await dispatch.send(missing, queued.length > 0);
    for (const { id } of sent) this.open.set(id, { ...(this.open.get(id) as OpenTask), isSent: true });
    for (const [task, failure] of refused) await this.close(task, failure);
    const running = all.filter(({ task }) => active.has(jobIdOf(task.id))).length;
    const left = this.open.size + this.work.tasks.length - this.admitted;
    if (left > 0) await this.lookout.report({ left, running, workers, handedBack });
  }

  /** An outcome leaves Redis only when it is on the disk. */
  private async collect(): Promise<void> {
    const { connection } = this;
    const all = [...this.open.values()];
    if (all.length === 0) return;
    const texts = await connection.client.mget(all.map(({ task }) => connection.key("outcome", task.id)));
    for (const [index, text] of texts.entries()) {
      if (text === null) continue;
      const { task, isSent } = all[index];
      const outcome = unpackOutcome(text, task.id);
      // Every run tries a failed task again, and under its own limits.
      const isStale = "cause" in outcome && (!isSent || hadTighterLimit(outcome, task));
      if (isStale) await connection.client.del(connection.key("outcome", task.id));
      else await this.close(task, outcome);
    }
    if (texts.some((text) => text !== null) && ![...this.open.values()].some(({ isSent }) => isSent))
      this.nextAudit = 0;
  }

  private async fetchCheckpoints(chosen: readonly OpenTask[]): Promise<void> {
    const { connection, work } = this;
    if (chosen.length === 0) return;
    const stamps = await connection.client.mget(chosen.map(({ task }) => connection.key("stamp", task.id)));
    const fetch = async (each: OpenTask, stamp: string | null) => {
      const text = await connection.client.get(connection.key("checkpoint", each.task.id));
      if (text !== null) await work.folder.saveCheckpoint(each.task.id, text);
      each.stamp = stamp;
    };
    await Promise.all(chosen.map((each, index) => each.stamp !== stamps[index] && fetch(each, stamps[index])));
  }

  /** Fails the tasks that no worker has been able to do for a while. Returns the reason of one that still waits. */
  private async judgeDeclined(workers: readonly Presence[]): Promise<Failure | undefined> {
    const { connection } = this;
    const all = [...this.open.values()];
    const records = await Promise.all(
      all.map(({ task }) => connection.client.hgetall(connection.key("declined", task.id))),
    );
    let waiting: Failure | undefined;
    for (const [index, each] of all.entries()) {
      const record = records[index];
      if (workers.length === 0 || !workers.every(({ id }) => Object.hasOwn(record, id))) {
        each.declinedByAll = undefined;
        continue;
      }
      const failure = unpackFailure(record[workers[0].id]);
      each.declinedByAll ??= new Wait(connection.waits.patience);
      if (each.declinedByAll.seconds < DECLINED_SHARE * connection.waits.patience) waiting = failure;
      else await this.close(each.task, { ...failure, message: `Every worker handed it back. ${failure.message}` });
    }
    return waiting;
  }

  private async close(task: Task, outcome: Outcome): Promise<void> {
    if ("cause" in outcome) await this.fetchCheckpoints([{ task, isSent: true }]);
    await this.work.finish(task, outcome);
    this.open.delete(task.id);
    this.lookout.noteProgress();
    await this.dispatch.release(task, outcome);
  }
}

export async function runQueued(work: Work, address: QueueAddress): Promise<void> {
  const connection = await Connection.open({ ...address, waits: work.waits, onNotice: work.onNotice });
  const { shown, silence, failed } = connection;
  const { giveUp } = work.waits;
  const watch = setInterval(() => {
    if (silence.seconds <= giveUp) return;
    connection.fail(
      new InputError(`Redis at ${shown} has not answered for ${giveUp} s. Run the batch again when it is back.`),
    );
  }, 100);
  try {
    const running = new Coordinator(work, connection).run().catch((error) => connection.fail(error));
    const stopped = whenAborted(work.signal).then(() => connection.unlessSilent(running));
    await Promise.race([running, stopped, whenAborted(failed)]);
    failed.throwIfAborted();
  } finally {
    clearInterval(watch);
    connection.close();
  }
}
