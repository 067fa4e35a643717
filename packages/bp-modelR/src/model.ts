import { type DecimationSettings, type Model, requireMemory } from "@feedarc/decimation";
import type { Digraph } from "@feedarc/graph-core";
import { RestrictedBeliefs } from "./beliefs.js";
import { type Kernel, type KernelShape, layoutOf, TINY } from "./kernel.js";
import { referenceKernel } from "./reference-kernel.js";
import { hasSimd, simdKernel } from "./simd-kernel.js";

const defaults: DecimationSettings = { levels: 50, beta: 4, epsilon: 0.005, sweeps: 10, damping: 0.5 };

function shapeOf({ nodeCount, arcCount, sources, targets }: Digraph, levels: number): KernelShape {
  const degrees = new Int32Array(nodeCount);
  let maxOutDegree = 0;
  for (const source of sources) maxOutDegree = Math.max(maxOutDegree, ++degrees[source]);
  let maxDegree = maxOutDegree;
  for (const target of targets) maxDegree = Math.max(maxDegree, ++degrees[target]);
  return { levels, arcCount, maxDegree, maxOutDegree };
}

function modelOn(createKernel: (shape: KernelShape) => Kernel | Promise<Kernel>): Model {
  return {
    defaults,
    costLimit: -Math.log(TINY),
    async start(graph, settings) {
      const shape = shapeOf(graph, settings.levels);
      requireMemory(settings.levels, (levels) => layoutOf({ ...shape, levels }).bytes);
      return new RestrictedBeliefs(graph, settings, await createKernel(shape));
    },
  };
}

/** The restricted model: a node above level 0 needs an arc to a node exactly one level down. Uses SIMD if it can. */
export const modelR: Model = /* @__PURE__ */ modelOn((shape) => (hasSimd() ? simdKernel : referenceKernel)(shape));

/** The same model in plain TypeScript. */
export const referenceModelR: Model = /* @__PURE__ */ modelOn(referenceKernel);
