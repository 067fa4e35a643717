import { existsSync } from "node:fs";
import { checkOutputPaths, checkSolveFiles, solverOptions, writeSolveFiles } from "@feedarc/cli-kit";
import { graphFacts, InputError, isProtected, type ProgressEvent, type SolveResult } from "@feedarc/graph-core";
import { writeFileAtomic } from "@feedarc/io-formats/node";
import type { Effort, Method } from "@feedarc/solver";
import { solve } from "@feedarc/solver/node";
import { messageOf, showable } from "../text/names.js";
import { measureImportance, measureScarcity, type Ranking } from "./analyses.js";
import { Control } from "./control.js";
import { Explorer, summarise } from "./explorer.js";
import { listFolder } from "./files.js";
import type { League } from "./league.js";
import { type Answer, answerOf, Matrix } from "./matrix.js";
import { Names, pageOf } from "./pages.js";
import type {
  AnalysisKind,
  Engine,
  Flags,
  GraphSummary,
  LeagueList,
  Outcome,
  ProgressListener,
  Range,
  SolveRequest,
  Source,
} from "./protocol.js";
import { race } from "./race.js";
import { type SearchOptions, searchOptions } from "./search-options.js";
import { flagsFor, holdsResults, type Loaded, load, namesOf } from "./sources.js";

interface Problem extends Loaded {
  name: string;
  options: SearchOptions;
  /** The files that nothing may replace. */
  inputPaths: (string | undefined)[];
  results: SolveResult[];
  explorer?: Explorer;
  ranking?: Ranking;
  /** Of the search under way, and of the result that was last looked at. */
  liveMatrix: Matrix;
  matrix?: { result: number; matrix: Matrix };
}

/** The worker's side: one graph and every result found for it, or one league. */
export class Session implements Engine {
  private current: Problem | undefined;
  private table: League | undefined;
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

  async open(source: Source): Promise<GraphSummary> {
    const flags = flagsFor(source, this.flags);
    const { name, stem } = namesOf(source);
    const path = "path" in source ? source.path : undefined;
    const summary = { name: showable(name), stem, holdsResults: path !== undefined && (await holdsResults(path)) };
    if ("path" in source && summary.holdsResults) {
      const { League, asksForGraph } = await import("./league.js");
      if (source.as ? source.as === "league" : !asksForGraph(flags)) {
        [this.current, this.table] = [undefined, new League(source.path, flags)];
        return { ...summary, keptByFlag: 0, notices: [] };
      }
    }
    const loaded = await load(source, flags);
    const { graph, notices } = loaded;
    const options = await solverOptions(flags, graph);
    const facts = graphFacts(graph);
    const inputPaths = [path, this.flags.keep, this.flags.nodes];
    const liveMatrix = new Matrix(graph, undefined, "duringSearch");
    [this.current, this.table] = [{ ...loaded, name, options, inputPaths, results: [], liveMatrix }, undefined];
    let keptByFlag = options.keep?.length ?? 0;
    for (let arc = 0; graph.protectedArcs && arc < graph.arcCount; arc++) keptByFlag += +isProtected(graph, arc);
    return { ...summary, facts, keptByFlag, notices: notices.map(showable) };
  }

  async solve(request: SolveRequest): Promise<Outcome[]> {
    const control = new Control();
    this.control = control;
    const runLane = async (method: Method, lane: number): Promise<Outcome> => {
      const onProgress = (event: ProgressEvent) => this.onProgress(lane, event);
      const { signal } = control.options;
      try {
        return {
          result: await (this.table?.rank(request, { signal, onProgress }) ?? this.search(request, method, onProgress)),
        };
      } catch (error) {
        return { error: messageOf(error) };
      }
    };
    if (this.current) {
      const { graph, results } = this.current;
      this.show(request.from === undefined ? undefined : answerOf(graph, results[request.from]));
    }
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

  async matrix(result: number | undefined, maxSize: number) {
    const { problem } = this;
    if (result === undefined) return problem.liveMatrix.picture(maxSize);
    if (problem.matrix?.result !== result) {
      const { graph, results } = problem;
      problem.matrix = { result, matrix: new Matrix(graph, answerOf(graph, results[result]), "afterwards") };
    }
    return problem.matrix.matrix.picture(maxSize);
  }

  async league(list: LeagueList, range: Range) {
    if (!this.table) throw new InputError("No file of results is open.");
    return this.table.rows(list, range);
  }

  async ranking(range: Range) {
    const { graph, ranking } = this.problem;
    if (!ranking) throw new InputError("Importance has not been measured.");
    const names = new Names(graph);
    const arcs = names.arcsMatching(ranking.arcs, range.query);
    return pageOf(arcs, range, (arc) => ({ ...names.ofArc(arc), probability: ranking.probabilities[arc] }));
  }

  async save(result: number, path: string, replace: boolean) {
    if (this.table) return this.table.write("save", path, replace);
    const { graph, results, inputPaths } = this.problem;
    checkSolveFiles({ output: [path] }, inputPaths);
    if (!replace && existsSync(path)) return { written: false, notices: [] };
    const notices: string[] = [];
    await writeSolveFiles(graph, results[result], { output: [path] }, (notice) => notices.push(showable(notice)));
    return { written: true, notices };
  }

  async draw(result: number, path: string, replace: boolean) {
    if (this.table) return this.table.write("draw", path, replace);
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

  private async search(request: SolveRequest, method: Method, onProgress: (event: ProgressEvent) => void) {
    const { problem, control } = this;
    const { graph, results, input } = problem;
    const options = searchOptions(problem, method, request);
    const isRace = request.methods.length > 1;
    const onAnswer = (answer: Answer) => {
      if (!isRace || answer.cost < (problem.liveMatrix.answer?.cost ?? Number.POSITIVE_INFINITY)) this.show(answer);
    };
    const onCheckpoint = (soFar: SolveResult) => onAnswer(answerOf(graph, soFar));
    const result = await (isRace
      ? race({ graph, options }, control, onProgress, onAnswer)
      : solve(graph, { ...options, ...control.options, onProgress, onCheckpoint }));
    return summarise(results.push({ ...result, input }) - 1, result);
  }

  private show(answer: Answer | undefined): void {
    this.problem.liveMatrix = new Matrix(this.problem.graph, answer, "duringSearch");
    this.onProgress(0, { type: "checkpoint" });
  }

  private explorer(id: number): Explorer {
    const { problem } = this;
    const result = problem.results[id];
    if (problem.explorer?.result !== result) problem.explorer = new Explorer(problem.graph, result);
    return problem.explorer;
  }
}
