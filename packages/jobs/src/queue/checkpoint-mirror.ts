import type { TaskStore } from "../run/agenda.js";
import type { Task } from "../task.js";
import type { Connection } from "./connection.js";

/** Copies the workers' checkpoints to the folder. A stamp beside each saves fetching one that has not changed. */
export class CheckpointMirror {
  private readonly stamps = new Map<string, string | null>();

  constructor(
    private readonly connection: Connection,
    private readonly store: TaskStore,
  ) {}

  async update(tasks: readonly Task[]): Promise<void> {
    const { connection } = this;
    if (tasks.length === 0) return;
    const stamps = await connection.client.mget(tasks.map(({ id }) => connection.key("stamp", id)));
    const copy = async (task: Task, stamp: string | null) => {
      const { id } = task;
      if (this.stamps.get(id) === stamp) return;
      const text = await connection.client.get(connection.key("checkpoint", id));
      if (text !== null) await this.store.saveCheckpoint(task, text);
      this.stamps.set(id, stamp);
    };
    await Promise.all(tasks.map((task, index) => copy(task, stamps[index])));
  }

  forget({ id }: Task): void {
    this.stamps.delete(id);
  }
}
