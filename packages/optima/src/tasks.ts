// The work that can run on any thread.
import { type ProofResult, proveOptimal } from "@feedarc/exact";
import type { Digraph, Ordering } from "@feedarc/graph-core";
import { inContext, type TaskKind } from "@feedarc/runtime";

interface Question {
  graph: Digraph;
  start: Ordering;
  seed: number;
  /** The proof ends once the cost is at most `cost`, or the bound is above `bound`. */
  enough: { cost: number; bound: number };
}

/** The integer solver hears no signal, so only on a thread of its own can it be stopped. */
const prove: TaskKind<Question, ProofResult & { answered: boolean }> = {
  activity: "proving",
  blocks: true,
  async run({ graph, start, seed, enough }, context) {
    const answered = new AbortController();
    const result = await proveOptimal(graph, {
      ...inContext(context),
      start,
      seed,
      maxWork: context.budget.workLeft,
      signal: answered.signal,
      onUpdate({ best = start, bound }) {
        if (best.cost <= enough.cost || bound > enough.bound) answered.abort();
      },
    });
    return { ...result, answered: answered.signal.aborted };
  },
};

export const OPTIMA_TASKS = { script: "optima", kinds: { prove } };
