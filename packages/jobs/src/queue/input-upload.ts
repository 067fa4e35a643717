// Inputs travel in parts, because one value in Redis holds at most 512 MB and blocks the server while it is sent.
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { InputError } from "@feedarc/graph-core";
import { inputKey, sha256OfFile, type Task, type TaskFile } from "../task.js";
import { Wait } from "../waiting.js";
import type { Claims } from "./claims.js";
import { type Connection, KEEP_SECONDS } from "./connection.js";
import { parseInfo } from "./server-check.js";

/** Larger parts save round trips, and hold up the other commands for longer. */
const PART_BYTES = 2 ** 20;
/** While tasks are under way, inputs fill at most this share of `maxmemory`. The rest is for results. */
const INPUT_SHARE = 0.6;

export const partKey = (connection: Connection, hash: string, part: number): string =>
  connection.key("input", part === 0 ? hash : `${hash}:${part}`);

/** Keeps in Redis the inputs of a batch's unfinished tasks. */
export class InputUpload {
  private readonly usersLeft = new Map<string, number>();
  private readonly keysOf = new Map<string, string[]>();
  private countedTasks = 0;

  constructor(
    private readonly connection: Connection,
    private readonly claims: Claims,
    private readonly paths: ReadonlyMap<string, string>,
    /** The list may grow. */
    private readonly tasks: readonly Task[],
  ) {}

  /**
   * Sends the file unless Redis has it. Returns false if it `canWait` and there is little room.
   * Throws an `InputError` if this file can never be sent.
   */
  async ensure(file: TaskFile, canWait: boolean): Promise<boolean> {
    const { client, shown, waits, onNotice } = this.connection;
    const wait = new Wait(waits.patience);
    const path = this.paths.get(inputKey(file)) ?? "";
    const changed = new InputError(`${file.name} has changed since the batch began. Run the batch again.`);
    const { size } = await stat(path).catch(() => Promise.reject(changed));
    const length = Math.max(1, Math.ceil(size / PART_BYTES));
    const keys = Array.from({ length }, (_, part) => partKey(this.connection, file.sha256, part));
    this.keysOf.set(file.sha256, keys);
    await this.claims.claim(file.sha256);
    const present = await Promise.all(keys.map((key) => client.expire(key, KEEP_SECONDS)));
    if (present.every(Boolean)) return true;

    const info = parseInfo(await client.info("memory"));
    const most = Number(info.maxmemory) || Infinity;
    if (size > most) {
      throw new InputError(`${file.name} is larger than the maxmemory of Redis at ${shown}. Gzip it, or use --shard.`);
    }
    if (canWait && Number(info.used_memory) + size > INPUT_SHARE * most) return false;
    if ((await sha256OfFile(path).catch(() => "")) !== file.sha256) throw changed;
    try {
      for (const [part, key] of keys.entries()) {
        if (present[part]) continue;
        if (wait.isWordDue()) onNotice(`Still sending ${file.name} to Redis: ${part} of ${length} MB.`);
        const blocks = createReadStream(path, { start: part * PART_BYTES, end: (part + 1) * PART_BYTES - 1 });
        await client.set(key, Buffer.concat(await blocks.toArray()), "EX", KEEP_SECONDS);
      }
    } catch (error) {
      // Half an input is of no use, and would keep the server full.
      await client.del(keys);
      throw error;
    }
    return true;
  }

  /** Frees the inputs that only this finished task still needed. */
  async release({ files }: Task): Promise<void> {
    while (this.countedTasks < this.tasks.length) {
      for (const { sha256 } of Object.values(this.tasks[this.countedTasks++].files)) this.count(sha256, 1);
    }
    for (const { sha256 } of Object.values(files)) {
      const keys = this.keysOf.get(sha256);
      if (this.count(sha256, -1) === 0 && keys) await this.claims.release(sha256, keys);
    }
  }

  private count(hash: string, change: number): number {
    const left = (this.usersLeft.get(hash) ?? 0) + change;
    this.usersLeft.set(hash, left);
    return left;
  }
}
