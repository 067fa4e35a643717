import { DEFAULT_SEED, type Graph, Random } from "@feedarc/graph-core";
import { deriveSeed } from "@feedarc/runtime";
import { erdosRenyi } from "./erdos-renyi.js";
import { checkOptions, type Ensemble, type GenerateOptions } from "./options.js";
import { balancedRegular, regular } from "./regular.js";
import { scaleFreeConfigurational } from "./scale-free-configurational.js";
import { scaleFreeStatic } from "./scale-free-static.js";
import { degreesOf, type Recipe } from "./wiring.js";

const RECIPES: Record<Ensemble, (options: GenerateOptions) => Recipe> = {
  er: erdosRenyi,
  rr: regular,
  brr: balancedRegular,
  sfc: scaleFreeConfigurational,
  sfs: scaleFreeStatic,
};

/** Keeps a graph's random numbers apart from those of a search that is given the same seed. */
const STREAM = 0x67656e;

function draw(options: GenerateOptions, stage: keyof Recipe) {
  checkOptions(options);
  return RECIPES[options.model](options)[stage](new Random(deriveSeed(options.seed ?? DEFAULT_SEED, STREAM)));
}

/** A random graph on the nodes "0", "1", ..., with no self-loop and no repeated arc. One seed gives one graph. */
export function generate(options: GenerateOptions): Graph {
  const { sources, targets } = draw(options, "arcs");
  const ids = Array.from({ length: options.nodes }, (_, node) => String(node));
  return { nodeCount: options.nodes, arcCount: sources.length, sources, targets, ids };
}

/** Node `i` has `inDegrees[i]` arcs in and `outDegrees[i]` out. The two lists have the same sum. */
export interface DegreeSample {
  readonly inDegrees: Int32Array;
  readonly outDegrees: Int32Array;
}

/** A sample of `nodes` nodes from the ensemble's joint law of in- and out-degree, as population dynamics needs. */
export function sampleDegrees(options: GenerateOptions): DegreeSample {
  const { sources, targets } = draw(options, "halfArcs");
  return { inDegrees: degreesOf(options.nodes, targets), outDegrees: degreesOf(options.nodes, sources) };
}
