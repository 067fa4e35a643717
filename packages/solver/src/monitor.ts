import type { Run } from "./run.js";

const TICK_MILLISECONDS = 25;
export const SECONDS_BETWEEN_EVENTS = 0.09;

/** Runs a method while watching the clock, and sends progress events and checkpoints. Ends all threads afterwards. */
export async function monitor(run: Run, search: (run: Run) => Promise<void>, checkpoint?: () => void): Promise<void> {
  const { clock, options } = run;
  const { checkpointSeconds = 30 } = options;
  let nextEvent = 0;
  let nextCheckpoint = checkpointSeconds;
  let checkpointCost = Number.POSITIVE_INFINITY;
  const failures: unknown[] = [];

  const tick = (): void => {
    try {
      if (clock.pause() || clock.stopped) return;
      if (clock.seconds >= nextEvent) {
        nextEvent = clock.seconds + SECONDS_BETWEEN_EVENTS;
        options.onProgress?.(run.searchEvent());
      }
      if (checkpoint && clock.seconds >= nextCheckpoint && run.bestCost < checkpointCost) {
        checkpointCost = run.bestCost;
        checkpoint();
        nextCheckpoint = clock.seconds + checkpointSeconds;
      }
    } catch (error) {
      failures.push(error);
      clock.stop();
    }
  };
  clock.signal.addEventListener("abort", () => run.stopTasks());
  const timer = setInterval(tick, TICK_MILLISECONDS);
  try {
    await search(run);
  } finally {
    clearInterval(timer);
    if (!clock.stopped) clock.stop();
    run.crew.close();
  }
  if (failures.length > 0) throw failures[0];
}
