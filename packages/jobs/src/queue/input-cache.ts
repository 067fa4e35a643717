import { createHash } from "node:crypto";
import { existsSync, promises as fs, readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Assignment } from "../run/messages.js";
import { safeName, type Task } from "../task.js";
import type { Connection } from "./connection.js";
import { partKey } from "./input-upload.js";

/** More saves fetching an input again, and takes more of the temporary disk. */
const MAX_BYTES = 2e9;

/** A worker's own copies of the inputs, so that it fetches each once. */
export class InputCache {
  private readonly users = new Set<Task>();
  private readonly fetching = new Map<string, Promise<boolean>>();
  private readonly bytesOf = new Map<string, number>();

  constructor(
    private readonly connection: Connection,
    private readonly folder: string,
  ) {}

  /** The task's files, which stay until `release`. Nothing, if Redis has lost one. */
  async pathsFor(task: Task): Promise<Assignment["paths"] | undefined> {
    this.users.add(task);
    const paths: Assignment["paths"] = {};
    for (const [role, file] of Object.entries(task.files)) {
      const path = join(this.folder, file.sha256, safeName(file));
      paths[role] = path;
      if (existsSync(path)) continue;
      const fetched =
        this.fetching.get(path) ?? this.fetch(file.sha256, path).finally(() => this.fetching.delete(path));
      this.fetching.set(path, fetched);
      if (!(await fetched)) return undefined;
    }
    return paths;
  }

  release(task: Task): void {
    this.users.delete(task);
    if ([...this.bytesOf.values()].reduce((sum, bytes) => sum + bytes, 0) <= MAX_BYTES) return;
    const needed = [...this.users].flatMap(({ files }) => Object.values(files).map((file) => file.sha256));
    for (const hash of readdirSync(this.folder).filter((name) => !needed.includes(name))) {
      this.bytesOf.delete(hash);
      rmSync(join(this.folder, hash), { recursive: true, force: true });
    }
  }

  /** Joins parts until they have the hash. Parts that never do are damaged, and are removed to be sent again. */
  private async fetch(sha256: string, path: string): Promise<boolean> {
    const { client } = this.connection;
    const temporary = `${path}~`;
    await fs.mkdir(dirname(path), { recursive: true });
    await fs.writeFile(temporary, "");
    const hash = createHash("sha256");
    const keys: string[] = [];
    do {
      keys.push(partKey(this.connection, sha256, keys.length));
      const bytes = await client.getBuffer(keys[keys.length - 1]);
      if (!bytes) return client.del(keys).then(() => false);
      await fs.appendFile(temporary, bytes);
      hash.update(bytes);
    } while (hash.copy().digest("hex") !== sha256);
    await fs.rename(temporary, path);
    this.bytesOf.set(sha256, (this.bytesOf.get(sha256) ?? 0) + (await fs.stat(path)).size);
    return true;
  }
}
