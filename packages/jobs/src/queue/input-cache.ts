import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeFileAtomic } from "@feedarc/io-formats/node";
import type { Assignment } from "../run/messages.js";
import type { FileRole, Task } from "../task.js";
import type { Connection } from "./connection.js";

const MAX_BYTES = 2e9;

/** A worker's own copies of the inputs, so that it fetches each once. */
export class InputCache {
  private readonly folder = mkdtempSync(join(tmpdir(), "feedarc-worker-"));
  private readonly users = new Set<Task>();
  private bytes = 0;

  constructor(private readonly connection: Connection) {}

  /** The task's files, which stay until `release`. Nothing, if Redis has lost one. */
  async pathsFor(task: Task): Promise<Assignment["paths"] | undefined> {
    this.users.add(task);
    const paths: Assignment["paths"] = {};
    for (const [role, { sha256, extension }] of Object.entries(task.files)) {
      const path = join(this.folder, sha256 + extension);
      paths[role as FileRole] = path;
      if (existsSync(path)) continue;
      const bytes = await this.connection.client.getBuffer(this.connection.key("input", sha256));
      if (!bytes) return undefined;
      await writeFileAtomic(path, bytes);
      this.bytes += bytes.length;
    }
    return paths;
  }

  release(task: Task): void {
    this.users.delete(task);
    if (this.bytes <= MAX_BYTES) return;
    const needed = [...this.users].flatMap(({ files }) => Object.values(files).map((file) => file.sha256));
    for (const name of readdirSync(this.folder)) {
      if (name.startsWith(".") || needed.some((hash) => name.startsWith(hash))) continue;
      this.bytes -= statSync(join(this.folder, name)).size;
      rmSync(join(this.folder, name));
    }
  }

  close(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
