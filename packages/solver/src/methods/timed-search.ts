// The runs of the annealer and of the dense search that fill a time limit.
import type { Part } from "../part.js";
import type { Run } from "../run.js";
import { attemptAlone, attemptTogether, FIRST_RANK, isDense, isShared, WARM_HEAT } from "./attempt.js";
import { arcsIn, BUDGETS, secondRounds, smallestFirst } from "./budgets.js";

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
const FRESH_STARTS = 3;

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
  for (; left() > 0 && !part.proved && !run.clock.stopped; heat = WARM_HEAT) {
    const { seconds } = run.clock;
    const { cost } = part.best;
    await attempt(left, heat, part.best.order);
    // Reheating stays in one valley. Once it gains nothing, and while there is time, others get their chance.
    const took = run.clock.seconds - seconds;
    for (let fresh = 0; fresh < FRESH_STARTS && part.best.cost === cost && left() > 2 * took; fresh++) {
      await attempt(left, fresh % 2 ? 1 : WARM_HEAT);
    }
  }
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
