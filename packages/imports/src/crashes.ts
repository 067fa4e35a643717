import { type Graph, InputError } from "@feedarc/graph-core";
import { type ContextOptions, contextOf } from "@feedarc/runtime";
import { crashesOf } from "./loading/crashes.js";
import { type Crash, importFacts } from "./model.js";

export interface CrashOptions extends Pick<ContextOptions, "signal" | "timeLimit" | "onNotice"> {
  /** The ids of the modules that programs start from. By default they are those that `readImports` was given, or else any. */
  entry?: readonly string[];
}

/** The names that are read before they are set, and each `await` that never returns, in a graph from `readImports`. */
export async function findCrashes(graph: Graph, options: CrashOptions = {}): Promise<Crash[]> {
  const { budget, notify } = contextOf(options);
  const facts = importFacts(graph);
  const entries = [...new Set([options.entry ?? facts?.entries ?? []].flat())];
  const unknown = entries.find((id) => options.entry && !(graph.ungrouped ?? graph).ids.includes(id));
  if (unknown !== undefined) throw new InputError(`The entry ${unknown} is not the id of a module.`);
  if (!facts?.loading) return [];
  const crashes = await crashesOf(new Map(facts.loading), entries, budget);
  if (budget.spent) notify({ code: "cut-short", text: "The search for crashes was cut short, so there may be more." });
  return crashes;
}
