// Which workers serve a queue. Redis's own list of clients spans all databases, and hosted servers withhold it.
import { parseRecord } from "../task.js";
import { sleep, Wait } from "../waiting.js";
import { type Connection, KEEP_SECONDS } from "./connection.js";

export interface Presence {
  id: string;
  machine: string;
  /** Why it cannot hand in its work. */
  trouble?: string;
  /** It has been stopped, and is saving its tasks' best answers. */
  isLeaving?: boolean;
}

/** A worker that has been silent for this many times the patience is gone. */
const LIFETIME = 2;

/** Workers that got the same signal as a batch have said so within this time. */
const LEAVING_SECONDS = 0.3;

const listKey = (connection: Connection): string => connection.key("worker", "all");

export async function announce(connection: Connection, presence: Presence): Promise<void> {
  const { client, waits } = connection;
  const milliseconds = Math.ceil(1000 * LIFETIME * waits.patience);
  await Promise.all([
    client.set(connection.key("worker", presence.id), JSON.stringify(presence), "PX", milliseconds),
    client.sadd(listKey(connection), presence.id),
    client.expire(listKey(connection), KEEP_SECONDS),
  ]);
}

export async function withdraw(connection: Connection, id: string): Promise<void> {
  const { client } = connection;
  await Promise.all([client.srem(listKey(connection), id), client.del(connection.key("worker", id))]);
}

export async function liveWorkers(connection: Connection): Promise<Presence[]> {
  const { client } = connection;
  const ids = await client.smembers(listKey(connection));
  if (ids.length === 0) return [];
  const records = (await client.mget(ids.map((id) => connection.key("worker", id)))).map(parseRecord);
  const gone = ids.filter((_, index) => !records[index]);
  if (gone.length > 0) await client.srem(listKey(connection), gone);
  return records.flatMap((record, index) => {
    const trouble = typeof record?.trouble === "string" ? record.trouble : undefined;
    return record
      ? [{ id: ids[index], machine: String(record.machine), trouble, isLeaving: record.isLeaving === true }]
      : [];
  });
}

/** Waits for the last checkpoints of the workers that are stopping. One that dies meanwhile drops off the list. */
export async function awaitLeavers(connection: Connection): Promise<void> {
  const wait = new Wait(connection.waits.patience);
  do {
    if (wait.isWordDue()) connection.onNotice("Waiting for the best answers of the workers that are stopping.");
    await sleep(LEAVING_SECONDS);
  } while ((await liveWorkers(connection)).some(({ isLeaving }) => isLeaving));
}

/** Says where the server's other workers are, if it lists its clients. BullMQ names each after its queue. */
export async function describeStrayWorkers({ client, database, queueName }: Connection): Promise<string> {
  const clients = String(await client.client("LIST").catch(() => ""));
  const places = [...clients.matchAll(/ name=feedarc:([\w+/=]+)\S* .*? db=(\d+)/g)]
    .map(([, name, db]) => ({ queue: Buffer.from(name, "base64").toString(), db: Number(db) }))
    .filter(({ queue, db }) => queue !== queueName || db !== database)
    .map(({ queue, db }) => `the queue ${queue} of database ${db}`);
  if (places.length === 0) return "";
  return ` There are workers on ${[...new Set(places)].join(" and ")}, but this is ${queueName} of database ${database}.`;
}
