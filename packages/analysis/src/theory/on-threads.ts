import type { ThreadOptions } from "@feedarc/solver/node";
import type { AnalysisInput } from "../input.js";
import { type TheoryEnsemble, type TheoryOptions, type TheoryResult, theoryWith } from "../theory.js";

/** The feedback fraction, free energy and entropy of a whole graph or of an ensemble. Model E uses `threads`. */
export async function theory(
  subject: AnalysisInput | TheoryEnsemble,
  options: TheoryOptions & ThreadOptions = {},
): Promise<TheoryResult> {
  const { threadedModelE } = await import("@feedarc/bp-model-e/node");
  return theoryWith(threadedModelE(options.threads), subject, options);
}
