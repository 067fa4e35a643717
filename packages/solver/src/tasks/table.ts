import type { Ordering } from "@feedarc/graph-core";
import type { TaskTable } from "../schedule/task.js";
import { packing, proving } from "./bounds.js";
import { annealing, assisting, denseSearch } from "./searches.js";

/** The work that can run on any thread. */
export const TASKS = {
  anneal: annealing,
  assist: assisting,
  dense: denseSearch,
  pack: packing,
  prove: proving,
} satisfies TaskTable<Ordering>;
