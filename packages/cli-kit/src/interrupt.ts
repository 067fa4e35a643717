import { EXIT } from "./exit-codes.js";

/** npm and other wrappers pass on a Ctrl-C that the terminal has already sent. The echo is not a second Ctrl-C. */
const ECHO_MILLISECONDS = 80;

/**
 * A signal that the first Ctrl-C (or SIGTERM) aborts, setting the exit code. Once that is heard, another ends the
 * process at once, even inside a computation. Call it just before the work that can stop early, after reading input.
 */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  const stop = (name: NodeJS.Signals) => {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ECHO_MILLISECONDS);
    process.off("SIGINT", stop).off("SIGTERM", stop);
    process.exitCode = name === "SIGINT" ? EXIT.interrupted : EXIT.terminated;
    controller.abort();
  };
  process.on("SIGINT", stop).on("SIGTERM", stop);
  return controller.signal;
}
