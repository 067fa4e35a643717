// What the app tells this package about a command that job files can name.
import type { Graph } from "@feedarc/graph-core";
import type { Options, Success } from "./task.js";

/** One task, as its command sees it. */
export interface TaskContext {
  /** As commander would give them to the typed command. Files are paths on this machine. */
  flags: Record<string, unknown>;
  /** The input file, unless the graph is generated or there is none. */
  path?: string;
  /** Whether there is a file, a folder or a generated graph. */
  hasGraph: boolean;
  /** The problem, under the task's input flags or those given. */
  graph(flags?: object): Promise<Graph>;
  live: { signal: AbortSignal; notice(message: string): void };
  checkpoints: {
    /** The text of the last one. */
    earlier?: string;
    seconds?: number;
    save(result: object): void;
  };
  setDrawing(drawing: Success["drawing"]): void;
}

export interface JobCommand<Result = never> {
  /** What the typed command prints under --json. After an abort, the best answer so far. */
  answer(task: TaskContext): Promise<object>;
  /** Columns of the summaries, besides those that every command shares. */
  figures?: Record<string, (result: Result) => unknown>;
  /** Throws on options that suit no graph, so that the whole job file is refused before any work. */
  check?(options: Options): Promise<unknown>;
  /** Its `timeLimit` bounds the whole task, so a task that is far past it has hung. */
  singleSearch?: boolean;
  /** An option that can stand instead of `graphs` and `generate`. */
  subjectOption?: string;
  /** It reads `path` itself, so it takes neither a generated graph nor a folder. */
  readsFile?: boolean;
}

export type JobCommands = Readonly<Record<string, JobCommand>>;
