import { NODE_SCRIPTS } from "@feedarc/feedback-nodes/internal-node";
import type { GraphInput, IdOf } from "@feedarc/graph-core";
import { withThreads } from "@feedarc/runtime/node";
import { SOLVER_SCRIPTS } from "@feedarc/solver/internal-node";
import type { ThreadOptions } from "@feedarc/solver/options";
import { type DismantleResult, dismantle as plain } from "./dismantle.js";
import type { DismantleOptions } from "./options.js";

/** `dismantle` on worker threads. Without a time limit, the answer does not depend on their number. */
export async function dismantle<Input extends GraphInput>(
  input: Input,
  options: DismantleOptions & ThreadOptions = {},
): Promise<DismantleResult<IdOf<Input>>> {
  const dismantling = new URL("./dismantling-worker.js", import.meta.url);
  return plain(input, withThreads(options, { dismantling, ...NODE_SCRIPTS, ...SOLVER_SCRIPTS }));
}
