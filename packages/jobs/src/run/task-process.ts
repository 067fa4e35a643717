import { type ChildProcess, fork } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Outcome } from "../task.js";
import { Wait, type Waits } from "../waiting.js";
import type { Assignment, Ending, Reply } from "./messages.js";

/** For a stopped task to give its best answer. Slurm and Kubernetes kill 30 seconds after their SIGTERM. */
const STOP_SECONDS = 25;
const BEATS_PER_PATIENCE = 5;

export interface Surroundings {
  /** The script that calls `doTasks`. */
  thread: URL;
  waits: Waits;
  onNotice(message: string): void;
}

const crash = (message: string): Ending => ({ outcome: { cause: "crash", message, machineFault: true }, spent: true });

/** The parent's end of a process that does one task at a time. */
export class TaskProcess {
  private readonly child: ChildProcess;
  private closed = false;

  constructor(private readonly surroundings: Surroundings) {
    const script = fileURLToPath(new URL("./task-process-worker.js", import.meta.url));
    const { thread, waits } = surroundings;
    this.child = fork(script, [thread.href, String(waits.patience / BEATS_PER_PATIENCE)], {
      execArgv: [],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    }).on("error", () => {});
  }

  get isUsable(): boolean {
    return !this.closed && this.child.connected;
  }

  /** Resolves to nothing if the signal stops the task before it has an outcome. */
  run(assignment: Assignment, onCheckpoint: (text: string) => void, signal: AbortSignal): Promise<Outcome | undefined> {
    const { child } = this;
    const { waits, onNotice } = this.surroundings;
    const { id } = assignment.task;
    const silence = new Wait(waits.patience);
    let stopping: Wait | undefined;
    return new Promise((resolve) => {
      const end = ({ outcome, spent }: Ending) => {
        clearInterval(watch);
        child.off("message", onReply).off("exit", onExit).off("error", onError);
        signal.removeEventListener("abort", onAbort);
        if (spent) this.close();
        resolve(outcome);
      };
      const onReply = (reply: Reply) => {
        silence.restart();
        if (reply === "alive") return;
        if ("checkpoint" in reply) onCheckpoint(reply.checkpoint);
        else end(reply);
      };
      const onAbort = () => {
        stopping = new Wait(waits.patience);
        child.send("stop");
      };
      const onError = ({ message }: Error) => end(crash(`The task's process failed: ${message}.`));
      const onExit = (code: number | null, killer: string | null) => {
        const hint = killer === "SIGKILL" ? " The system does that when memory runs out." : "";
        end(crash(`The task's process ended with ${killer ?? `exit code ${code}`}.${hint}`));
      };
      const onWatch = () => {
        if (stopping && stopping.seconds > STOP_SECONDS) {
          onNotice(`Task ${id} gave no answer within ${STOP_SECONDS} s of the stop. Its last checkpoint stands.`);
          end({ spent: true });
        } else if (stopping?.isWordDue()) onNotice(`Waiting for the best answer so far of task ${id}.`);
        else if (silence.seconds > waits.giveUp) end(crash(`The task's process stood still for ${waits.giveUp} s.`));
        else if (silence.isWordDue()) onNotice(`Waiting for process ${child.pid} of task ${id}, which stands still.`);
      };
      const watch = setInterval(onWatch, (1000 * waits.patience) / BEATS_PER_PATIENCE);
      child.on("message", onReply).on("exit", onExit).on("error", onError);
      signal.addEventListener("abort", onAbort);
      // A process that could not be started has no channel, and reports an error instead.
      child.send?.(assignment);
    });
  }

  close(): void {
    this.closed = true;
    this.child.kill("SIGKILL");
  }
}
