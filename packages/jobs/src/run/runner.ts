import { type ChildProcess, fork } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Outcome, Task } from "../task.js";
import type { Assignment, Reply } from "./messages.js";

const GRACE_SECONDS = 600;
const LONGEST_TIMER = 2 ** 31 - 1;

/** A single search that is far past its time limit has hung. Other work has no length that is known beforehand. */
function timeoutOf({ command, options, limits }: Task): number | undefined {
  const isTimedSearch = (command === "solve" || command === "draw") && options.timeLimit !== undefined;
  return limits.timeout ?? (isTimedSearch ? 2 * Number(options.timeLimit) + GRACE_SECONDS : undefined);
}

/** Runs one task at a time in a process of its own, which it replaces when a task has ruined it. */
export class Runner {
  private child: ChildProcess | undefined;

  /** Resolves to nothing if the signal stops the task. A checkpoint that comes while one is being saved is dropped. */
  async run(
    assignment: Assignment,
    saveCheckpoint: (text: string) => Promise<unknown>,
    signal: AbortSignal,
  ): Promise<Outcome | undefined> {
    if (signal.aborted) return undefined;
    const child = this.child?.connected ? this.child : this.start();
    const seconds = timeoutOf(assignment.task);
    let saving: Promise<unknown> | undefined;
    const outcome = await new Promise<Outcome | undefined>((resolve) => {
      const finish = (value: Outcome | undefined, spent = true) => {
        clearTimeout(timer);
        child.off("message", onReply).off("exit", onExit).off("error", onError);
        signal.removeEventListener("abort", onAbort);
        if (spent) this.close();
        resolve(value);
      };
      const onReply = (reply: Reply) => {
        if ("outcome" in reply) return finish(reply.outcome, reply.spent ?? false);
        // A checkpoint that cannot be saved is no reason to give up the search.
        saving ??= saveCheckpoint(reply.checkpoint)
          .catch(() => {})
          .then(() => (saving = undefined));
      };
      const onAbort = () => finish(undefined);
      const onError = ({ message }: Error) => finish({ cause: "crash", message });
      const onExit = (code: number | null, killer: string | null) => {
        const hint = killer === "SIGKILL" ? " The system does that when memory runs out." : "";
        finish({ cause: "crash", message: `The task's process ended with ${killer ?? `exit code ${code}`}.${hint}` });
      };
      const onTimeout = () =>
        finish({ cause: "timeout", message: `No answer after ${seconds} s. Allow more with the job's timeout key.` });
      const timer = seconds && 1000 * seconds <= LONGEST_TIMER ? setTimeout(onTimeout, 1000 * seconds) : undefined;
      child.on("message", onReply).on("exit", onExit).on("error", onError);
      signal.addEventListener("abort", onAbort);
      child.send(assignment);
    });
    await saving;
    return outcome;
  }

  close(): void {
    this.child?.kill("SIGKILL");
    this.child = undefined;
  }

  private start(): ChildProcess {
    const script = fileURLToPath(new URL("./task-process-worker.js", import.meta.url));
    this.child = fork(script, {
      execArgv: [],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    return this.child.on("error", () => {});
  }
}
