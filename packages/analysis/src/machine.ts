import type { Model } from "@feedarc/decimation";
import type { Sampler } from "./sampling/sample.js";

/** The parts of an importance run that differ between one thread and many. */
export interface Machine {
  sampler: Sampler;
  modelE: Model;
}
