import type { PackedCycle } from "@feedarc/exact";
import {
  type Digraph,
  type Graph,
  type GraphInput,
  type GraphOptions,
  type IdOf,
  InputError,
  identityOrder,
  openGraph,
  protectingOrder,
  type SolveResult,
} from "@feedarc/graph-core";
import { arcPairs, checkOptions, omitOptions, protectArcs, withoutGraphOptions } from "@feedarc/graph-core/internal";
import { orderOfResult } from "./constraints.js";
import { type Feedback, find } from "./find.js";
import { SEARCH_OPTIONS, SOLVE_OPTIONS, type SolveOptions } from "./options.js";
import { buildResult, certify } from "./result.js";
import type { Threads } from "./schedule/thread-pool.js";

/** The options that need no names. */
export type FindOptions = Omit<
  SolveOptions,
  keyof GraphOptions | "keep" | "start" | "certificate" | "onCheckpoint" | "checkpointSeconds"
>;

const FIND_OPTIONS = omitOptions({ keep: 0, start: 0, onCheckpoint: 0 }, SEARCH_OPTIONS);

/** Checks the options and opens the input. `search` and `hooks` are for `find`, and `finish` names its answer. */
export function prepare(input: GraphInput, given: SolveOptions) {
  const checked = checkOptions(SOLVE_OPTIONS, given);
  const options = { ...checked, keep: arcPairs(checked.keep, "keep") };
  const opened = openGraph(input, options);
  const { graph } = opened;
  const { onCheckpoint, start } = options;
  const withTextIds = (soFar: Feedback) => buildResult({ graph, ids: graph.ids }, soFar, options) as SolveResult;
  return {
    problem: protectArcs(graph, options.keep),
    search: withoutGraphOptions(options),
    hooks: {
      start: start && orderOfResult(graph, start, "The starting result"),
      onCheckpoint: onCheckpoint && ((soFar: Feedback) => onCheckpoint(withTextIds(soFar))),
    },
    finish: (found: Feedback) => buildResult(opened, found, options),
  };
}

export async function solveWith<Input extends GraphInput>(
  threads: Threads,
  input: Input,
  options: SolveOptions,
): Promise<SolveResult<IdOf<Input>>> {
  const { problem, search, hooks, finish } = prepare(input, options);
  let cycles: PackedCycle[] = [];
  const onCycles = search.certificate ? (packed: PackedCycle[]) => (cycles = packed) : undefined;
  const result = finish(await find(problem, search, threads, { ...hooks, onCycles }));
  if (search.certificate) certify(result, (await import("@feedarc/exact")).buildCertificate(problem, cycles));
  return result as SolveResult<IdOf<Input>>;
}

function checkDigraph(graph: Digraph): void {
  const { nodeCount, arcCount, sources, targets, weights } = graph ?? {};
  const lengths = [sources?.length, targets?.length, weights?.length ?? arcCount];
  if (!(nodeCount >= 0 && lengths.every((length) => length >= arcCount))) {
    throw new InputError(
      "Expected { nodeCount, arcCount, sources, targets }, with an entry for each arc. Or use solve.",
    );
  }
  for (let arc = 0; arc < arcCount; arc++) {
    if (!(sources[arc] >= 0 && sources[arc] < nodeCount && targets[arc] >= 0 && targets[arc] < nodeCount)) {
      throw new InputError(
        `Arc ${arc} is ${sources[arc]} -> ${targets[arc]}, but the nodes are 0 to ${nodeCount - 1}.`,
      );
    }
    if (weights && !(weights[arc] >= 0)) {
      throw new InputError(
        `Arc ${arc} has weight ${weights[arc]}; weights are 0 or more, or Infinity to protect an arc.`,
      );
    }
  }
  if (weights?.includes(Number.POSITIVE_INFINITY) && !protectingOrder(graph, identityOrder(nodeCount))) {
    throw new InputError("The arcs of infinite weight form a cycle, so no answer exists.");
  }
}

export async function findWith(threads: Threads, graph: Digraph, options: FindOptions): Promise<Feedback> {
  const search = checkOptions(FIND_OPTIONS, options);
  checkDigraph(graph);
  return find((graph as Graph).protectedArcs ? protectArcs(graph as Graph) : graph, search, threads);
}
