import { assisting } from "./assisting.js";
import { packing, proving, relaxing } from "./bounds.js";
import { annealing, campaign, denseSearch } from "./searches.js";

/** The work that can run on any thread. */
const kinds = {
  anneal: annealing,
  campaign,
  dense: denseSearch,
  pack: packing,
  relax: relaxing,
  prove: proving,
  assist: assisting,
};

export const TASKS = { script: "solver", kinds };
