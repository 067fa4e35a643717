import { EXIT } from "./exit-codes.js";

/** npm and other wrappers pass on a Ctrl-C that the terminal has already sent. The echo is not a second Ctrl-C. */
const ECHO_MILLISECONDS = 80;

const EXIT_CODES = { SIGINT: EXIT.interrupted, SIGTERM: EXIT.terminated, SIGHUP: EXIT.hungUp } as const;

/**
 * A signal that the first Ctrl-C, SIGTERM or SIGHUP aborts, setting the exit code. Once that is heard, another Ctrl-C
 * or SIGTERM ends the process at once, even inside a computation. A second SIGHUP does not: a closing terminal and its
 * shell each send one.
 */
export class Interrupt {
  private readonly controller = new AbortController();
  readonly signal = this.controller.signal;

  /** Call it just before the work that can stop early, after reading input. */
  listen(): AbortSignal {
    process.on("SIGINT", this.stop).on("SIGTERM", this.stop).on("SIGHUP", this.stop);
    return this.signal;
  }

  /** From now on, Ctrl-C and SIGTERM end the process. */
  stopListening(): void {
    process.off("SIGINT", this.stop).off("SIGTERM", this.stop);
  }

  private readonly stop = (name: keyof typeof EXIT_CODES): void => {
    if (this.signal.aborted) return;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ECHO_MILLISECONDS);
    this.stopListening();
    process.exitCode = EXIT_CODES[name];
    this.controller.abort();
  };
}

export const interruptSignal = (): AbortSignal => new Interrupt().listen();
