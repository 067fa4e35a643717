import type { GraphInput, IdOf } from "@feedarc/graph-core";
import { findFeedback } from "@feedarc/solver";
import { optimaWith } from "./optima.js";
import type { OptimaOptions } from "./options.js";
import type { OptimaResult } from "./result.js";

export { alternativesTo, type CutAlternatives, type Swap } from "./alternatives.js";
export type { OptimaChoice } from "./result.js";
export type { OptimaOptions, OptimaResult };

/**
 * Lists the minimum feedback arc sets, and proves which arcs are in all, some or none of them.
 * A run that is stopped returns what it has proved so far.
 */
export const optima = <Input extends GraphInput>(
  input: Input,
  options: OptimaOptions = {},
): Promise<OptimaResult<IdOf<Input>>> => optimaWith(findFeedback, input, options);
