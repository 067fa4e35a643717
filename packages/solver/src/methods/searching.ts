// Which runs of the annealer and of the dense search each part gets.
import type { Digraph } from "@feedarc/graph-core";
import type { Part } from "../part.js";
import type { Run } from "../run.js";
import { type Attempt, attemptAlone, attemptTogether, isLarge } from "./attempt.js";
import { arcsIn, BUDGETS, roundsFor, secondRounds, smallestFirst } from "./budgets.js";

/** Ranks 0 and 1 belong to the first answers and to the prover. */
const FIRST_RANK = 2;
/** A full heating would forget a warm start. */
const WARM_HEAT = 0.6;
/** A round on fewer arcs than this is over before a thread could start. */
const BRIEF_TEAM_ARCS = 400_000;

/** The dense search beats the annealer where at least this share of the pairs of nodes is joined. */
const DENSE_SHARE = 0.15;
const MAX_DENSE_NODES = 1000;

const suitsDenseSearch = ({ nodeCount, arcCount }: Digraph): boolean =>
  nodeCount <= MAX_DENSE_NODES && arcCount >= (DENSE_SHARE * nodeCount ** 2) / 2;

const isDense = (run: Run, { graph }: Part): boolean => run.options.method !== "anneal" && suitsDenseSearch(graph);
const isShared = (run: Run, part: Part): boolean => isLarge(part.graph) && !isDense(run, part);

/** One short run for each part, a first or a second. Nothing else runs meanwhile, so it needs no rank. */
export async function searchBriefly(run: Run, parts: readonly Part[], which: "first" | "second"): Promise<void> {
  const totalArcs = arcsIn(parts);
  const progress = new Progress(run, totalArcs, run.effort === "fast" ? 1 : 0);
  for (const part of parts) {
    const { graph, best } = part;
    const firstRounds = roundsFor(graph, totalArcs, "fast");
    const rounds = which === "first" ? firstRounds : secondRounds(graph, totalArcs);
    if (which === "second" && rounds < 2 * firstRounds) continue;
    const attempt = {
      part,
      rank: 0,
      start: best.order,
      rounds,
      dense: which === "second" && isDense(run, part),
      heat: run.options.start && WARM_HEAT,
      seconds: run.timed ? () => (run.clock.secondsLeft * graph.arcCount) / totalArcs : undefined,
      onFraction: progress.tracker(graph.arcCount),
    };
    await (graph.arcCount >= BRIEF_TEAM_ARCS ? attemptTogether : attemptAlone)(run, attempt);
  }
}

/** Adds up the fractions of several attempts into the run's. */
class Progress {
  constructor(
    private readonly run: Run,
    private readonly totalArcs: number,
    private readonly weight: number,
  ) {}

  tracker(arcs: number): (fraction: number) => void {
    let counted = 0;
    return (fraction) => {
      this.run.fraction += (this.weight * (fraction - counted) * arcs) / this.totalArcs;
      counted = fraction;
    };
  }
}

/** `bounded` settles when the lower bounds no longer need their thread. */
export async function searchByEffort(run: Run, parts: readonly Part[], bounded?: Promise<void>): Promise<void> {
  const totalArcs = arcsIn(parts);
  const progress = new Progress(run, totalArcs, 1);
  const heat = run.options.start && WARM_HEAT;
  // Every attempt starts from the answers as they are now, whatever the prover finds meanwhile.
  const attemptsOf = (part: Part, copies: number): Attempt[] =>
    Array.from({ length: copies }, (_, copy) => ({
      part,
      rank: FIRST_RANK + copy,
      start: part.best.order,
      rounds: roundsFor(part.graph, totalArcs, run.effort) / copies,
      dense: isDense(run, part),
      heat,
      onFraction: progress.tracker(part.graph.arcCount / copies),
    }));
  const alone = parts.filter((part) => !isShared(run, part)).flatMap((part) => attemptsOf(part, 2));
  const together = parts.filter((part) => isShared(run, part)).flatMap((part) => attemptsOf(part, 1));
  await Promise.all(alone.map((attempt) => attemptAlone(run, attempt).then(() => attempt.onFraction?.(1))));
  for (const attempt of together) await attemptTogether(run, attempt, bounded);
}

