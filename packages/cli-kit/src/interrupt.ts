import { EXIT } from "./exit-codes.js";

/** npm and other wrappers pass on a Ctrl-C that the terminal has already sent. The echo is not a second Ctrl-C. */
const ECHO_MILLISECONDS = 80;

const EXIT_CODES = { SIGINT: EXIT.interrupted, SIGTERM: EXIT.terminated, SIGHUP: EXIT.hungUp } as const;

/**
 * A signal that the first Ctrl-C, SIGTERM or SIGHUP aborts, setting the exit code. Once that is heard, another Ctrl-C
 * or SIGTERM ends the process at once, even inside a computation. A second SIGHUP does not: a closing terminal and its
 * shell each send one. Call it just before the work that can stop early, after reading input.
 */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  const stop = (name: keyof typeof EXIT_CODES) => {
    if (controller.signal.aborted) return;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ECHO_MILLISECONDS);
    process.off("SIGINT", stop).off("SIGTERM", stop);
    process.exitCode = EXIT_CODES[name];
    controller.abort();
  };
  process.on("SIGINT", stop).on("SIGTERM", stop).on("SIGHUP", stop);
  return controller.signal;
}
