import type { PackedCycle } from "@feedarc/exact";
import {
  type Digraph,
  type Graph,
  type GraphInput,
  type GraphOptions,
  type IdOf,
  InputError,
  identityOrder,
  type SolveResult,
} from "@feedarc/graph-core";
import {
  checkOptions,
  omitOptions,
  protectArcs,
  protectingOrder,
  yieldToEventLoop,
} from "@feedarc/graph-core/internal";
import { type Feedback, find } from "./find.js";
import { SEARCH_OPTIONS, type SolveOptions } from "./options.js";
import { prepare } from "./prepare.js";
import { certify, type NumberedResult } from "./result.js";
import type { Threads } from "./schedule/thread-pool.js";

/** The options that need no names. */
export type FindOptions = Omit<
  SolveOptions,
  keyof GraphOptions | "keep" | "start" | "certificate" | "onCheckpoint" | "checkpointSeconds"
>;

const FIND_OPTIONS = omitOptions({ keep: 0, start: 0, onCheckpoint: 0 }, SEARCH_OPTIONS);

const LARGE_ARCS = 1e6;

export async function solvePrepared(
  threads: Threads,
  { problem, search, hooks, numbered }: ReturnType<typeof prepare>,
): Promise<NumberedResult> {
  let cycles: PackedCycle[] = [];
  const onCycles = search.certificate ? (packed: PackedCycle[]) => (cycles = packed) : undefined;
  const result = numbered(await find(problem, search, threads, { ...hooks, onCycles }));
  if (search.certificate) certify(result, (await import("@feedarc/exact")).buildCertificate(problem, cycles));
  return result;
}

export async function solveWith<Input extends GraphInput>(
  threads: Threads,
  input: Input,
  options: SolveOptions,
): Promise<SolveResult<IdOf<Input>>> {
  const prepared = prepare(input, options);
  const result = await solvePrepared(threads, prepared);
  if (prepared.problem.arcCount >= LARGE_ARCS && globalThis.gc) {
    // The result's objects then take the search's room, instead of adding to it.
    await yieldToEventLoop();
    globalThis.gc();
  }
  return prepared.named(result) as SolveResult<IdOf<Input>>;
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
