// Crashes and moves of a graph that was read from sources. They are worked out only when they are asked for.
import { type Graph, InputError } from "@feedarc/graph-core";
import { type ContextOptions, contextOf } from "@feedarc/runtime";
import type { Sources } from "./language.js";
import { crashesOf } from "./loading/crashes.js";
import type { LoadModel } from "./loading/steps.js";
import { type Crash, type ImportFacts, importFacts, type Move } from "./model.js";

/** What a graph's readers still know. It holds functions, so it stays beside the graph's plain data. */
export interface Study {
  sources: readonly Sources[];
  /** The id of the module at a path from the working folder, if it is one. */
  idOf?(path: string): string | undefined;
  model?: LoadModel;
}

export const studies = new WeakMap<ImportFacts, Study>();

const studyOf = (graph: Graph): Study | undefined => studies.get(importFacts(graph) as ImportFacts);

export function loadModelOf(graph: Graph): LoadModel {
  const study = studyOf(graph);
  if (!study) return new Map();
  study.model ??= new Map(study.sources.flatMap((sources) => [...(sources.loadModel?.() ?? [])]));
  return study.model;
}

export type StudyOptions = Pick<ContextOptions, "signal" | "timeLimit" | "onNotice">;

export interface CrashOptions extends StudyOptions {
  /** The files that programs start from. By default, any module may be loaded first. */
  entry?: readonly string[];
}

/** The names that are read before they are set, and each `await` that never returns, in a graph from `readImports`. */
export async function findCrashes(graph: Graph, options: CrashOptions = {}): Promise<Crash[]> {
  const { budget, notify } = contextOf(options);
  const entries = [options.entry ?? []].flat().map((path) => {
    const id = studyOf(graph)?.idOf?.(path);
    if (id !== undefined) return id;
    throw new InputError(
      `The entry ${path} is not one of the modules that were read. Name a source file of the folder.`,
    );
  });
  const crashes = await crashesOf(loadModelOf(graph), [...new Set(entries)], budget);
  if (budget.spent) notify({ code: "cut-short", text: "The search for crashes was cut short, so there may be more." });
  return crashes;
}

/** The declarations to move to new files, in a graph from `readImports`. The best move comes first. */
export async function findMoves(graph: Graph, options: StudyOptions = {}): Promise<Move[]> {
  const { budget, notify } = contextOf(options);
  const moves: Move[] = [];
  for (const sources of studyOf(graph)?.sources ?? []) moves.push(...((await sources.findMoves?.(budget)) ?? []));
  if (budget.spent)
    notify({ code: "cut-short", text: "The search for moves was cut short, so better ones may exist." });
  return moves;
}
