import type { GraphInput, IdOf } from "@feedarc/graph-core";
import { withThreads } from "@feedarc/runtime/node";
import { SOLVER_SCRIPTS } from "@feedarc/solver/internal-node";
import type { ThreadOptions } from "@feedarc/solver/options";
import { optima as plain } from "./optima.js";
import type { OptimaOptions } from "./options.js";
import type { OptimaResult } from "./result.js";

export { alternativesTo, type CutAlternatives, type Swap } from "./alternatives.js";
export type { OptimaChoice } from "./result.js";
export type { OptimaOptions, OptimaResult };

/** `optima`, with the search for the optimum and the proofs on worker threads. */
export const optima = <Input extends GraphInput>(
  input: Input,
  options: OptimaOptions & ThreadOptions = {},
): Promise<OptimaResult<IdOf<Input>>> =>
  plain(input, withThreads(options, { optima: new URL("./optima-worker.js", import.meta.url), ...SOLVER_SCRIPTS }));
