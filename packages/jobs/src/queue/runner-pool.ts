import type { Assignment } from "../run/messages.js";
import { Runner, type RunnerOptions } from "../run/runner.js";
import type { Outcome } from "../task.js";
import type { Outbox } from "./outbox.js";

/** A worker's runners. What they find goes to the outbox, so none of them ever waits for Redis. */
export class RunnerPool {
  private readonly idle: Runner[] = [];
  private readonly busy = new Set<Promise<unknown>>();

  constructor(
    private readonly options: RunnerOptions & Pick<Assignment, "machineMemory">,
    private readonly outbox: Outbox,
    private readonly onCheckpoint: (id: string) => void,
  ) {}

  run(assignment: Assignment, signal: AbortSignal): Promise<Outcome | undefined> {
    const work = this.runAndKeep(assignment, signal).finally(() => this.busy.delete(work));
    this.busy.add(work);
    return work;
  }

  /** Waits for the tasks, which the caller has stopped. */
  async close(): Promise<void> {
    await Promise.allSettled(this.busy);
    for (const runner of this.idle.splice(0)) runner.close();
  }

  private async runAndKeep(assignment: Assignment, signal: AbortSignal): Promise<Outcome | undefined> {
    const { id } = assignment.task;
    const runner = this.idle.pop() ?? new Runner(this.options);
    const save = (text: string) => this.outbox.keep("checkpoint", id, text).then(() => this.onCheckpoint(id));
    const outcome = await runner
      .run({ ...assignment, machineMemory: this.options.machineMemory }, save, signal)
      .finally(() => this.idle.push(runner));
    if (outcome && "result" in outcome) await this.outbox.keep("outcome", id, JSON.stringify(outcome));
    return outcome;
  }
}
