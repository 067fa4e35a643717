import type { EquilibriumOptions, ThermodynamicPoint } from "@feedarc/decimation";
import { type Graph, InputError } from "@feedarc/graph-core";
import { describeGraph, protectArcs } from "@feedarc/graph-core/internal";
import type { TheoryEnsemble, TheoryResult, TheorySettings } from "./types.js";

export interface Calculation extends Pick<TheoryResult, "method" | "graph" | "ensemble"> {
  pointAt(options: EquilibriumOptions & TheorySettings): Promise<ThermodynamicPoint>;
  /** Present where the zero of the entropy can be found without interpolation. */
  findZeroEntropy?(signal?: AbortSignal): Promise<ThermodynamicPoint | undefined>;
}

const SAMPLE_NODES = 100_000;
const INSTANCE_NODES = 10_000;

function refuse(settings: TheorySettings, names: (keyof TheorySettings)[], where: string): void {
  const given = names.find((name) => settings[name] !== undefined);
  if (given) throw new InputError(`${given} has no meaning ${where}. Leave it out.`);
}

/** Picks the way to compute the model's figures for a graph or an ensemble. */
export async function chooseCalculation(
  subject: Graph | TheoryEnsemble,
  model: TheoryResult["model"],
  settings: TheorySettings,
): Promise<Calculation> {
  const { modelE } = await import("@feedarc/bp-model-e");
  async function onGraph(graph: Graph): Promise<Calculation> {
    refuse(settings, ["population"], "on a single graph");
    const { equilibrium } = await import("@feedarc/decimation");
    const chosen = model === "e" ? modelE : (await import("@feedarc/bp-model-r")).modelR;
    const problem = protectArcs(graph);
    const pointAt = async (options: EquilibriumOptions) => (await equilibrium(problem, chosen, options)).point;
    return { method: "belief-propagation", graph: describeGraph(graph), pointAt };
  }
  if (!("ensemble" in subject)) return onGraph(subject);

  const { ENSEMBLES, generate, sampleDegrees } = await import("@feedarc/generators");
  if (!ENSEMBLES.includes(subject.ensemble)) {
    throw new InputError(`Unknown ensemble "${subject.ensemble}". Use one of ${ENSEMBLES.join(", ")}.`);
  }
  const ensemble = { ...subject, nodes: subject.nodes ?? (model === "e" ? SAMPLE_NODES : INSTANCE_NODES) };
  const recipe = { ...ensemble, model: ensemble.ensemble, seed: settings.seed };
  refuse(settings, ["weightUnit"], "for an ensemble, whose arcs all weigh 1");
  if (model === "r" && ensemble.ensemble === "brr") {
    refuse(settings, ["damping", "population"], "for the homogeneous solution");
    const { modelR } = await import("@feedarc/bp-model-r");
    const balanced = { degree: sampleDegrees(recipe).outDegrees[0], levels: settings.levels };
    return {
      method: "homogeneous",
      ensemble: subject,
      pointAt: ({ beta, signal }) => modelR.homogeneous({ ...balanced, beta, signal }),
      findZeroEntropy: (signal) => modelR.zeroEntropy({ ...balanced, signal }),
    };
  }
  if (model === "r") return { ...(await onGraph(generate(recipe))), ensemble };

  refuse(settings, ["damping"], "in population dynamics");
  const degrees = sampleDegrees(recipe);
  return { method: "population-dynamics", ensemble, pointAt: (options) => modelE.populationDynamics(degrees, options) };
}
