import { existsSync } from "node:fs";
import { checkOutputPaths, checkSolveFiles, solverOptions, writeSolveFiles } from "@feedarc/cli-kit";
import { graphFacts, InputError, type ProgressEvent, type SolveResult } from "@feedarc/graph-core";
import { writeFileAtomic } from "@feedarc/io-formats/node";
import type { Effort, Method, SolveOptions } from "@feedarc/solver";
import { solve } from "@feedarc/solver/node";
import { messageOf, showable } from "../text/names.js";
import { measureImportance, measureScarcity, type Ranking } from "./analyses.js";
import { Control } from "./control.js";
import { Explorer, summarise } from "./explorer.js";
import { listFolder } from "./files.js";
import { Names, pageOf } from "./pages.js";
import type {
  AnalysisKind,
  Engine,
  Flags,
  Outcome,
  ProgressListener,
  Range,
  SolveRequest,
  Source,
} from "./protocol.js";
import { race } from "./race.js";
import { type Loaded, load } from "./sources.js";

interface Problem extends Loaded {
  options: SolveOptions & { threads?: number };
  /** The files that nothing may replace. */
  inputPaths: (string | undefined)[];
  results: SolveResult[];
  explorer?: Explorer;
  ranking?: Ranking;
}

/** What is left of the command line's options for a method other than its own, which would refuse the rest. */
function sharedOptions(options: Problem["options"], method: Method): Problem["options"] {
  const { effort, timeLimit, threads, start, ties, certificate } = options;
  return { effort, timeLimit, threads, start, ties, ...((method === "auto" || method === "exact") && { certificate }) };
}

/** The worker's side: one graph, and every result found for it. */
export class Session implements Engine {
  private current: Problem | undefined;
  private control = new Control();

  constructor(
    private readonly flags: Flags,
    private readonly examplesFolder: string,
    private readonly onProgress: ProgressListener,
  ) {}

  private get problem(): Problem {
    if (!this.current) throw new InputError("No graph is open.");
    return this.current;
  }

  async examples(range: Range) {
    return listFolder(this.examplesFolder, range, false);
  }

  async files(folder: string, range: Range) {
    return listFolder(folder, range, true);
  }

  async open(source: Source) {
    const flags = "given" in source ? this.flags : { ...this.flags, keep: undefined, start: undefined };
    const loaded = await load(source, flags);
    const options = await solverOptions(flags, loaded.graph);
    const facts = graphFacts(loaded.graph);
    this.current = {
      ...loaded,
      options,
      inputPaths: ["path" in source ? source.path : undefined, flags.keep],
      results: [],
    };
    const { name, stem, notices } = loaded;
    return { name: showable(name), stem, facts, keptByFlag: options.keep?.length ?? 0, notices: notices.map(showable) };
  }

  async solve(request: SolveRequest) {
    const { graph, results, input } = this.problem;
    const control = new Control();
    this.control = control;
    const runLane = async (method: Method, lane: number): Promise<Outcome> => {
      const options = this.optionsFor(method, request);
      const onProgress = (event: ProgressEvent) => this.onProgress(lane, event);
      try {
        const result = await (request.methods.length > 1
          ? race({ graph, options }, control, onProgress)
          : solve(graph, { ...options, ...control.options, onProgress }));
        return { result: summarise(results.push({ ...result, input }) - 1, result) };
      } catch (error) {
        return { error: messageOf(error) };
      }
    };
    return Promise.all(request.methods.map(runLane));
  }

  async analyse(kind: AnalysisKind, seed: number, effort: Effort) {
    const { problem } = this;
    this.control = new Control();
    const { threads } = problem.options;
    const onProgress = (event: ProgressEvent) => this.onProgress(0, event);
    const options = { seed, effort, threads, onProgress, signal: this.control.options.signal };
    if (kind === "scarcity") return measureScarcity(problem.graph, options);
    const [summary, ranking] = await measureImportance(problem.graph, options);
    problem.ranking = ranking;
    return summary;
  }

  async setPaused(paused: boolean) {
    this.control.obey(paused ? "pause" : "resume");
  }

  async stop() {
    this.control.obey("stop");
  }

  async levels(result: number, range: Range) {
    return this.explorer(result).levels(range);
  }

  async nodes(result: number, level: number, range: Range) {
    return this.explorer(result).nodes(level, range);
  }

  async arcs(result: number, range: Range) {
    return this.explorer(result).arcs(range);
  }

  async cycle(result: number, arc: number) {
    return { result, ...this.explorer(result).cycle(arc) };
  }

  async ranking(range: Range) {
    const { graph, ranking } = this.problem;
    if (!ranking) throw new InputError("Importance has not been measured.");
    const names = new Names(graph);
    const arcs = names.arcsMatching(ranking.arcs, range.query);
    return pageOf(arcs, range, (arc) => ({ ...names.ofArc(arc), probability: ranking.probabilities[arc] }));
  }

  async save(result: number, path: string, replace: boolean) {
    const { graph, results, inputPaths } = this.problem;
    checkSolveFiles({ output: [path] }, inputPaths);
    if (!replace && existsSync(path)) return { written: false, notices: [] };
    await writeSolveFiles(graph, results[result], { output: [path] });
    return { written: true, notices: [] };
  }

  async draw(result: number, path: string, replace: boolean) {
    const { graph, results, inputPaths, name } = this.problem;
    checkOutputPaths(path, [".svg", ".png", ".html"], inputPaths);
    if (!replace && existsSync(path)) return { written: false, notices: [] };
    const [{ draw }, { pictureBytes }] = await Promise.all([
      import("@feedarc/viz-layout"),
      import("@feedarc/viz-layout/node"),
    ]);
    const drawing = draw(graph, results[result], { title: name });
    await writeFileAtomic(path, await pictureBytes(drawing, path));
    return { written: true, notices: drawing.notices.map(showable) };
  }

  private optionsFor(method: Method, { seed, timeLimit, from, protect }: SolveRequest): Problem["options"] {
    const { graph, options, results } = this.problem;
    const { ids, sources, targets } = graph;
    const keep = [...(options.keep ?? []), ...protect.map((arc) => [ids[sources[arc]], ids[targets[arc]]] as const)];
    return {
      ...(method === (options.method ?? "auto") ? options : sharedOptions(options, method)),
      method,
      seed,
      ...(timeLimit !== undefined && { timeLimit }),
      ...(from !== undefined && { start: results[from] }),
      ...(keep.length > 0 && { keep }),
    };
  }

  private explorer(id: number): Explorer {
    const { problem } = this;
    const result = problem.results[id];
    if (problem.explorer?.result !== result) problem.explorer = new Explorer(problem.graph, result);
    return problem.explorer;
  }
}
