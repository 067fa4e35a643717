import { yieldToEventLoop } from "@feedarc/graph-core";

const SLICE_MILLISECONDS = 20;

/** A function to await between sweeps. It lets the event loop run, though not so often that small graphs wait on it. */
export function takingBreaks(): () => Promise<void> | undefined {
  let lastBreak = performance.now();
  return () => {
    if (performance.now() - lastBreak < SLICE_MILLISECONDS) return undefined;
    lastBreak = performance.now();
    return yieldToEventLoop();
  };
}
