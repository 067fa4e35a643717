// Says what a queued batch is waiting for, and ends a wait that Redis keeps from ending.
import { counted } from "@feedarc/commands";
import { InputError } from "@feedarc/graph-core";
import type { Failure } from "../task.js";
import { Wait } from "../waiting.js";
import type { Connection } from "./connection.js";
import { explainError } from "./errors.js";
import { describeStrayWorkers, type Presence } from "./roster.js";

/** The share of the patience after which the lack of any worker is pointed out. */
const NO_WORKER_SHARE = 0.25;

export interface Situation {
  left: number;
  running: number;
  workers: readonly Presence[];
  /** Why every worker has handed a task back. */
  handedBack?: Failure;
}

export class Lookout {
  private readonly sinceProgress: Wait;
  private obstacle: Wait | undefined;
  private toldOf: "no worker" | "handed back" | undefined;

  constructor(private readonly connection: Connection) {
    this.sinceProgress = new Wait(connection.waits.patience);
  }

  noteProgress(): void {
    this.sinceProgress.restart();
    this.obstacle?.restart();
  }

  reportRefusal(error: Error): void {
    this.reportObstacle(explainError(error));
  }

  /** Throws the server's refusal if it takes no writes, since the workers cannot even say so then. */
  async report({ left, running, workers, handedBack }: Situation): Promise<void> {
    const { connection, sinceProgress } = this;
    const { client, shown, queueName, waits, onNotice } = connection;
    await client.set(connection.key("worker", "probe"), "", "PX", 1);
    const troubled = workers.find(({ trouble }) => trouble);
    if (troubled)
      return this.reportObstacle(`${troubled.trouble} The worker on ${troubled.machine} keeps its results.`);
    this.obstacle = undefined;

    const lacksWorkers = workers.length === 0 && sinceProgress.seconds >= NO_WORKER_SHARE * waits.patience;
    const matter = lacksWorkers ? "no worker" : handedBack && "handed back";
    const isNews = matter !== undefined && matter !== this.toldOf;
    this.toldOf = matter;
    if (!sinceProgress.isWordDue() && !isNews) return;
    if (lacksWorkers) {
      const queue = queueName === "tasks" ? "" : ` --queue ${queueName}`;
      onNotice(`Waiting for \`feedarc worker --redis ${shown}${queue}\`.${await describeStrayWorkers(connection)}`);
    } else if (handedBack) {
      onNotice(`Waiting for a worker that can do a task that ${handedBack.machine} handed back: ${handedBack.message}`);
    } else {
      onNotice(
        `Waiting for ${counted(left, "task")}, with ${running} running on ${counted(workers.length, "worker")}.`,
      );
    }
  }

  private reportObstacle(reason: string): void {
    const { shown, waits, onNotice } = this.connection;
    const isNews = !this.obstacle;
    this.obstacle ??= new Wait(waits.patience);
    if (this.obstacle.seconds > waits.giveUp) {
      throw new InputError(
        `Redis at ${shown} has taken nothing for ${waits.giveUp} s: ${reason} Then run the batch again.`,
      );
    }
    if (isNews || this.obstacle.isWordDue()) onNotice(`Waiting for Redis at ${shown}: ${reason}`);
  }
}
