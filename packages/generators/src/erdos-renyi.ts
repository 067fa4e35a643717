// Arcs drawn uniformly until there are enough distinct ones: Zhao & Zhou (2016), Appendix F.
import type { Random } from "@feedarc/graph-core";
import { arcCountOf, type GenerateOptions } from "./options.js";
import { PairSet } from "./pair-set.js";
import type { Recipe } from "./wiring.js";

export function erdosRenyi(options: GenerateOptions): Recipe {
  const { nodes } = options;
  const arcCount = arcCountOf(options);
  const arcs = (random: Random) => {
    const sources = new Int32Array(arcCount);
    const targets = new Int32Array(arcCount);
    const pairs = new PairSet(nodes, arcCount, true);
    for (let arc = 0; arc < arcCount; ) {
      sources[arc] = random.below(nodes);
      targets[arc] = random.below(nodes);
      if (pairs.add(sources[arc], targets[arc])) arc++;
    }
    return { sources, targets };
  };
  return { halfArcs: arcs, arcs };
}
