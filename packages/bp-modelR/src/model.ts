import { type DecimationSettings, type Model, requireMemory, type ThermodynamicPoint } from "@feedarc/decimation";
import type { Digraph } from "@feedarc/graph-core";
import { RestrictedBeliefs } from "./beliefs.js";
import { type BalancedOptions, homogeneous, zeroEntropy } from "./homogeneous.js";
import { type Kernel, type KernelShape, layoutOf, TINY } from "./kernel.js";
import { referenceKernel } from "./reference-kernel.js";
import { hasSimd, simdKernel } from "./simd-kernel.js";

/** The restricted model. Pass it to `decimate` or `equilibrium` of `@feedarc/decimation`. */
export interface ModelR extends Model {
  /** The figures of an infinite balanced regular graph. `sweeps` counts the runs of Newton's method. */
  homogeneous(options: BalancedOptions & { beta: number }): Promise<ThermodynamicPoint>;
  /**
   * The homogeneous solution where its entropy is 0: `rho` there estimates the least fraction of feedback arcs.
   * Undefined if the entropy is not negative by β = 50.
   */
  zeroEntropy(options: BalancedOptions): Promise<ThermodynamicPoint | undefined>;
}

const defaults: DecimationSettings = { levels: 50, beta: 10, epsilon: 0.005, sweeps: 10, damping: 0.5 };

function shapeOf({ nodeCount, arcCount, sources, targets }: Digraph, levels: number): KernelShape {
  const degrees = new Int32Array(nodeCount);
  let maxOutDegree = 0;
  for (const source of sources) maxOutDegree = Math.max(maxOutDegree, ++degrees[source]);
  let maxDegree = maxOutDegree;
  for (const target of targets) maxDegree = Math.max(maxDegree, ++degrees[target]);
  return { levels, arcCount, maxDegree, maxOutDegree };
}

function modelOn(createKernel: (shape: KernelShape) => Kernel | Promise<Kernel>): ModelR {
  return {
    defaults,
    costLimit: -Math.log(TINY),
    homogeneous: (options) => homogeneous({ ...options, levels: options.levels ?? defaults.levels }),
    zeroEntropy: (options) => zeroEntropy({ ...options, levels: options.levels ?? defaults.levels }),
    async start(graph, settings) {
      const shape = shapeOf(graph, settings.levels);
      requireMemory(settings.levels, (levels) => layoutOf({ ...shape, levels }).bytes);
      return new RestrictedBeliefs(graph, settings, await createKernel(shape));
    },
  };
}

/** On the WebAssembly SIMD kernel, where the engine has SIMD. */
export const modelR: ModelR = /* @__PURE__ */ modelOn((shape) => (hasSimd() ? simdKernel : referenceKernel)(shape));

/** The same model in plain TypeScript. */
export const referenceModelR: ModelR = /* @__PURE__ */ modelOn(referenceKernel);
