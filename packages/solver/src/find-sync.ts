// A solve with no promise, thread or HiGHS: the first answer of `auto`, for callers that cannot wait.

import { annealNow } from "@feedarc/annealer/internal";
import { boundsFor, packNow } from "@feedarc/exact/quick";
import { DEFAULT_SEED, type Digraph, type Ordering } from "@feedarc/graph-core";
import { deriveSeed } from "@feedarc/runtime";
import { arcsIn, improved, meets, type Standing } from "@feedarc/runtime/lanes";
import { firstRounds, WARM_HEAT } from "./methods/first-lengths.js";
import type { Effort, SolveOptions } from "./options.js";
import { type Component, solvePart } from "./parts.js";
import { beginSolve, type Feedback } from "./solving.js";

/** The packer's arc visits for each arc and round of annealing. */
const VISITS_PER_ROUND = 2;
/** How many times longer than the first answer each effort searches. */
const LENGTHS: Record<Effort, number> = { fast: 1, default: 20, thorough: 200 };

export function findSync(
  input: Digraph,
  options: Pick<SolveOptions, "seed" | "effort" | "ties">,
  { start }: { start?: Int32Array } = {},
): Feedback {
  const started = performance.now();
  const { seed = DEFAULT_SEED, effort = "fast" } = options;
  const { parts, conclude } = beginSolve(input, { ...options, effort }, true, start);
  const totalArcs = arcsIn(parts);
  const standings = parts.map((part, index) => {
    const rounds = LENGTHS[effort] * firstRounds(part.graph, totalArcs);
    if (meets(part, part.first.best, part.first.bound)) return part.first;
    return solvePart(part, () => annealAndPack(part, rounds, deriveSeed(seed, index), start ? WARM_HEAT : 1));
  });
  return { ...conclude(standings, "effort"), seconds: (performance.now() - started) / 1000 };
}

function annealAndPack(part: Component, rounds: number, seed: number, heat: number): Standing<Ordering> {
  const { graph, first } = part;
  const best = annealNow(graph, first.best, { rounds, seed, heat, goal: first.bound, tryGreedy: true });
  const boundOf = boundsFor(graph);
  let standing = improved(first, { best });
  const onValue = (value: number, count: number): boolean => {
    standing = improved(standing, { bound: { value: boundOf(value, count), kind: "cycle-packing" } });
    return meets(part, best, standing.bound);
  };
  packNow(graph, { start: best, seed, maxWork: VISITS_PER_ROUND * rounds * graph.arcCount, onValue });
  return standing;
}
