import type { Context } from "../context.js";
import type { TaskKind } from "../task.js";
import type { SearchEvent } from "./events.js";
import type { Finding } from "./standing.js";

/** A task ends at whichever comes first. Either may be infinite. */
export interface Limit {
  /** Seconds on the clock. */
  readonly timeLimit: number;
  /** Nominal seconds, which each task turns into its own steps. */
  readonly work: number;
}

/** A task that a lane runs. It reports all that it finds, and its `latest` is the best answer of other tasks. */
export interface SearchTask<Input, Answer> extends TaskKind<Input & { limit: Limit }, void, Finding<Answer>, Answer> {
  readonly phase: SearchEvent["phase"];
}

export type SearchTasks<Answer> = Readonly<Record<string, SearchTask<never, Answer>>>;

export type SearchContext<Answer> = Parameters<SearchTask<never, Answer>["run"]>[1];

/** The options that hold a nested call to a task's time. */
export const paceOf = ({ timeLimit }: Limit, context: Context) => ({ timeLimit, context });
