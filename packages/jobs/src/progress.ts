// What a batch says while it runs.
import type { StepEvent } from "@feedarc/graph-core";
import type { Turn } from "./rounds/files.js";
import { describeTask, type Outcome, type Task } from "./task.js";
import { noticeTeller } from "./task-notices.js";

export type BatchEvent = StepEvent &
  Partial<Turn> & { task?: string; status?: "done" | "failed"; remainingSeconds?: number };

/** Counts tasks. In a search in rounds, each worker's turn counts as one. */
export class Progress {
  private readonly started = performance.now();
  private readonly tellNotices: (result: string) => void;
  private total = 0;
  private done = 0;

  constructor(
    private readonly onProgress: (event: BatchEvent) => void,
    private readonly onNotice: (message: string) => void,
  ) {
    this.tellNotices = noticeTeller(onNotice);
  }

  begin(total: number): void {
    this.total = total;
    this.tell({ seconds: 0 });
  }

  /** These tasks have become needless. */
  drop(count: number): void {
    this.total -= count;
    if (count > 0) this.tell();
  }

  count(task: Task, outcome?: Outcome, turn?: Turn): void {
    if (outcome && "result" in outcome) this.tellNotices(outcome.result);
    const failure = outcome && "cause" in outcome ? outcome : undefined;
    if (failure) {
      const what = turn ? `lost round ${turn.round} of worker ${turn.worker}` : "failed";
      const where = failure.machine ? ` on ${failure.machine}` : "";
      this.onNotice(`Task ${task.id} (${describeTask(task)}) ${what}${where}: ${failure.message}`);
    }
    const remainingSeconds = Math.round((this.seconds * (this.total - ++this.done)) / this.done);
    this.tell({ remainingSeconds, task: task.id, ...turn, status: failure ? "failed" : "done" });
  }

  private get seconds(): number {
    return Math.round(performance.now() - this.started) / 1000;
  }

  private tell(fields: Partial<BatchEvent> = {}): void {
    const { total, done, seconds } = this;
    this.onProgress({ type: "step", unit: "tasks", total, done, seconds, ...fields });
  }
}
