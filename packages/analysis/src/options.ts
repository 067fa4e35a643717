// The options of the analyses. Commands load this file at their start, so it imports no analysis.
import { type Declarations, GRAPH_OPTIONS, omitOptions, RUN_OPTIONS } from "@feedarc/graph-core/internal-options";
import { PIN_OPTIONS, SEARCH_OPTIONS } from "@feedarc/solver/options";

const { method, effort, timeLimit, levels, beta, sweeps, damping, certificate, onCheckpoint, checkpointSeconds } =
  SEARCH_OPTIONS;

const model = {
  type: "choice",
  choices: ["e", "r"],
  default: "e",
  help: "the relaxed model, e, or the restricted one",
} as const;

/** For the analyses that search once. */
export const SINGLE_SEARCH_OPTIONS = {
  ...omitOptions({ certificate, onCheckpoint, checkpointSeconds }, SEARCH_OPTIONS),
  ...GRAPH_OPTIONS,
} as const;

export const EXPLAIN_OPTIONS = {
  result: { type: "file", value: "result.json", help: "explain this answer instead of searching for one" },
  ...SINGLE_SEARCH_OPTIONS,
  ...PIN_OPTIONS,
} as const;

/** For the analyses that solve many times. */
const SAMPLING_OPTIONS = {
  method: { ...method, default: "anneal" },
  effort: { ...effort, help: "how long each solve searches, counted in work" },
  timeLimit: { ...timeLimit, help: "seconds for each solve; replaces --effort" },
  ...RUN_OPTIONS,
  ...GRAPH_OPTIONS,
} as const;

export const NULL_MODELS = ["directions", "degrees", "reciprocity", "weights"] as const;
export type NullModel = (typeof NULL_MODELS)[number];

export const SCARCITY_OPTIONS = {
  null: {
    type: "choice",
    choices: [...NULL_MODELS, "all"],
    default: "directions",
    value: "model",
    help: "turn the arcs at random, keep each node's degrees, keep its opposite pairs too, or shuffle the weights",
  },
  replicas: { type: "whole", min: 2, default: 96, help: "random replicas for each null model" },
  ...SAMPLING_OPTIONS,
} as const satisfies Declarations;

const FOR_BELIEFS = { group: "For --by bp:", methods: undefined };

export const IMPORTANCE_OPTIONS = {
  by: {
    type: "choice",
    choices: ["runs", "bp"],
    default: "runs",
    value: "way",
    help: "repeated runs or belief propagation",
  },
  runs: { type: "whole", min: 1, default: 200, help: "independent solves" },
  ...SAMPLING_OPTIONS,
  model: { ...model, ...FOR_BELIEFS },
  levels: { ...levels, ...FOR_BELIEFS },
  beta: { ...beta, ...FOR_BELIEFS, help: "inverse temperature, per median weight" },
  sweeps: { ...sweeps, ...FOR_BELIEFS, help: "sweeps to warm up, and as many to average" },
  damping: { ...damping, ...FOR_BELIEFS },
} as const;

export const BACKBONE_OPTIONS = {
  ...IMPORTANCE_OPTIONS,
  importance: { type: "code" },
} as const satisfies Declarations;

const ITERATION = { group: "Iteration:", methods: undefined };

export const THEORY_OPTIONS = {
  model,
  beta: {
    type: "number",
    above: 0,
    list: true,
    default: [0.5, 1, 2, 3, 4, 5],
    value: "b",
    help: "inverse temperatures",
  },
  levels: { ...levels, default: 50, methods: undefined },
  weightUnit: {
    type: "number",
    above: 0,
    default: 1,
    value: "weight",
    help: "the weight that counts as an energy of 1",
  },
  warmup: { ...ITERATION, type: "whole", min: 0, default: 200, help: "sweeps before the averaging" },
  sweeps: { ...sweeps, ...ITERATION, default: 200, help: "sweeps to average, unless they converge first" },
  tolerance: {
    ...ITERATION,
    type: "number",
    above: 0,
    default: 1e-10,
    value: "change",
    help: "change per sweep that counts as none",
  },
  damping: { ...damping, ...ITERATION, default: 0 },
  ...RUN_OPTIONS,
  seed: { ...RUN_OPTIONS.seed, ...ITERATION },
  threads: { ...RUN_OPTIONS.threads, ...ITERATION },
  population: {
    type: "whole",
    min: 100,
    default: 10_000,
    group: "For an ensemble:",
    help: "messages kept for each direction",
  },
  ...GRAPH_OPTIONS,
} as const satisfies Declarations;

/** The parameters of a random ensemble, besides its size. The generators check them further. */
export const ENSEMBLE_OPTIONS = {
  density: { type: "number", min: 0, value: "arcs per node", help: "arcs per node; optional for sfc" },
  gammaIn: { type: "number", default: 2.5, value: "exponent", help: "sfc, sfs: exponent of the in-degrees" },
  gammaOut: { type: "number", default: 3, value: "exponent", help: "sfc, sfs: exponent of the out-degrees" },
  minDegree: { type: "whole", min: 1, default: 2, help: "sfc without --density: least degree" },
  maxDegree: { type: "whole", min: 1, help: "sfc: greatest degree (default: about the square root of the nodes)" },
} as const satisfies Declarations;
