import type { TheoryResult } from "@feedarc/analysis/node";
import { ENSEMBLE_OPTIONS, THEORY_OPTIONS } from "@feedarc/analysis/options";
import { InputError } from "@feedarc/graph-core";
import { flagOf, pickOptions } from "@feedarc/graph-core/internal-options";
import { beyondInput, chartOf, inGroup, JSON_AND_CSV } from "../declare.js";
import type { Command, Input, Values } from "../definition.js";
import { GRAPH_INPUT } from "../source/graph.js";
import { inputRecord } from "../source/options.js";
import { parseValue } from "../values.js";

/** `--nodes` is a count for an ensemble, and the table of nodes for a graph. */
const countOrPath = (text: string): unknown =>
  Number.isNaN(Number(text)) ? text : parseValue({ type: "whole", min: 1 }, text);

/** The parameters that describe an ensemble. */
export const ensembleOf = (options: Values): Values => ({
  ...pickOptions<Values>(ENSEMBLE_OPTIONS, options),
  ...(typeof options.nodes === "number" && { nodes: options.nodes }),
});

function checkSubject(options: Values, input: Input): void {
  const hasGraph = input.paths.length > 0 || "data" in input || input.readGraph !== undefined;
  if (hasGraph === (options.ensemble !== undefined)) {
    throw new InputError("Give either a graph file or an ensemble, such as --ensemble er --density 5.");
  }
  const [stray] = Object.keys(hasGraph ? ensembleOf(options) : inputRecord(options));
  const reason = hasGraph ? "an ensemble, not a graph file" : "a graph file, not an ensemble";
  if (stray) throw new InputError(`${flagOf(stray)} describes ${reason}. Leave it out.`);
}

/** A task with several values of beta has a curve, which fits no cell. */
const onlyPoint = ({ points }: TheoryResult) => (points?.length === 1 ? points[0] : undefined);

export const theory: Command<TheoryResult> = {
  name: "theory",
  summary: "predict the feedback fraction, free energy and entropy of a graph or an ensemble",
  input: {
    ...GRAPH_INPUT,
    help: `${GRAPH_INPUT.help}; leave it out with --ensemble`,
    insteadOf: "ensemble",
    read: async (input, options, context) =>
      options.ensemble ? { input: {} } : GRAPH_INPUT.read(input, options, context),
  },
  options: {
    ...inGroup("Options:", beyondInput(THEORY_OPTIONS)),
    ...inGroup("For an ensemble:", {
      ensemble: { type: "text", help: "er, rr, brr, sfc or sfs, as in `feedarc generate`" },
      nodes: {
        type: "file",
        value: "n",
        parse: countOrPath,
        help: "nodes to sample (default: 100000 for model e, 10000 for r); with a graph, a table of its nodes",
      },
      ...ENSEMBLE_OPTIONS,
    }),
  },
  outputs: { ...JSON_AND_CSV, chart: chartOf("the curves") },
  check: checkSubject,
  figures: {
    rho: (result) => onlyPoint(result)?.rho,
    freeEnergy: (result) => onlyPoint(result)?.freeEnergy,
    entropy: (result) => onlyPoint(result)?.entropy,
    converged: (result) => onlyPoint(result)?.converged,
    zeroEntropyRho: (result) => result.zeroEntropy?.rho,
  },
  parts: {
    option: "beta",
    of: (result) => result.points.map((point) => [point.beta, { ...result, points: [point] }]),
  },
  common: ["model", "beta", "levels", "sweeps", "ensemble", "nodes", "density", "weighted", "csv", "chart"],
  examples: [
    "feedarc theory network.csv --beta 1,2,4 --levels 20",
    "feedarc theory --ensemble er --density 5 --levels 20 --chart theory.svg",
    "feedarc theory --ensemble brr --density 5 --model r --csv",
  ],
  load: () => import("./work.js"),
};
