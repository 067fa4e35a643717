import type { Ordering } from "@feedarc/graph-core";
import type { TaskTable } from "../schedule/task.js";
import { assisting } from "./assisting.js";
import { packing, proving, relaxing } from "./bounds.js";
import { annealing, campaign, denseSearch } from "./searches.js";

/** The work that can run on any thread. */
export const TASKS = {
  anneal: annealing,
  campaign,
  dense: denseSearch,
  pack: packing,
  relax: relaxing,
  prove: proving,
  assist: assisting,
} satisfies TaskTable<Ordering>;
