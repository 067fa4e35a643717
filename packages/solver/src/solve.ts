import type { PackedCycle } from "@feedarc/exact";
import { type Digraph, InputError, identityOrder, protectingOrder, type SolveResult } from "@feedarc/graph-core";
import { orderOfResult, protectArcs } from "./constraints.js";
import type { Crew } from "./crew.js";
import { type Feedback, find } from "./find.js";
import { type IdOf, readInput, type SolveInput } from "./input.js";
import type { SolveOptions } from "./options.js";
import { buildResult, certify } from "./result.js";
import { validateOptions } from "./validate.js";

/** The options that need no names. */
export type FindOptions = Omit<
  SolveOptions,
  "keep" | "start" | "certificate" | "weight" | "onCheckpoint" | "checkpointSeconds"
>;

export async function solveWith<Input extends SolveInput>(
  hireCrew: () => Crew,
  input: Input,
  options: SolveOptions,
): Promise<SolveResult<IdOf<Input>>> {
  validateOptions(options);
  const { graph, numbers } = readInput(input, options.weight);
  const problem = protectArcs(graph, options.keep);
  const { onCheckpoint } = options;
  let cycles: PackedCycle[] = [];
  const found = await find(problem, options, hireCrew(), {
    start: options.start && orderOfResult(graph, options.start, "The starting result"),
    onCheckpoint:
      onCheckpoint && ((soFar) => onCheckpoint(buildResult(graph, graph.ids, soFar, options) as SolveResult)),
    onCycles: options.certificate ? (packed) => (cycles = packed) : undefined,
  });
  const callerIds = numbers.size > 0 ? graph.ids.map((id) => numbers.get(id) ?? id) : graph.ids;
  const result = buildResult(graph, callerIds, found, options);
  if (options.certificate) certify(result, (await import("@feedarc/exact")).buildCertificate(problem, cycles));
  return result as SolveResult<IdOf<Input>>;
}

export async function findWith(hireCrew: () => Crew, graph: Digraph, options: FindOptions): Promise<Feedback> {
  validateOptions(options);
  if (!protectingOrder(graph, identityOrder(graph.nodeCount))) {
    throw new InputError("The arcs of infinite weight form a cycle, so no answer exists.");
  }
  return find(graph, options, hireCrew());
}
