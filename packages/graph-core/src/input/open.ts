// The one way from a caller's input to a graph, and back to the caller's ids.
import { notifyOf } from "@feedarc/runtime";
import { choose } from "../choose/choose.js";
import type { Graph } from "../graph.js";
import { omitOptions, pickOptions } from "../options/declaration.js";
import { GRAPH_OPTIONS, type GraphOptions } from "../options/shared.js";
import { ReadingLog, type ReadNotice } from "../reading.js";
import { InputCollector } from "./collector.js";
import { readShape } from "./shapes.js";
import type { GraphInput, IdOf, Loose, NodeId } from "./types.js";
import { noteUnusedWeights, weighByAttribute } from "./weights.js";

export interface OpenedGraph<Id = NodeId> {
  /** The problem: what is left after the options have chosen. */
  readonly graph: Graph;
  /** Each node's id as the caller gave it: a number stays a number. */
  readonly ids: readonly Id[];
}

type Notify = (notice: ReadNotice) => void;

const isGraph = (input: Loose): input is Graph => typeof input?.arcCount === "number" && Array.isArray(input.ids);

/** Turns any input that the libraries take into a graph with attributes, and applies the options that choose. */
export function openGraph<Input extends GraphInput>(
  input: Input,
  options: GraphOptions = {},
): OpenedGraph<IdOf<Input>> {
  return openInput(input, options, notifyOf(options));
}

function readObject(input: Loose, options: GraphOptions, collector: InputCollector, notify: Notify): Graph {
  readShape(input, collector);
  const graph = collector.finish();
  const log = new ReadingLog();
  noteUnusedWeights(graph, options, log);
  for (const notice of log.codedNotices) notify(notice);
  return { ...graph, reading: log.reading };
}

/** `openGraph`, whose notices come with their codes. */
export function openInput<Input extends GraphInput>(
  input: Input,
  options: GraphOptions,
  notify: Notify,
): OpenedGraph<IdOf<Input>> {
  const collector = new InputCollector(options.weight);
  const read = isGraph(input) ? input : readObject(input, options, collector, notify);

  const { numbers } = collector;
  const callerId = (id: string): NodeId => (numbers.has(Number(id)) && String(Number(id)) === id ? Number(id) : id);

  // Only the arcs that are chosen need a weight, but `simple` adds weights up.
  const { nodes, where, ...later } = options;
  const selected = choose(read, { nodes, where }, notify);
  const graph = choose(
    weighByAttribute(selected, options),
    later,
    notify,
    isGraph(input) ? undefined : { idOf: callerId },
  );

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
