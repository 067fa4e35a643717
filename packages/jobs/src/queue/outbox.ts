// A worker keeps each result until a batch has it on disk, and stores it again whenever Redis lacks it.
import { randomUUID } from "node:crypto";
import { mkdir, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { writeFileAtomic } from "@feedarc/io-formats/node";
import { TASK_ID } from "../task.js";
import { type Connection, KEEP_SECONDS } from "./connection.js";
import type { WorkerFolder } from "./worker-folder.js";

/** A receipt that has been seen stays this long, for another worker that did the same task. */
const RECEIPT_SECONDS = 600;

/** KEYS: the outcome, its receipt and its claims. With a receipt and no claim, every folder has the result already. */
const STORE = `
if redis.call("EXISTS", KEYS[2]) > redis.call("EXISTS", KEYS[3]) then return 0 end
redis.call("SET", KEYS[1], ARGV[1], "EX", ARGV[2])
redis.call("DEL", KEYS[2])
return 1`;

type Kind = "outcome" | "checkpoint";

interface Kept {
  id: string;
  kind: Kind;
  /** Only where the disk had no room for it. */
  text?: string;
  since: number;
  /** Whether Redis has ever taken it. Until then, a receipt is that of an earlier result. */
  wasStored: boolean;
}

export class Outbox {
  private readonly kept = new Map<string, Kept>();

  constructor(
    private readonly connection: Connection,
    private readonly folder: WorkerFolder,
  ) {
    for (const name of folder.outboxNames()) {
      const [id, kind] = name.split(".");
      if (!TASK_ID.test(id) || (kind !== "outcome" && kind !== "checkpoint")) continue;
      this.kept.set(name, { id, kind, since: Date.now(), wasStored: true });
    }
  }

  /** What would be lost with this worker, and what the next one on this machine would find. */
  get counts(): { inMemory: number; onDisk: number } {
    const inMemory = [...this.kept.values()].filter(({ text }) => text !== undefined).length;
    return { inMemory, onDisk: this.kept.size - inMemory };
  }

  /** Never fails, and does not wait for Redis. `deliver` passes it on. */
  async keep(kind: Kind, id: string, text: string): Promise<void> {
    const name = `${id}.${kind}`;
    const isWritten = await mkdir(this.folder.outbox, { recursive: true })
      .then(() => writeFileAtomic(join(this.folder.outbox, name), text))
      .then(
        () => true,
        () => false,
      );
    this.kept.set(name, { id, kind, text: isWritten ? undefined : text, since: Date.now(), wasStored: false });
  }

  /** Stores what Redis lacks, of one task or of all, and forgets what has arrived. */
  async deliver(id?: string): Promise<void> {
    const chosen = id
      ? [`${id}.checkpoint`, `${id}.outcome`].flatMap((name) => this.kept.get(name) ?? [])
      : this.kept.values();
    const attempts = [...chosen].map((each) =>
      each.kind === "outcome" ? this.sendOutcome(each) : this.sendCheckpoint(each),
    );
    for (const attempt of await Promise.allSettled(attempts)) if (attempt.status === "rejected") throw attempt.reason;
  }

  private async sendOutcome(kept: Kept): Promise<void> {
    const { connection } = this;
    const { client } = connection;
    const [outcome, receipt] = [connection.key("outcome", kept.id), connection.key("receipt", kept.id)];
    if (kept.wasStored) {
      // In this order, because the receipt takes the outcome's place.
      const [isThere, hasArrived] = await Promise.all([
        client.exists(outcome),
        client.expire(receipt, RECEIPT_SECONDS),
      ]);
      if (hasArrived || Date.now() - kept.since > 1000 * KEEP_SECONDS) return this.forget(kept);
      if (isThere) return;
    }
    const text = await this.read(kept);
    if (text === undefined) return;
    const keys = [outcome, receipt, connection.key("wanted", kept.id)];
    if (await client.eval(STORE, keys.length, ...keys, text, KEEP_SECONDS)) kept.wasStored = true;
    else await this.forget(kept);
  }

  private async sendCheckpoint(kept: Kept): Promise<void> {
    const { connection } = this;
    const { client } = connection;
    const key = connection.key("checkpoint", kept.id);
    const text = await this.read(kept);
    if (text === undefined) return;
    // One that a dead worker left may be older than the one in Redis.
    if (!kept.wasStored || !(await client.exists(key))) {
      await client.set(key, text, "EX", KEEP_SECONDS);
      await client.set(connection.key("stamp", kept.id), randomUUID(), "EX", KEEP_SECONDS);
    }
    await this.forget(kept);
  }

  private async read(kept: Kept): Promise<string | undefined> {
    const path = join(this.folder.outbox, `${kept.id}.${kept.kind}`);
    return kept.text ?? (await readFile(path, "utf8").catch(() => this.forget(kept).then(() => undefined)));
  }

  private async forget(kept: Kept): Promise<void> {
    const name = `${kept.id}.${kept.kind}`;
    if (this.kept.get(name) !== kept) return;
    this.kept.delete(name);
    await rm(join(this.folder.outbox, name), { force: true }).catch(() => {});
  }
}
