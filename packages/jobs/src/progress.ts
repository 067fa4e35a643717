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
    this.onProgress({ type: "step", unit: "tasks", total, done: 0, seconds: 0 });
  }

  count(task: Task, outcome?: Outcome, turn?: Turn): void {
    if (outcome && "result" in outcome) this.tellNotices(outcome.result);
    const failure = outcome && "cause" in outcome ? outcome : undefined;
    if (failure) {
      const what = turn ? `lost round ${turn.round} of worker ${turn.worker}` : "failed";
      const where = failure.machine ? ` on ${failure.machine}` : "";
      this.onNotice(`Task ${task.id} (${describeTask(task)}) ${what}${where}: ${failure.message}`);
    }
    const [total, done] = [this.total, ++this.done];
    const seconds = Math.round(performance.now() - this.started) / 1000;
    const remainingSeconds = Math.round((seconds * (total - done)) / done);
    const status = failure ? "failed" : "done";
    this.onProgress({
      type: "step",
      unit: "tasks",
      total,
      done,
      seconds,
      remainingSeconds,
      task: task.id,
      ...turn,
      status,
    });
  }
}
