import { nodeThreads } from "@feedarc/feedback-nodes/internal-node";
import type { GraphInput, IdOf } from "@feedarc/graph-core";
import { workerThreads } from "@feedarc/solver/internal-node";
import { findFeedback } from "@feedarc/solver/node";
import type { ThreadOptions } from "@feedarc/solver/options";
import { type DismantleResult, dismantleWith } from "./dismantle.js";
import type { Engines } from "./find.js";
import type { DismantleOptions } from "./options.js";

/** `dismantle` on worker threads. Without a time limit, the answer does not depend on their number. */
export async function dismantle<Input extends GraphInput>(
  input: Input,
  options: DismantleOptions & ThreadOptions = {},
): Promise<DismantleResult<IdOf<Input>>> {
  const threads = options?.threads;
  const engines: Engines = {
    findFeedback: (graph, search) => findFeedback(graph, { ...search, threads }),
    nodeThreads: nodeThreads(threads),
    threads: workerThreads(new URL("./dismantling-worker.js", import.meta.url), threads),
  };
  return dismantleWith(engines, input, options);
}
