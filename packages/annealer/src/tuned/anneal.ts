// The tuned annealer: the two moves of Zhao & Zhou (2016), a short memory against undoing them, and a depth-first
// re-sort after every sweep. docs/methods.md gives the reasons.
import { DEFAULT_SEED, type Digraph, InputError, type Ordering, Pacer, Random } from "@feedarc/graph-core";
import { firstOrdering, orderingOf, type SearchOptions } from "../search.js";
import { Board, dismissTeam, type Team } from "./board.js";
import { Cutter } from "./cuts.js";
import { type Kernel, WasmKernel } from "./kernel.js";
import { Leader } from "./leader.js";
import { playAlone, stretchCountOf } from "./round.js";
import { type Scaled, scale } from "./scale.js";

export interface AnnealOptions extends SearchOptions {
  /** A round tries every feedback arc and re-sorts. Cooling ends with the rounds (1,000) or with `timeLimit`. */
  rounds?: number;
  /** How much of the range of temperatures to go through, from 0 to 1 (the default). Less keeps more of `start`. */
  heat?: number;
  /** Lets other threads `assist`. The answer is the same with or without them. */
  team?: Team;
}

/** Rounded weights make the kernel's cost drift, so it is recounted, and a smaller gain than this is not trusted. */
const ROUNDS_PER_RECOUNT = 32;
const ROUNDING = 2 ** -22;
const MAX_ROUNDS = 2 ** 29;

export async function anneal(graph: Digraph, options: AnnealOptions = {}): Promise<Ordering> {
  const { rounds = 1, heat = 1, team } = options;
  try {
    if (!(rounds > 0 && heat >= 0 && heat <= 1)) throw new InputError("rounds must be above 0, and heat from 0 to 1.");
    const pacer = new Pacer(options);
    const first = firstOrdering(graph, options);
    if (first.cost <= (options.goal ?? 0) || pacer.stopped) return first;
    const scaled = scale(graph, first.order);
    const kernel = new WasmKernel(scaled.graph);
    const best = await cool(graph, first, scaled, kernel, options, pacer);
    kernel.release();
    return best;
  } finally {
    if (team) dismissTeam(team);
  }
}

/** Helps an `anneal` of the same graph with the same options on another thread. Blocks until that one is done. */
export function assist(graph: Digraph, options: Pick<AnnealOptions, "seed" | "start"> & { team: Team }): void {
  const kernel = new WasmKernel(scale(graph, firstOrdering(graph, options).order).graph);
  new Board(options.team, graph, kernel).follow();
  kernel.release();
}

async function cool(
  graph: Digraph,
  first: Ordering,
  scaled: Scaled,
  kernel: Kernel,
  options: AnnealOptions,
  pacer: Pacer,
): Promise<Ordering> {
  const { timeLimit = Number.POSITIVE_INFINITY, seed = DEFAULT_SEED, goal = 0, heat = 1, team, onUpdate } = options;
  const rounds = Math.min(MAX_ROUNDS, options.rounds ?? (options.timeLimit === undefined ? 1000 : MAX_ROUNDS));
  const { unit, loopCost, exact } = scaled;
  const random = new Random(seed);
  const cutter = new Cutter(kernel, stretchCountOf(graph), random);
  const leader = team && new Leader(new Board(team, graph, kernel), kernel);
  const currentCost = (): number => kernel.cost * unit + loopCost;

  const bestRanks = new Int32Array(graph.nodeCount);
  let bestCost = currentCost();
  let best: Ordering | undefined = first;
  const bestSoFar = (): Ordering => {
    if (best) return best;
    const order = new Int32Array(graph.nodeCount);
    for (let rank = 0; rank < order.length; rank++) order[rank] = first.order[bestRanks[rank]];
    best = exact ? { order, cost: bestCost } : orderingOf(graph, order);
    return best;
  };

  let reported = { tried: 0, accepted: 0 };
  for (let round = 0; round < rounds && bestCost > goal && !pacer.stopped; round++) {
    // The last round before the time limit should be a cold one.
    const fraction = Math.min(1, Math.max((round + 1) / rounds, (pacer.seconds * (1 + 1 / (round + 1))) / timeLimit));
    // Most gains come in the cold, so the cooling slows down toward its end.
    const now = scaled.heatAt(1 - heat * (1 - fraction) ** 2);
    const plan = { round, heat: now, seed: random.uint32(), cuts: cutter.cutsFor(round) };
    if (leader) leader.play(plan);
    else playAlone(kernel, plan);

    if (!exact && round % ROUNDS_PER_RECOUNT === 0) kernel.recount();
    if (currentCost() < bestCost * (exact ? 1 : 1 - ROUNDING)) {
      bestCost = currentCost();
      bestRanks.set(kernel.order);
      best = undefined;
    }
    if (!pacer.due) continue;
    const moves = (kernel.tried - reported.tried) / (leader?.ownShare ?? 1);
    const acceptanceRate = Math.min(1, (kernel.accepted - reported.accepted) / (moves || 1));
    reported = { tried: kernel.tried, accepted: kernel.accepted };
    onUpdate?.({
      fraction,
      cost: currentCost(),
      best: bestSoFar(),
      moves,
      acceptanceRate,
      temperature: now.floor * unit,
    });
    await pacer.rest();
  }
  return bestSoFar().cost < first.cost ? bestSoFar() : first;
}
