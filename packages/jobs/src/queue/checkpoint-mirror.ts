import type { BatchFolder } from "../folder/folder.js";
import type { Task } from "../task.js";
import type { Connection } from "./connection.js";

/** Copies the workers' checkpoints to the folder. A stamp beside each saves fetching one that has not changed. */
export class CheckpointMirror {
  private readonly stamps = new Map<string, string | null>();

  constructor(
    private readonly connection: Connection,
    private readonly folder: BatchFolder,
  ) {}

  async update(tasks: readonly Task[]): Promise<void> {
    const { connection } = this;
    if (tasks.length === 0) return;
    const stamps = await connection.client.mget(tasks.map(({ id }) => connection.key("stamp", id)));
    const copy = async (id: string, stamp: string | null) => {
      if (this.stamps.get(id) === stamp) return;
      const text = await connection.client.get(connection.key("checkpoint", id));
      if (text !== null) await this.folder.saveCheckpoint(id, text);
      this.stamps.set(id, stamp);
    };
    await Promise.all(tasks.map(({ id }, index) => copy(id, stamps[index])));
  }

  forget({ id }: Task): void {
    this.stamps.delete(id);
  }
}
