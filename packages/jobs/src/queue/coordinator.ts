// The folder is the record, and Redis only carries work. Whatever Redis lacks is sent again, so either may restart.
import { awakeSeconds } from "../awake.js";
import type { Work } from "../run/local.js";
import type { Failure, Outcome, Task } from "../task.js";
import { sleep, whenAborted } from "../waiting.js";
import type { QueueAddress } from "./address.js";
import { CheckpointMirror } from "./checkpoint-mirror.js";
import { Connection } from "./connection.js";
import { Declines } from "./declines.js";
import { Dispatch } from "./dispatch.js";
import { isPassing } from "./errors.js";
import { Lookout } from "./lookout.js";
import { awaitLeavers, liveWorkers } from "./roster.js";
import { jobIdOf, unpackOutcome } from "./wire.js";

/** The most tasks that one batch keeps in Redis. */
const WINDOW = 1000;
const POLL_SECONDS = 0.05;
/** The share of the patience between audits. Less restores lost work sooner, and asks Redis more. */
const AUDIT_SHARE = 0.3;

/** The task has failed under a tighter limit than it has here. */
function hadTighterLimit({ cause, limits }: Failure, task: Task): boolean {
  if (!limits || (cause !== "timeout" && cause !== "memory")) return false;
  return (limits[cause] ?? Infinity) < (task.limits[cause] ?? Infinity);
}

class Coordinator {
  private readonly open = new Set<Task>();
  /** The open tasks that this run has put on the queue, or whose jobs it has taken over. */
  private readonly sent = new Set<Task>();
  private readonly dispatch: Dispatch;
  private readonly lookout: Lookout;
  private readonly declines: Declines;
  private readonly checkpoints: CheckpointMirror;
  private readonly releases: Promise<void>[] = [];
  private admitted = 0;
  private nextAudit = 0;

  constructor(
    private readonly work: Work,
    private readonly connection: Connection,
  ) {
    this.dispatch = new Dispatch(work, connection);
    this.lookout = new Lookout(connection);
    this.declines = new Declines(connection);
    this.checkpoints = new CheckpointMirror(connection, work.agenda);
  }

  async run(): Promise<void> {
    const { agenda, signal } = this.work;
    const { tasks } = agenda;
    while (!signal.aborted && (agenda.isOpen || this.admitted < tasks.length || this.open.size > 0)) {
      if (this.open.size <= WINDOW / 2 && this.admitted < tasks.length) {
        for (const task of tasks.slice(this.admitted, this.admitted + WINDOW - this.open.size)) {
          this.open.add(task);
          this.admitted++;
        }
        this.nextAudit = 0;
      }
      try {
        await (awakeSeconds() >= this.nextAudit ? this.audit() : this.collect());
      } catch (error) {
        if (!isPassing(error)) throw error;
        this.lookout.reportRefusal(error);
      }
      await Promise.all(this.releases.splice(0));
      if (this.open.size > 0 || agenda.isOpen) await sleep(POLL_SECONDS, signal);
    }
    if (this.open.size === 0) return;
    await awaitLeavers(this.connection);
    await this.collect();
    await Promise.all([this.checkpoints.update([...this.open]), ...this.releases]);
  }

  /** A worker stores an outcome before its job goes. So a task that is not listed, and then has none, is missing. */
  private async audit(): Promise<void> {
    const { dispatch, connection, open, sent } = this;
    this.nextAudit = awakeSeconds() + AUDIT_SHARE * connection.waits.patience;
    // A full server refuses the claims, and must still be relieved of its outcomes.
    await Promise.allSettled([...open].map((task) => sent.has(task) || dispatch.claims.claim(task.id)));
    const { listed, active } = await dispatch.state();
    await this.collect();
    await this.checkpoints.update([...open]);
    const workers = await liveWorkers(connection);
    const declined = await this.declines.among([...open], workers);
    for (const { task, failure, isFinal } of declined) {
      if (isFinal) await this.close(task, { ...failure, message: `Every worker handed it back. ${failure.message}` });
    }

    const queued = [...open].filter(({ id }) => listed.has(jobIdOf(id)));
    const missing = [...open].filter(({ id }) => !listed.has(jobIdOf(id)));
    await Promise.all(queued.map((task) => sent.has(task) || dispatch.takeOver(task).then(() => sent.add(task))));
    const sending = await dispatch.send(missing, queued.length > 0);
    for (const task of sending.sent) sent.add(task);
    for (const [task, failure] of sending.refused) await this.close(task, failure);

    const running = queued.filter(({ id }) => active.has(jobIdOf(id))).length;
    const left = open.size + this.work.agenda.tasks.length - this.admitted;
    const handedBack = declined.find(({ isFinal }) => !isFinal)?.failure;
    if (left > 0) await this.lookout.report({ left, running, workers, handedBack });
  }

  private async collect(): Promise<void> {
    const { connection } = this;
    const tasks = [...this.open];
    if (tasks.length === 0) return;
    const texts = await connection.client.mget(tasks.map(({ id }) => connection.key("outcome", id)));
    for (const [index, text] of texts.entries()) {
      if (text === null) continue;
      const task = tasks[index];
      const outcome = unpackOutcome(text, task.id);
      // Every run tries a failed task again, and under its own limits.
      const isStale = "cause" in outcome && (!this.sent.has(task) || hadTighterLimit(outcome, task));
      if (isStale) await connection.client.del(connection.key("outcome", task.id));
      else await this.close(task, outcome);
      // Tasks that have been waiting for room need not wait for the next audit too.
      if (this.sent.size === 0) this.nextAudit = 0;
    }
  }

  /** An outcome leaves Redis only when it is on the disk. */
  private async close(task: Task, outcome: Outcome): Promise<void> {
    if ("cause" in outcome) await this.checkpoints.update([task]);
    await this.work.agenda.finish(task, outcome);
    this.open.delete(task);
    this.sent.delete(task);
    this.checkpoints.forget(task);
    this.lookout.noteProgress();
    this.releases.push(this.dispatch.release(task, outcome).catch(this.connection.heed));
  }
}

export async function runQueued(work: Work, address: QueueAddress): Promise<void> {
  const connection = await Connection.open({ ...address, waits: work.waits, onNotice: work.onNotice, givesUp: true });
  try {
    const running = new Coordinator(work, connection).run().catch((error) => connection.fail(error));
    const stopped = whenAborted(work.signal).then(() => connection.unlessSilent(running));
    await Promise.race([running, stopped, whenAborted(connection.failed)]);
    connection.failed.throwIfAborted();
  } finally {
    connection.close();
  }
}
