// What a worker does with one job.
import { hostname } from "node:os";
import type { Vocabulary } from "../plan/vocabulary.js";
import { describeTask, type Failure, type Outcome, TASK_ID } from "../task.js";
import { type Connection, KEEP_SECONDS } from "./connection.js";
import { isRefusal } from "./errors.js";
import type { InputCache } from "./input-cache.js";
import type { Lease } from "./lease.js";
import type { Outbox } from "./outbox.js";
import type { Persistence } from "./persistence.js";
import type { RunnerPool } from "./runner-pool.js";
import { unpackTask } from "./wire.js";
import { diskFault } from "./worker-folder.js";

/** Workers are lost for their own reasons. This many on one task suggest that it takes its machine down. */
const MOST_LOST_WORKERS = 10;
/** The share of the patience for which a task that this machine cannot do is left to the others. */
const DECLINE_SHARE = 0.1;

/** The parts of a worker. */
export interface Workshop {
  id: string;
  connection: Connection;
  vocabulary: Vocabulary;
  cache: InputCache;
  outbox: Outbox;
  /** Aborts when the worker stops. */
  signal: AbortSignal;
  runners: RunnerPool;
  persistence: Persistence;
}

/** Nothing, if the task was stopped or Redis has lost one of its inputs. */
async function outcomeOf(lease: Lease, shop: Workshop): Promise<Outcome | undefined> {
  const { connection, cache } = shop;
  const { data, stalledCounter } = lease.job;
  const machine = hostname();
  if (stalledCounter >= MOST_LOST_WORKERS) {
    return { cause: "crash", message: `${stalledCounter} workers were lost while they ran this task.`, machine };
  }
  let unpacked: ReturnType<typeof unpackTask>;
  try {
    unpacked = unpackTask(data, shop.vocabulary);
  } catch (error) {
    return { cause: "error", message: (error as Error).message, machine, machineFault: true };
  }
  const { task } = unpacked;
  try {
    const paths = await cache.pathsFor(task).catch((error) => Promise.reject(error.syscall ? diskFault(error) : error));
    if (!paths) return undefined;
    const checkpoint = (await connection.client.get(connection.key("checkpoint", task.id))) ?? undefined;
    connection.onNotice(`Task ${task.id}: ${describeTask(task)}`);
    return await shop.runners.run({ ...unpacked, paths, checkpoint }, AbortSignal.any([shop.signal, lease.lost]));
  } finally {
    cache.release(task);
  }
}

async function reportFailure(id: string, failure: Failure, lease: Lease, shop: Workshop): Promise<void> {
  const { connection } = shop;
  const { client, onNotice, waits } = connection;
  const text = JSON.stringify(failure);
  if (!failure.machineFault) {
    await shop.persistence.insist(() => client.set(connection.key("outcome", id), text, "EX", KEEP_SECONDS, "NX"));
    onNotice(`Task ${id} failed: ${failure.message}`);
    return lease.complete();
  }
  const key = connection.key("declined", id);
  await shop.persistence.insist(() => Promise.all([client.hset(key, shop.id, text), client.expire(key, KEEP_SECONDS)]));
  onNotice(`Handed task ${id} back: ${failure.message}`);
  return lease.handBack(DECLINE_SHARE * waits.patience);
}

async function settle(lease: Lease, shop: Workshop): Promise<void> {
  const { connection, outbox } = shop;
  const { client, onNotice, waits } = connection;
  const id = String(lease.job.data?.id);
  if (!TASK_ID.test(id)) {
    onNotice("Dropped a job that is not a feedarc task.");
    return lease.complete();
  }
  await shop.persistence.insist(() => outbox.deliver(id));
  const [isDone, isWanted, wasDeclined] = await Promise.all([
    client.exists(connection.key("outcome", id)),
    client.exists(connection.key("wanted", id)),
    client.hexists(connection.key("declined", id), shop.id),
  ]);
  if (isDone || (lease.job.data.claimed && !isWanted)) return lease.complete();
  if (wasDeclined) return lease.handBack(DECLINE_SHARE * waits.patience);

  const outcome = await outcomeOf(lease, shop);
  await shop.persistence.insist(() => outbox.deliver(id));
  // A result is good even if the job has meanwhile become another's. A failure is not.
  if (outcome && "result" in outcome) return lease.complete();
  if (!(await shop.persistence.insist(() => lease.renew()))) {
    onNotice(`Left task ${id} to another worker: this one's lock on it has lapsed.`);
    return lease.handBack();
  }
  if (outcome) return reportFailure(id, outcome, lease, shop);
  // A job whose input is missing is dropped, and the batch sends both again.
  return shop.signal.aborted ? lease.handBack() : lease.complete();
}

/** Never rejects. An error that will not pass stops the worker, and the job goes back in either case. */
export async function attempt(lease: Lease, shop: Workshop): Promise<void> {
  try {
    await settle(lease, shop);
  } catch (error) {
    if (isRefusal(error)) shop.connection.heed(error);
    else if (!shop.signal.aborted) shop.connection.fail(error);
    await lease.handBack();
  }
}
