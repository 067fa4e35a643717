import { Budget, type PaceOptions } from "./budget.js";
import { type Notice, warn } from "./notice.js";
import { CALLING_THREAD, type Threads } from "./thread.js";

/** What all long work runs in. */
export interface Context {
  readonly budget: Budget;
  readonly threads: Threads;
  notify(notice: Notice): void;
}

export interface ContextOptions extends PaceOptions {
  threads?: number;
  onNotice?: (text: string) => void;
  /** How a command or an outer call hands its own down. It replaces `pause` and `onNotice`, and is not for users. */
  context?: Context;
}

export const notifyOf = ({ context, onNotice }: Pick<ContextOptions, "context" | "onNotice">): Context["notify"] =>
  context?.notify ?? (({ text }) => (onNotice ?? warn)(text));

/** The option `context`, narrowed by `timeLimit`, `signal` and `threads`; or else a new one on the calling thread. */
export function contextOf(options: ContextOptions = {}): Context {
  const { context, signal, timeLimit, pause, threads: most = Infinity } = options;
  const threads = context?.threads ?? CALLING_THREAD;
  return {
    budget: new Budget({ signal, timeLimit, pause }, context?.budget),
    threads: most < threads.count ? { ...threads, count: most } : threads,
    notify: notifyOf(options),
  };
}

/** Options that hand a context down to a nested call, perhaps with a part of its budget. */
export const inContext = (context: Context, budget = context.budget): { context: Context } => ({
  context: { budget, threads: context.threads, notify: context.notify },
});
