// Several folders may share a queue. An outcome or an input leaves Redis when the last one that wants it lets go.
import { type Connection, KEEP_SECONDS } from "./connection.js";

/** KEYS: the claims, the receipt, and what to delete. It frees memory first, so a full server runs it too. */
const RELEASE = `
redis.call("SREM", KEYS[1], ARGV[1])
if redis.call("SCARD", KEYS[1]) > 0 then return end
redis.call("DEL", unpack(KEYS, 3))
if ARGV[2] ~= "0" then redis.call("SET", KEYS[2], "1", "EX", ARGV[2]) end`;

export class Claims {
  constructor(
    private readonly connection: Connection,
    /** The same in every run on one folder, so that a restarted batch takes over its own claims. */
    private readonly folderId: string,
  ) {}

  /** `id` is a task's id or an input's hash. */
  async claim(id: string): Promise<void> {
    const { client } = this.connection;
    const key = this.connection.key("wanted", id);
    await Promise.all([client.sadd(key, this.folderId), client.expire(key, KEEP_SECONDS)]);
  }

  /** Deletes the keys if that was the last claim. A receipt lets the worker drop its copy. */
  async release(id: string, keys: readonly string[], { receipt = false } = {}): Promise<void> {
    const { connection } = this;
    const all = [connection.key("wanted", id), connection.key("receipt", id), ...keys];
    await connection.client.eval(RELEASE, all.length, ...all, this.folderId, receipt ? KEEP_SECONDS : 0);
  }
}
