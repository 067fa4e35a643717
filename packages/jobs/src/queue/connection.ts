import { InputError } from "@feedarc/graph-core";
import { Redis } from "ioredis";

export interface QueueAddress {
  /** A redis:// or rediss:// URL. */
  redis: string;
  queue?: string;
}

export const KEY_PREFIX = "feedarc";
/** Inputs, checkpoints and uncollected outcomes leave Redis after this long. */
export const KEEP_SECONDS = 7 * 86_400;
const CONNECT_MILLISECONDS = 10_000;
const RETRY_MILLISECONDS = 500;

export interface Connection {
  client: Redis;
  /** The server, without user or password. */
  shown: string;
  queueName: string;
  key(kind: "input" | "outcome" | "checkpoint", id: string): string;
}

function parseAddress(text: string) {
  try {
    const url = new URL(text);
    if (/^rediss?:$/.test(url.protocol) && url.hostname && /^\/?\d*$/.test(url.pathname) && !url.search && !url.hash) {
      const options = {
        host: url.hostname.replace(/^\[|\]$/g, ""),
        port: Number(url.port || 6379),
        db: Number(url.pathname.slice(1)),
        username: decodeURIComponent(url.username) || undefined,
        password: decodeURIComponent(url.password) || process.env.FEEDARC_REDIS_PASSWORD,
        tls: url.protocol === "rediss:" ? {} : undefined,
      };
      return { options, shown: `${url.protocol}//${url.host}${url.pathname}` };
    }
  } catch {
    // The parser's own message would repeat the password.
  }
  throw new InputError(
    "--redis needs a URL such as redis://:password@host:6379/0. Percent-encode symbols in a password.",
  );
}

/** Fails at once if the server cannot be used. Once connected, it reconnects by itself. */
export async function connect(
  { redis, queue = "tasks" }: QueueAddress,
  onNotice: (message: string) => void,
): Promise<Connection> {
  if (!/^[\w.-]+$/.test(queue)) throw new InputError("Name the queue with letters, digits, dots and hyphens.");
  const { options, shown } = parseAddress(redis);
  let state: "new" | "up" | "down" = "new";
  let fault: Error | undefined;
  const retryStrategy = () => (state === "new" ? null : RETRY_MILLISECONDS);
  const client = new Redis({ ...options, lazyConnect: true, maxRetriesPerRequest: null, retryStrategy });
  client.on("error", (error) => (fault ??= error));
  const timer = setTimeout(() => {
    fault ??= new Error("no answer");
    client.disconnect();
  }, CONNECT_MILLISECONDS);
  try {
    await client.connect();
    await client.ping();
    if (fault) throw fault;
  } catch (error) {
    client.disconnect();
    const { message, code } = (fault ?? error) as NodeJS.ErrnoException;
    const cause = options.password ? message.replaceAll(options.password, "***") : message;
    throw new InputError(
      `Cannot use Redis at ${shown}: ${cause || code}. Check the address, the password, and that the server runs.`,
    );
  } finally {
    clearTimeout(timer);
  }
  state = "up";
  client.on("reconnecting", () => {
    if (state === "up") onNotice(`Lost Redis at ${shown}. Trying again.`);
    state = "down";
  });
  client.on("ready", () => {
    if (state === "down") onNotice(`Redis at ${shown} is back.`);
    state = "up";
  });
  return { client, shown, queueName: queue, key: (kind, id) => `${KEY_PREFIX}:${queue}:${kind}:${id}` };
}

export const whenAborted = (signal: AbortSignal): Promise<void> =>
  new Promise((resolve) => (signal.aborted ? resolve() : signal.addEventListener("abort", () => resolve())));
