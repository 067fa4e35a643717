// The one way from a caller's input to a graph, and back to the caller's ids.
import { choose } from "../choose/choose.js";
import type { Graph } from "../graph.js";
import { omitOptions, pickOptions } from "../options/declaration.js";
import { GRAPH_OPTIONS, type GraphOptions } from "../options/shared.js";
import { Intake } from "./intake.js";
import { readShape } from "./shapes.js";
import type { GraphInput, IdOf, Loose, NodeId } from "./types.js";
import { weighByAttribute } from "./weights.js";

export interface OpenedGraph<Id = NodeId> {
  /** The problem: what is left after the options have chosen. */
  readonly graph: Graph;
  /** Each node's id as the caller gave it: a number stays a number. */
  readonly ids: readonly Id[];
}

const isGraph = (input: Loose): input is Graph => typeof input?.arcCount === "number" && Array.isArray(input.ids);

/** Turns any input that the libraries take into a graph with attributes, and applies the options that choose. */
export function openGraph<Input extends GraphInput>(
  input: Input,
  options: GraphOptions = {},
): OpenedGraph<IdOf<Input>> {
  const intake = new Intake(options.weight);
  if (!isGraph(input)) readShape(input, intake);
  const read = isGraph(input) ? input : intake.finish();

  // Only the arcs that are chosen need a weight, but `simple` adds weights up.
  const { nodes, where, onNotice, ...later } = options;
  const selected = choose(read, { nodes, where }, onNotice);
  const graph = choose(weighByAttribute(selected, options), later, onNotice);

  const { numbers } = intake;
  const callerId = (id: string): NodeId => (numbers.has(Number(id)) && String(Number(id)) === id ? Number(id) : id);
  const ids = numbers.size > 0 && !graph.ungrouped ? graph.ids.map(callerId) : graph.ids;
  return { graph, ids: ids as readonly IdOf<Input>[] };
}

/** The options that are left once `openGraph` has used its own, to pass on with the opened graph. */
export const withoutGraphOptions = <Options extends object>(options: Options): Omit<Options, keyof GraphOptions> =>
  omitOptions(GRAPH_OPTIONS, options);

/** The options that a result was opened with, under any that are given for this call. */
export function recordedGraphOptions(
  result: { readonly options?: Record<string, unknown> } | undefined,
  given: GraphOptions = {},
): GraphOptions {
  const pick = (options: object): GraphOptions => pickOptions<GraphOptions>(GRAPH_OPTIONS, options);
  return { ...pick(result?.options ?? {}), ...pick(given) };
}
