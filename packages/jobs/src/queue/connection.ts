import { setMaxListeners } from "node:events";
import { formatNumber } from "@feedarc/commands";
import { InputError } from "@feedarc/graph-core";
import { Redis, type RedisOptions } from "ioredis";
import { sleep, Wait, type Waits, waitsOf } from "../waiting.js";
import { parseAddress, type QueueAddress } from "./address.js";
import { explainError, isPassing, isRefusal } from "./errors.js";
import { greet } from "./server-check.js";

const KEY_PREFIX = "feedarc";
/** Inputs, checkpoints and uncollected outcomes leave Redis after this long. */
export const KEEP_SECONDS = 7 * 86_400;
const KEEP_ALIVE_MILLISECONDS = 30_000;
/** A process that is stopping gives a silent server this long, so that Ctrl-C stays prompt. */
const FAREWELL_SECONDS = 3;

/** `stamp` changes with a checkpoint. `wanted` lists the folders that need an outcome or an input. */
type KeyKind = "input" | "outcome" | "receipt" | "checkpoint" | "stamp" | "wanted" | "declined" | "worker";

export interface ConnectionOptions extends QueueAddress {
  waits: Waits;
  /** Whether a long silence of the server is fatal. */
  givesUp?: boolean;
  onNotice(message: string): void;
}

/** One queue on one server. It reconnects by itself, and says when the server is away or does not answer. */
export class Connection {
  readonly client: Redis;
  /** The server, without user or password. */
  readonly shown: string;
  readonly queueName: string;
  readonly waits: Waits;
  readonly onNotice: (message: string) => void;
  /** The time since the server last answered. */
  readonly silence: Wait;
  private readonly address: RedisOptions;
  private readonly failure = new AbortController();
  private state: "new" | "up" | "down" = "new";
  private watch: NodeJS.Timeout | undefined;

  private constructor({ redis, queue = "tasks", waits, onNotice }: ConnectionOptions) {
    if (!/^[\w.-]+$/.test(queue)) throw new InputError("Name the queue with letters, digits, dots and hyphens.");
    ({ options: this.address, shown: this.shown } = parseAddress(redis));
    this.queueName = queue;
    this.waits = waits;
    this.onNotice = onNotice;
    this.silence = new Wait(waits.patience);
    setMaxListeners(0, this.failure.signal);
    this.client = new Redis({
      ...this.address,
      lazyConnect: true,
      keepAlive: KEEP_ALIVE_MILLISECONDS,
      // Commands wait for a lost server, as BullMQ requires. `silence` keeps that wait from going unnoticed.
      maxRetriesPerRequest: null,
      retryStrategy: () => (this.state === "new" ? null : 50 * waits.patience),
      // After a failover, the server's name leads to the new primary.
      reconnectOnError: ({ message }) => this.state !== "new" && message.includes("READONLY"),
    });
  }

  /** Fails at once if the server cannot be used. */
  static async open(options: ConnectionOptions): Promise<Connection> {
    const connection = new Connection(options);
    await connection.start();
    connection.keepWatch(options.givesUp);
    return connection;
  }

  /** Aborts, with the error as its reason, when going on is of no use. */
  get failed(): AbortSignal {
    return this.failure.signal;
  }

  get database(): number {
    return this.address.db ?? 0;
  }

  /** For BullMQ's `Queue` and `Worker`. The server has been checked already. */
  get bullOptions() {
    return { connection: this.client, prefix: KEY_PREFIX, skipVersionCheck: true };
  }

  key(kind: KeyKind, id: string): string {
    return `${KEY_PREFIX}:${this.queueName}:${kind}:${id}`;
  }

  fail(error: unknown): void {
    this.failure.abort(isRefusal(error) ? this.refusal(explainError(error)) : error);
  }

  /** For errors that arise in the background: a refusal that will not pass is fatal. */
  readonly heed = (error: unknown): void => {
    if (isRefusal(error) && !isPassing(error)) this.fail(error);
  };

  /** Waits for the work, but not for a server that has stopped answering. */
  async unlessSilent(work: Promise<unknown>): Promise<void> {
    const done = new AbortController();
    work.catch(() => {}).then(() => done.abort());
    const limit = FAREWELL_SECONDS + this.waits.patience / 10;
    while (!done.signal.aborted && this.silence.seconds < limit) await sleep(0.1, done.signal);
  }

  close(): void {
    clearInterval(this.watch);
    this.client.disconnect();
  }

  private refusal(reason: string): InputError {
    const { password } = this.address;
    return new InputError(
      `Cannot use Redis at ${this.shown}: ${password ? reason.replaceAll(password, "***") : reason}`,
    );
  }

  private async start(): Promise<void> {
    try {
      const warning = await greet(this.client, this.key("worker", "probe"));
      if (warning) this.onNotice(`Redis at ${this.shown}: ${warning}`);
    } catch (error) {
      this.close();
      throw this.refusal((error as Error).message);
    }
    this.state = "up";
    this.client.on("error", this.heed);
  }

  private keepWatch(givesUp = false): void {
    const { client, shown, silence, waits, onNotice } = this;
    let isAsking = false;
    silence.restart();
    client.on("reconnecting", () => {
      if (this.state === "up") onNotice(`Lost Redis at ${shown}. Trying again.`);
      this.state = "down";
    });
    client.on("ready", () => {
      if (this.state === "down") onNotice(`Redis at ${shown} is back.`);
      this.state = "up";
      silence.restart();
    });
    this.watch = setInterval(async () => {
      if (silence.isWordDue()) {
        onNotice(`Waiting for Redis at ${shown}, which has not answered for ${formatNumber(silence.seconds, 2)} s.`);
      }
      if (givesUp && silence.seconds > waits.giveUp) {
        const cause = `Redis at ${shown} has not answered for ${waits.giveUp} s.`;
        this.fail(new InputError(`${cause} Run the batch again when it is back.`));
      }
      if (isAsking) return;
      isAsking = true;
      await client.ping().catch(this.heed);
      if (silence.wasLong) onNotice(`Redis at ${shown} is back.`);
      silence.restart();
      isAsking = false;
    }, 100 * waits.patience);
  }
}

/** Throws unless a batch could use the server. */
export async function checkServer(address: QueueAddress, onNotice: (message: string) => void): Promise<void> {
  (await Connection.open({ ...address, waits: waitsOf(), onNotice })).close();
}
