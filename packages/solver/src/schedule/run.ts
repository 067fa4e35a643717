// Runs a method on the parts of a problem: watches the clock, sends progress and checkpoints, and ends the threads.
import { DEFAULT_SEED, type RunOptions, type SearchEvent } from "@feedarc/graph-core";
import { budgetOf } from "./budget.js";
import type { Clock } from "./clock.js";
import { firstKnowledge } from "./knowledge.js";
import { Lane } from "./lane.js";
import { Scoreboard } from "./scoreboard.js";
import type { Costed, Part, Standing } from "./standing.js";
import type { TaskTable } from "./task.js";
import { ThreadPool, type Threads } from "./thread-pool.js";

const TICK_MILLISECONDS = 25;
export const SECONDS_BETWEEN_EVENTS = 0.09;

export interface RunPlan<Answer extends Costed, Table extends TaskTable<Answer>>
  extends Pick<RunOptions, "seed" | "onProgress"> {
  parts: readonly Part<Answer>[];
  /** What every answer pays on top of the parts. */
  fixedCost: number;
  /** Start it before the reductions, so that a time limit covers them. */
  clock: Clock;
  /** The budget in nominal seconds, unless the clock has a time limit. */
  work: number;
  tasks: Table;
  threads: Threads;
  method(lane: Lane<Answer, Table>): Promise<void>;
  /** Gets the standings, when the cost has fallen, at most once in `checkpointSeconds`. */
  onCheckpoint?: (standings: Standing<Answer>[]) => void;
  checkpointSeconds?: number;
}

export interface RunOutcome<Answer> {
  /** By part. */
  standings: Standing<Answer>[];
  /** Sends the last progress event, once the answer is final. */
  finish(cost: number, lowerBound: number): void;
}

export async function runMethod<Answer extends Costed, Table extends TaskTable<Answer>>(
  plan: RunPlan<Answer, Table>,
): Promise<RunOutcome<Answer>> {
  const { parts, clock, onProgress, onCheckpoint, checkpointSeconds = 30 } = plan;
  const scoreboard = new Scoreboard(parts, plan.fixedCost, clock);
  const notify = (message: string): void => onProgress?.({ type: "notice", seconds: clock.seconds, message });
  const pool = new ThreadPool(plan.tasks, plan.threads, notify);
  const budget = budgetOf(clock, plan.work);
  const knowledge = firstKnowledge(scoreboard, budget.repeatable);
  const lane = new Lane<Answer, Table>({ clock, pool, scoreboard }, knowledge, budget, plan.seed ?? DEFAULT_SEED);
  clock.onPause = (paused) => pool.setPaused(paused);

  let lastEventAt = 0;
  const searchEvent = (fraction: number): SearchEvent => {
    const { seconds } = clock;
    const state = scoreboard.survey(seconds - lastEventAt);
    const workers: string[] = pool.activities;
    if (!workers.some((activity) => activity !== "idle")) workers[0] = state.phase;
    lastEventAt = seconds;
    const remainingSeconds = fraction > 0.02 ? (seconds * (1 - fraction)) / fraction : undefined;
    return { type: "search", seconds, fraction, ...state, remainingSeconds, workers };
  };
  let checkpoint = { at: 0, cost: Number.POSITIVE_INFINITY };
  const tick = (): void => {
    if (clock.stopped) return;
    if (onProgress && (lastEventAt === 0 || clock.seconds >= lastEventAt + SECONDS_BETWEEN_EVENTS)) {
      onProgress(searchEvent(Math.max(budget.spentShare, scoreboard.fraction)));
    }
    if (onCheckpoint && clock.seconds >= checkpoint.at + checkpointSeconds && scoreboard.bestCost < checkpoint.cost) {
      const cost = scoreboard.bestCost;
      onCheckpoint(parts.map((part) => scoreboard.standingOf(part)));
      checkpoint = { at: clock.seconds, cost };
    }
  };

  try {
    if (parts.length > 0) await whileTicking(clock, tick, () => plan.method(lane));
  } finally {
    pool.close();
  }
  scoreboard.phase = "finish";
  return {
    standings: parts.map((part) => knowledge.standingOf(part)),
    finish: (cost, lowerBound) => onProgress?.({ ...searchEvent(1), cost, bestCost: cost, lowerBound }),
  };
}

/** A tick waits out a pause. One that throws stops the clock, and its error is thrown when the work has ended. */
async function whileTicking(clock: Clock, tick: () => void, work: () => Promise<void>): Promise<void> {
  const failures: unknown[] = [];
  let ticking = false;
  const timer = setInterval(async () => {
    try {
      if (clock.stopped || ticking) return;
      ticking = true;
      await clock.pause();
      ticking = false;
      tick();
    } catch (error) {
      failures.push(error);
      clock.stop();
    }
  }, TICK_MILLISECONDS);
  try {
    await work();
  } finally {
    clearInterval(timer);
    if (!clock.stopped) clock.stop();
  }
  if (failures.length > 0) throw failures[0];
}