/** Uses all the time that is left, unless every part gets proved. */
export async function searchUntilTime(run: Run, parts: readonly Part[], bounded?: Promise<void>): Promise<void> {
  const ranks = { next: FIRST_RANK };
  const shared = smallestFirst(parts.filter((part) => isShared(run, part)));
  const small = parts.filter((part) => !isShared(run, part));
  const { clock } = run;
  if (shared.length > 0) {
    await restartUntil(run, small, clock.secondsLeft * (arcsIn(shared) / arcsIn(parts)), ranks);
    for (const [index, part] of shared.entries()) {
      const share = part.graph.arcCount / arcsIn(shared.slice(index).filter((each) => each === part || !each.proved));
      await coolUntil(run, part, clock.secondsLeft * (1 - share), ranks, bounded);
    }
  }
  await restartUntil(run, parts, 0, ranks);
}

/** Which valley a run ends in is settled early, so several short ones compete for the long one's start. */
const SCOUTS = 6;
const SCOUT_SHARE = 0.02;
/** A scout with less time than this for each arc would spend most of it setting up. */
const SCOUT_SECONDS_PER_ARC = 1.5e-6;

/** Beyond this length, reheating the best answer again does better than cooling more slowly. */
const LONG_ROUNDS_PER_NODE = 3;

/** Anneals a large part until `reserve` seconds are left. */
async function coolUntil(
  run: Run,
  part: Part,
  reserve: number,
  ranks: { next: number },
  bounded?: Promise<void>,
): Promise<void> {
  const left = (): number => run.clock.secondsLeft - reserve;
  const { nodeCount, arcCount } = part.graph;
  const rounds = LONG_ROUNDS_PER_NODE * nodeCount;
  const attempt = (seconds: () => number, heat: number, start?: Int32Array): Promise<void> =>
    attemptTogether(run, { part, rank: ranks.next++, start, rounds, heat, seconds }, bounded);
  const scoutSeconds = SCOUT_SHARE * left();
  const scouted = !run.options.start && scoutSeconds >= SCOUT_SECONDS_PER_ARC * arcCount;
  // Hot and cool starts favour different valleys.
  for (let scout = 0; scouted && scout < SCOUTS; scout++) await attempt(() => scoutSeconds, scout % 2 ? WARM_HEAT : 1);
  let heat = scouted || run.options.start ? WARM_HEAT : 1;
  for (; left() > 0 && !part.proved && !run.clock.stopped; heat = WARM_HEAT) await attempt(left, heat, part.best.order);
}

/** Every thread makes runs of its own on the small parts, in turn and ever longer, until `reserve` seconds are left. */
async function restartUntil(run: Run, parts: readonly Part[], reserve: number, ranks: { next: number }): Promise<void> {
  const { clock, crew } = run;
  const made = new Map(parts.map((part) => [part, 0]));
  let queue: Part[] = [];
  const work = async (): Promise<void> => {
    while (!clock.stopped && clock.secondsLeft > reserve) {
      if (queue.length === 0) queue = smallestFirst(parts.filter(({ proved }) => !proved)).reverse();
      const share = arcsIn(queue.slice(-1)) / arcsIn(queue);
      const part = queue.pop();
      if (!part) return;
      const count = made.get(part) ?? 0;
      made.set(part, count + 1);
      const { graph } = part;
      const dense = isDense(run, part);
      const longest = BUDGETS.thorough.mostRoundsPerNode * graph.nodeCount;
      const rounds =
        dense && count >= crew.size
          ? Number.POSITIVE_INFINITY
          : Math.min(longest, secondRounds(graph, graph.arcCount) * 2 ** count + 1);
      const heat = run.options.start && count === 0 ? WARM_HEAT : 1;
      const seconds = (): number => share * (clock.secondsLeft - reserve);
      await attemptAlone(run, { part, rank: ranks.next++, start: part.best.order, rounds, dense, heat, seconds });
    }
  };
  await Promise.all(Array.from({ length: crew.size }, work));
}
