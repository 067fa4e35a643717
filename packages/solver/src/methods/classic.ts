import { annealClassic } from "@feedarc/annealer";
import { deriveSeed } from "@feedarc/graph-core";
import type { Run } from "../run.js";
import { searchReporter } from "../tasks.js";
import { boundFromGreedy } from "./bounding.js";
import { arcsIn } from "./budgets.js";
import { greedyOrder } from "./greedy.js";

export async function classic(run: Run): Promise<void> {
  const { c0, c1, c2, start } = run.options;
  const { signal, pause } = run.clock;
  const totalArcs = arcsIn(run.parts);
  let arcsDone = 0;
  await boundFromGreedy(run);
  run.phase = "anneal";
  for (const [index, part] of run.parts.entries()) {
    const { graph } = part;
    const onUpdate = searchReporter((update) => {
      run.absorb(part, 1, update);
      run.fraction = (arcsDone + graph.arcCount * (update.search?.fraction ?? 0)) / totalArcs;
    });
    if (!run.clock.stopped) {
      const from = { seed: deriveSeed(run.seed, index), start: start && part.best.order, goal: part.bound };
      part.offer(await annealClassic(graph, { c0, c1, c2, ...from, signal, pause, onUpdate }), 1);
    }
    // A search that is cut short while still hot can be worse than the greedy order.
    if (run.clock.stopped) part.offerOrder(greedyOrder(graph));
    arcsDone += graph.arcCount;
  }
}
