import { sleep, Wait } from "../waiting.js";
import type { Connection } from "./connection.js";
import { explainError, isPassing } from "./errors.js";

/** In units of the patience. The pause grows from the one to the other, since each try may send a whole result. */
const FIRST_PAUSE = 0.1;
const LONGEST_PAUSE = 6;

/** Repeats a worker's commands for as long as Redis refuses them for a reason that can pass. */
export class Persistence {
  private readonly troubles = new Map<Wait, string>();

  constructor(
    private readonly connection: Connection,
    private readonly signal: AbortSignal,
  ) {}

  /** Why something is being repeated, if anything is. */
  get trouble(): string | undefined {
    return this.troubles.values().next().value;
  }

  /** After the signal, a refusal is thrown. */
  async insist<T>(work: () => Promise<T>): Promise<T> {
    const { shown, waits, onNotice } = this.connection;
    const wait = new Wait(waits.patience);
    for (;;) {
      try {
        const value = await work();
        this.troubles.delete(wait);
        return value;
      } catch (error) {
        if (!isPassing(error) || this.signal.aborted) throw error;
        if (!this.trouble || wait.isWordDue()) onNotice(`Waiting for Redis at ${shown}: ${explainError(error)}`);
        this.troubles.set(wait, explainError(error));
        const pause = FIRST_PAUSE * waits.patience + wait.seconds / 2;
        await sleep(Math.min(pause, LONGEST_PAUSE * waits.patience), this.signal);
      }
    }
  }
}
