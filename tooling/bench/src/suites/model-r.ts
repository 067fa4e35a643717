import { type ModelR, modelR, referenceModelR } from "@feedarc/bp-model-r";
import { type Ensemble, generate } from "@feedarc/generators";
import type { Digraph } from "@feedarc/graph-core";
import { atLeast, type Row, type Suite } from "../suite.js";

const WARM_SWEEPS = 5;
const TIMED_SWEEPS = 20;

async function timeSweeps(model: ModelR, graph: Digraph, levels: number) {
  const beliefs = await model.start(graph, { ...model.defaults, levels, seed: 1 });
  for (let sweep = 0; sweep < WARM_SWEEPS; sweep++) beliefs.sweep();
  const probabilities = new Float64Array(graph.arcCount);
  beliefs.arcProbabilities(probabilities);
  const started = performance.now();
  for (let sweep = 0; sweep < TIMED_SWEEPS; sweep++) beliefs.sweep();
  const rate = (1000 * TIMED_SWEEPS) / (performance.now() - started);
  beliefs.dispose();
  return { rate, probabilities };
}

const row = (model: Ensemble, levels: number): Row => ({
  name: `${model}-10000-5, D = ${levels}`,
  async run(bench) {
    const graph = generate({ model, nodes: bench.smoke ? 40 : 10_000, density: 5 });
    const reference = await timeSweeps(referenceModelR, graph, levels);
    const tuned = await timeSweeps(modelR, graph, levels);
    if (!tuned.probabilities.every((value, arc) => Math.abs(value - reference.probabilities[arc]) < 1e-6)) {
      throw new Error("The kernel and the reference give different arc probabilities");
    }
    return {
      "reference sweeps/s": reference.rate,
      "SIMD sweeps/s": tuned.rate,
      ratio: atLeast(tuned.rate / reference.rate, 1.5),
    };
  },
});

export const restrictedKernel: Suite = {
  description: "Model R's SIMD kernel against its TypeScript reference, on one thread.",
  rows: () => [row("brr", 50), row("brr", 200), row("sfs", 50)],
};
