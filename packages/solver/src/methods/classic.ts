import { annealClassic } from "@feedarc/annealer";
import { greedyOrder } from "@feedarc/annealer/internal";
import { DEFAULT_SEED } from "@feedarc/graph-core";
import { deriveSeed, inContext } from "@feedarc/runtime";
import { arcsIn } from "@feedarc/runtime/lanes";
import { searchReporter } from "../tasks/searches.js";
import { boundFromGreedy, orderingOf } from "./first-answer.js";
import type { Search } from "./method.js";

export const classic: Search = async (lane, parts, options) => {
  const { c0, c1, c2, start, seed = DEFAULT_SEED } = options;
  const { budget, context } = lane;
  const totalArcs = arcsIn(parts);
  let arcsDone = 0;
  await boundFromGreedy(lane, parts, options);
  for (const [index, part] of parts.entries()) {
    const { graph } = part;
    const onUpdate = searchReporter((finding) => {
      lane.report(part, finding);
      lane.announce("anneal", (arcsDone + graph.arcCount * (finding.status?.fraction ?? 0)) / totalArcs);
    });
    if (!budget.spent) {
      const { best, bound } = lane.standingOf(part);
      const from = { seed: deriveSeed(seed, index), start: start && best.order, goal: bound };
      lane.report(part, { best: await annealClassic(graph, { c0, c1, c2, ...from, ...inContext(context), onUpdate }) });
    }
    // A search that is cut short while still hot can be worse than the greedy order.
    if (budget.spent) lane.report(part, { best: orderingOf(graph, greedyOrder(graph)) });
    arcsDone += graph.arcCount;
  }
};
