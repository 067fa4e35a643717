import { Worker } from "node:worker_threads";
import type { Graph, ProgressEvent, SolveResult } from "@feedarc/graph-core";
import type { SolveOptions } from "@feedarc/solver";
import type { Command, Control } from "./control.js";
import type { Answer } from "./matrix.js";

export interface RaceEntry {
  graph: Graph;
  options: SolveOptions;
}

export type RacerMessage = { event: ProgressEvent } | { answer: Answer } | { result: SolveResult };

/** Solves on one thread of its own, so that every method in a race gets the same share of the machine. */
export async function race(
  entry: RaceEntry,
  control: Control,
  onProgress: (event: ProgressEvent) => void,
  onAnswer: (answer: Answer) => void,
): Promise<SolveResult> {
  const worker = new Worker(new URL("./dashboard-racer-worker.js", import.meta.url), { workerData: entry });
  const follow = (command: Command) => worker.postMessage(command);
  control.followers.add(follow);
  try {
    return await new Promise((resolve, reject) => {
      worker.on("error", reject).on("message", (message: RacerMessage) => {
        if ("event" in message) onProgress(message.event);
        else if ("answer" in message) onAnswer(message.answer);
        else resolve(message.result);
      });
    });
  } finally {
    control.followers.delete(follow);
    void worker.terminate();
  }
}
