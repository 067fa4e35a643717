import { type ModelE, modelE, referenceModelE, threadedModelE } from "@feedarc/bp-model-e/node";
import { generate } from "@feedarc/generators";
import type { Digraph } from "@feedarc/graph-core";
import { atLeast, type Row, type Suite } from "../suite.js";

const WARM_UP_SECONDS = 1;
const TIMED_SECONDS = 3;

async function sweepsPerSecond(model: ModelE, graph: Digraph, approximate: boolean, smoke: boolean): Promise<number> {
  const beliefs = await model.start(graph, { ...model.defaults, seed: 1, approximate });
  const rateOver = (seconds: number) => {
    const started = performance.now();
    let sweeps = 0;
    do {
      beliefs.sweep();
      sweeps++;
    } while (!smoke && performance.now() - started < 1000 * seconds);
    return (1000 * sweeps) / (performance.now() - started);
  };
  rateOver(WARM_UP_SECONDS);
  const rate = rateOver(TIMED_SECONDS);
  beliefs.dispose();
  return rate;
}

const row = (name: string, approximate: boolean): Row => ({
  name,
  async run({ smoke }) {
    const graph = generate({ model: "er", nodes: smoke ? 40 : 10_000, density: 5, seed: 1 });
    const reference = await sweepsPerSecond(referenceModelE, graph, approximate, smoke);
    const oneThread = await sweepsPerSecond(modelE, graph, approximate, smoke);
    const twoThreads = await sweepsPerSecond(threadedModelE(2), graph, approximate, smoke);
    return {
      reference,
      "kernel, one thread": oneThread,
      "kernel, two": twoThreads,
      "times the reference, one thread": approximate ? atLeast(oneThread / reference, 3) : oneThread / reference,
      "times the reference, two": atLeast(twoThreads / reference, 3),
    };
  },
});

export const kernel: Suite = {
  description: "Model E on er-10000-5 at the defaults of `bpd-e`: sweeps per second of the kernel and the reference.",
  rows: () => [row("32-bit floats (decimation)", true), row("64-bit floats (theory)", false)],
};
