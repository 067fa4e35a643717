import { availableParallelism } from "node:os";
import { checkSettings } from "@feedarc/decimation";
import { type ModelE, modelOn } from "./model.js";
import { threadedEngine } from "./threads.js";

export * from "./index.js";

/** The kernel on up to `threads` threads, by default one for each core. Its results equal those of `modelE`. */
export function threadedModelE(threads: number = availableParallelism()): ModelE {
  checkSettings({ threads });
  return modelOn((shape) => threadedEngine(shape, threads));
}
