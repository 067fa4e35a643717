// Whether a server can hold a queue. BullMQ only warns of some of this, or finds it out in the middle of a batch.
import type { Redis } from "ioredis";
import { Wait } from "../waiting.js";
import { explainError, isPassing } from "./errors.js";

const LEAST_VERSION = 5;
const GREETING_SECONDS = 10;

/** What we and BullMQ's scripts send, each with the fewest arguments that it takes. K stands for a key of the queue. */
const COMMANDS = `GET K; MGET K; SET K 0; DEL K; EXISTS K; EXPIRE K 0; PEXPIRE K 0; PTTL K; INCR K; TYPE K; EVAL 0 1 K;
  EVALSHA 0 1 K; HGET K 0; HMGET K 0; HGETALL K; HSET K 0 0; HMSET K 0 0; HDEL K 0; HEXISTS K 0; HINCRBY K 0 0;
  LPUSH K 0; RPUSH K 0; RPOPLPUSH K K; LREM K 0 0; LRANGE K 0 0; LINDEX K 0; LLEN K; SADD K 0; SREM K 0; SCARD K;
  SMEMBERS K; ZADD K 0 0; ZREM K 0; ZCARD K; ZSCORE K 0; ZRANGE K 0 0; ZREVRANGE K 0 0; ZRANGEBYSCORE K 0 0;
  ZPOPMIN K; BZPOPMIN K 0; XADD K * 0 0; XTRIM K MAXLEN 0`;

export type ServerInfo = Partial<Record<string, string>>;

export const parseInfo = (text: string): ServerInfo =>
  Object.fromEntries([...text.matchAll(/^(\w+):(.*?)\r?$/gm)].map(([, name, value]) => [name, value]));

/** Throws the reason why the server will not do. Returns a warning, if there is one. */
export function judgeServer(info: ServerInfo): string | undefined {
  const { redis_version: version = "", maxmemory_policy: policy = "noeviction" } = info;
  if (Number.parseInt(version, 10) < LEAST_VERSION) {
    throw new Error(`it has version ${version}. Use Redis ${LEAST_VERSION} or later.`);
  }
  if (info.cluster_enabled === "1" || info.redis_mode === "sentinel") {
    throw new Error(
      `it is ${info.redis_mode === "sentinel" ? "a Sentinel" : "a Redis Cluster"}. Name a single server.`,
    );
  }
  if (info.role === "slave") throw new Error("it is a replica. Name the primary server.");
  if (policy === "noeviction") return undefined;
  const advice = `its maxmemory-policy is ${policy}, which drops tasks when memory is short. Set it to noeviction.`;
  if (info.maxmemory === "0") return advice;
  throw new Error(advice);
}

/** Redis checks each command of a transaction as it is queued, so discarding one tries them all and runs none. */
async function checkPermissions(client: Redis, key: string): Promise<void> {
  await client.multi({ pipeline: false });
  const commands = COMMANDS.split(/;\s+/).map((line) => line.split(" ").map((word) => (word === "K" ? key : word)));
  const replies = await Promise.allSettled(commands.map(([name, ...words]) => client.call(name, ...words)));
  await client.discard();
  for (const reply of replies) if (reply.status === "rejected" && !isPassing(reply.reason)) throw reply.reason;
}

/** Connects and checks. Throws the cause and the remedy, or returns a warning if there is one. */
export async function greet(client: Redis, probeKey: string): Promise<string | undefined> {
  // The reason for a failed start comes as an event. The promise only says that the connection is closed.
  const faults: Error[] = [];
  const onError = (error: Error) => faults.push(error);
  client.on("error", onError);
  const wait = new Wait(GREETING_SECONDS);
  let timer: NodeJS.Timeout | undefined;
  const noAnswer = new Promise<never>((_, reject) => {
    timer = setInterval(() => wait.isWordDue() && reject(new Error(`no answer in ${GREETING_SECONDS} s`)), 100);
  });
  const answerOf = <T>(asking: Promise<T>): Promise<T> =>
    Promise.race([asking, noAnswer])
      .then((answer) => (faults.length > 0 ? Promise.reject(faults[0]) : answer))
      .catch((error) => Promise.reject(new Error(explainError(faults[0] ?? error))));
  try {
    await answerOf(client.connect());
    const warning = judgeServer(parseInfo(await answerOf(client.info())));
    await answerOf(checkPermissions(client, probeKey));
    client.off("error", onError);
    return warning;
  } finally {
    clearInterval(timer);
  }
}
