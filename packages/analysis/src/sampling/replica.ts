import { randomizeDirections, shuffleWeights } from "@feedarc/generators";
import { rewireInSteps } from "@feedarc/generators/internal";
import type { Digraph } from "@feedarc/graph-core";
import type { Budget } from "@feedarc/runtime";
import type { NullModel } from "../options.js";
import { within } from "../stepwise.js";

/** A random graph under the null model. There is none if the budget ends first. */
export async function replicaOf(
  graph: Digraph,
  model: NullModel,
  seed: number,
  budget: Budget,
): Promise<Digraph | undefined> {
  if (model === "directions") return randomizeDirections(graph, { seed });
  if (model === "weights") return shuffleWeights(graph, { seed });
  return within(budget, rewireInSteps(graph, { seed, reciprocity: model === "reciprocity" }));
}
