export type Command = "pause" | "resume" | "stop";

/** Turns commands into the solver's `signal` and `pause` options, and repeats them to other threads. */
export class Control {
  readonly followers = new Set<(command: Command) => void>();
  private readonly stopper = new AbortController();
  private resumed: Promise<void> | undefined;
  private resume = () => {};

  readonly options = { signal: this.stopper.signal, pause: () => this.resumed };

  obey(command: Command): void {
    for (const follow of this.followers) follow(command);
    if (command === "stop") this.stopper.abort();
    if (command === "pause" && !this.stopper.signal.aborted) {
      this.resumed ??= new Promise((resolve) => {
        this.resume = resolve;
      });
    } else {
      this.resumed = undefined;
      this.resume();
    }
  }
}
