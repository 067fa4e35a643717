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
import { checkOptions, omitOptions, protectArcs, protectingOrder } from "@feedarc/graph-core/internal";
import { yieldToEventLoop } from "@feedarc/runtime";
import { type Feedback, find } from "./find.js";
import { SEARCH_OPTIONS, type SolveOptions } from "./options.js";
import { prepare } from "./prepare.js";
import { certify, type NumberedResult } from "./result.js";

/** The options that need no names. */
export type FindOptions = Omit<
  SolveOptions,
  keyof GraphOptions | "keep" | "start" | "certificate" | "onCheckpoint" | "checkpointSeconds"
>;

const FIND_OPTIONS = omitOptions({ keep: 0, start: 0, onCheckpoint: 0 }, SEARCH_OPTIONS);

const LARGE_ARCS = 1e6;

export async function solvePrepared({
  problem,
  search,
  hooks,
  numbered,
}: ReturnType<typeof prepare>): Promise<NumberedResult> {
  let cycles: PackedCycle[] = [];
  const onCycles = search.certificate ? (packed: PackedCycle[]) => (cycles = packed) : undefined;
  const result = numbered(await find(problem, search, { ...hooks, onCycles }));
  if (search.certificate) certify(result, (await import("@feedarc/exact")).buildCertificate(problem, cycles));
  return result;
}

/**
 * Finds a minimal feedback arc set, the hierarchy that it leaves and a lower bound, on the calling thread.
 * An aborted solve returns its best answer so far. `@feedarc/solver/node` has the same function on all cores.
 */
export async function solve<Input extends GraphInput>(
  input: Input,
  options: SolveOptions = {},
): Promise<SolveResult<IdOf<Input>>> {
  const prepared = prepare(input, options);
  const result = await solvePrepared(prepared);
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

/** `solve` on numbered nodes, without the cost of naming the answer. A weight of `Infinity` protects an arc. */
export async function findFeedback(graph: Digraph, options: FindOptions = {}): Promise<Feedback> {
  const search = checkOptions(FIND_OPTIONS, options);
  checkDigraph(graph);
  return find((graph as Graph).protectedArcs ? protectArcs(graph as Graph) : graph, search);
}
