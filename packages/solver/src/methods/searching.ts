// The runs of the annealer and of the dense search whose length is counted in work.
import type { Part } from "../part.js";
import type { Run } from "../run.js";
import { type Attempt, attemptAlone, attemptTogether, FIRST_RANK, isDense, isShared, WARM_HEAT } from "./attempt.js";
import { arcsIn, roundsFor, secondRounds } from "./budgets.js";

/** A round on fewer arcs than this is over before a thread could start. */
const BRIEF_TEAM_ARCS = 400_000;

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
