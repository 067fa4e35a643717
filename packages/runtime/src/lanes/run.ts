// Runs a method on the parts of a problem: watches the clock, sends progress and checkpoints, and ends the threads.
import type { Budget, StopReason } from "../budget.js";
import type { Context } from "../context.js";
import type { TaskTable } from "../task.js";
import { ThreadPool } from "../thread-pool.js";
import type { NoticeEvent, SearchEvent } from "./events.js";
import { firstKnowledge } from "./knowledge.js";
import { Lane } from "./lane.js";
import { Scoreboard } from "./scoreboard.js";
import type { SearchTasks } from "./search-task.js";
import type { Costed, Part, Standing } from "./standing.js";

const TICK_MILLISECONDS = 25;
export const SECONDS_BETWEEN_EVENTS = 0.09;

export interface RunPlan<Answer extends Costed, Kinds extends SearchTasks<Answer>> {
  parts: readonly Part<Answer>[];
  /** What every answer pays on top of the parts. */
  fixedCost: number;
  /** Make it before the reductions, so that a time limit covers them. */
  context: Context;
  /** Nominal seconds to spend, unless the budget has a time limit of its own. */
  work: number;
  /** Seconds of a time limit that are kept for the passes after the search. */
  reserve?: number;
  seed: number;
  tasks: TaskTable<Kinds>;
  method(lane: Lane<Answer, Kinds>): Promise<void>;
  onProgress?: (event: SearchEvent | NoticeEvent) => void;
  /** Gets the standings, when the cost has fallen, at most once in `checkpointSeconds`. */
  onCheckpoint?: (standings: Standing<Answer>[]) => void;
  checkpointSeconds?: number;
}

export interface RunOutcome<Answer> {
  /** By part. */
  standings: Standing<Answer>[];
  stoppedBy: StopReason;
  /** Sends the last progress event, once the answer is final. */
  finish(cost: number, lowerBound: number): void;
}

export async function runMethod<Answer extends Costed, Kinds extends SearchTasks<Answer>>(
  plan: RunPlan<Answer, Kinds>,
): Promise<RunOutcome<Answer>> {
  const { parts, work, reserve = 0, onProgress, onCheckpoint, checkpointSeconds = 30 } = plan;
  const { budget: whole, threads } = plan.context;
  const failure = new AbortController();
  const budget = whole.within({ timeLimit: whole.timeLimit - whole.seconds - reserve, signal: failure.signal });
  const context: Context = {
    budget,
    threads,
    notify: ({ code, text }) => onProgress?.({ type: "notice", seconds: whole.seconds, code, message: text }),
  };
  const scoreboard = new Scoreboard(parts, plan.fixedCost, whole);
  const pool = new ThreadPool(context, plan.tasks);
  const repeatable = budget.timeLimit === Infinity;
  const knowledge = firstKnowledge(scoreboard, repeatable);
  const share = repeatable ? { work, weight: work > 0 ? 1 / work : 0 } : budget;
  const lane = new Lane({ context, pool, scoreboard }, knowledge, share, plan.seed);

  let lastEventAt = 0;
  const searchEvent = (fraction: number): SearchEvent => {
    const { seconds } = whole;
    const state = scoreboard.survey(seconds - lastEventAt);
    const workers: string[] = pool.activities;
    if (!workers.some((activity) => activity !== "idle")) workers[0] = state.phase;
    lastEventAt = seconds;
    const remainingSeconds = fraction > 0.02 ? (seconds * (1 - fraction)) / fraction : undefined;
    return { type: "search", seconds, fraction, ...state, remainingSeconds, workers };
  };
  let checkpoint = { at: 0, cost: Number.POSITIVE_INFINITY };
  const tick = (): void => {
    if (onProgress && (lastEventAt === 0 || whole.seconds >= lastEventAt + SECONDS_BETWEEN_EVENTS)) {
      onProgress(searchEvent(Math.min(1, Math.max(whole.spentShare, scoreboard.workShare, scoreboard.fraction))));
    }
    if (onCheckpoint && whole.seconds >= checkpoint.at + checkpointSeconds && scoreboard.bestCost < checkpoint.cost) {
      const cost = scoreboard.bestCost;
      onCheckpoint(parts.map((part) => scoreboard.standingOf(part)));
      checkpoint = { at: whole.seconds, cost };
    }
  };

  try {
    if (parts.length > 0) await whileTicking(budget, failure, tick, () => plan.method(lane));
  } finally {
    pool.close();
  }
  scoreboard.phase = "finish";
  return {
    standings: parts.map((part) => knowledge.standingOf(part)),
    stoppedBy: (parts.length > 0 && budget.stoppedBy) || "effort",
    finish: (cost, lowerBound) => onProgress?.({ ...searchEvent(1), cost, bestCost: cost, lowerBound }),
  };
}

/** A tick waits out a pause. One that throws aborts `failure`, and its error is thrown when the work has ended. */
async function whileTicking(budget: Budget, failure: AbortController, tick: () => void, work: () => Promise<void>) {
  let ticking = false;
  const timer = setInterval(async () => {
    try {
      if (ticking) return;
      ticking = true;
      await budget.paused();
      if (!budget.spent && ticking) tick();
      ticking = false;
    } catch (error) {
      failure.abort(error);
    }
  }, TICK_MILLISECONDS);
  try {
    await work();
  } finally {
    clearInterval(timer);
    ticking = false;
  }
  failure.signal.throwIfAborted();
}
