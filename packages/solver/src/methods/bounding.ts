// Which lower bounds and proofs each part gets.
import { deriveSeed, type Ordering } from "@feedarc/graph-core";
import type { Part } from "../part.js";
import type { Run } from "../run.js";
import type { Task } from "../tasks.js";
import { arcsIn, BUDGETS } from "./budgets.js";

const PROVER_RANK = 1;
/** A packing finds no answers, so it never has a tie to win. */
const PACKER_RANK = Number.POSITIVE_INFINITY;

type Limit = { maxWork?: number; timeLimit?: number };

function boundTask(run: Run, part: Part, kind: "pack" | "prove", start: Ordering, limit: Limit): Task {
  const seed = deriveSeed(run.seed, part.graph.inputNodes[0]);
  return { kind, graph: part.graph, options: { start, seed, keepCycles: run.options.certificate, ...limit } };
}

export const prove = (run: Run, part: Part, limit: () => Limit, start = part.best): Promise<void> =>
  run.perform(part, PROVER_RANK, () => boundTask(run, part, "prove", start, limit()), { background: true });

export const pack = (run: Run, part: Part, limit: () => Limit, start = part.best, background = true): Promise<void> =>
  run.perform(part, PACKER_RANK, () => boundTask(run, part, "pack", start, limit()), { background });

/** A packing cheap enough for the calling thread. It often proves a small part, and then HiGHS is never loaded. */
export async function packBriefly(run: Run, parts: readonly Part[]): Promise<void> {
  const totalArcs = arcsIn(parts);
  for (const part of parts) {
    const maxWork = part.graph.arcCount * Math.max(20, BUDGETS.fast.packing / totalArcs);
    await pack(run, part, () => ({ maxWork }), part.best, false);
  }
}

export async function boundParts(run: Run, parts: readonly Part[]): Promise<void> {
  const totalArcs = arcsIn(parts);
  const { packing, proving } = BUDGETS[run.effort];
  const starts = parts.map(({ best }) => best);
  for (const [index, part] of parts.entries()) {
    const share = part.graph.arcCount / totalArcs;
    const limit = (work: number, time: number) => (): Limit =>
      run.timed ? { timeLimit: share * time * run.clock.secondsLeft } : { maxWork: share * work };
    if (part.graph.arcCount < 20_000)
      await prove(run, part, limit(proving, run.crew.size > 1 ? 1 : 0.5), starts[index]);
    else await pack(run, part, limit(packing, 0.2), starts[index]);
  }
}
