import { type Graph, InputError } from "@feedarc/graph-core";
import { type Context, inContext } from "@feedarc/runtime";
import type { SolveOptions } from "@feedarc/solver/options";
import type { DrawOptions } from "@feedarc/viz-layout";
import { readStored } from "../source/stored.js";

type Positions = NonNullable<DrawOptions["positions"]>;

/** Positions start from no more answers than this. */
const RUNS = 32;

function checkShape(json: unknown): Positions {
  const { schema, nodes } = (json ?? {}) as { schema?: unknown; nodes?: unknown };
  if (String(schema).startsWith("feedarc.importance/") && Array.isArray(nodes)) return { nodes };
  throw new InputError("This holds no positions. Write them with feedarc importance -o importance.json.");
}

export const readPositions = (path: string): Promise<Positions> => readStored(path, checkShape);

export async function findPositions(
  graph: Graph,
  { seed, effort }: SolveOptions,
  context: Context,
): Promise<Positions> {
  const { importance } = await import("@feedarc/analysis/node");
  return importance(graph, { runs: RUNS, seed, effort, ...inContext(context) });
}
