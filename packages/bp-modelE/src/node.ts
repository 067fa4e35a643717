import { checkSettings } from "@feedarc/decimation";
import { rootContext, withThreads } from "@feedarc/runtime/node";
import { MODEL_E_SCRIPTS } from "./internal-node.js";
import { type ModelE, modelOn } from "./model.js";
import { threadedEngine } from "./threads.js";

export * from "./index.js";

/** The kernel on up to `threads` threads, by default one for each core. Its results equal those of `modelE`. */
export function threadedModelE(threads?: number): ModelE {
  checkSettings({ threads });
  const { context } = withThreads({ context: rootContext({ threads }) }, MODEL_E_SCRIPTS);
  return modelOn((shape) => threadedEngine(shape, context));
}
