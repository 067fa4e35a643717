// A worker hands back a task that its machine cannot do, and notes why. A batch fails it once no worker is left to try.
import type { Failure, Task } from "../task.js";
import { Wait } from "../waiting.js";
import type { Connection } from "./connection.js";
import type { Presence } from "./roster.js";
import { unpackFailure } from "./wire.js";

/** In units of the patience. Longer gives a larger machine more time to join, and delays the end of the batch. */
const WAIT_FOR_ANOTHER = 6;

export interface Declined {
  task: Task;
  failure: Failure;
  /** No other worker has come for a while. */
  isFinal: boolean;
}

export class Declines {
  private waits = new Map<string, Wait>();

  constructor(private readonly connection: Connection) {}

  /** The tasks that every one of the workers has handed back. */
  async among(tasks: readonly Task[], workers: readonly Presence[]): Promise<Declined[]> {
    const { connection } = this;
    const { patience } = connection.waits;
    const asked = workers.length > 0 ? tasks : [];
    const records = await Promise.all(asked.map(({ id }) => connection.client.hgetall(connection.key("declined", id))));
    const earlier = this.waits;
    this.waits = new Map();
    return asked.flatMap((task, index) => {
      if (!workers.every(({ id }) => Object.hasOwn(records[index], id))) return [];
      const wait = earlier.get(task.id) ?? new Wait(patience);
      this.waits.set(task.id, wait);
      const failure = unpackFailure(records[index][workers[0].id]);
      return [{ task, failure, isFinal: wait.seconds >= WAIT_FOR_ANOTHER * patience }];
    });
  }
}
