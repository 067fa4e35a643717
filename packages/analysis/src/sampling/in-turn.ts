import { yieldToEventLoop } from "@feedarc/graph-core/internal";
import { type Sampler, takeSample } from "./sample.js";

export const sampleInTurn: Sampler = async (plan, deliver, signal) => {
  for (let index = 0; index < plan.count; index++) {
    deliver(await takeSample(plan, index, signal));
    await yieldToEventLoop();
    if (signal?.aborted) return;
  }
};
