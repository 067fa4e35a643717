import type { ImportanceResult, ScarcityResult } from "@feedarc/analysis";
import {
  type Account,
  type GraphSource,
  readProblem,
  readsAsResults,
  resultOptionsOf,
  type Values,
  withAccount,
  withWholeLists,
} from "@feedarc/commands";
import { COMMANDS } from "@feedarc/commands/registry";
import {
  type Graph,
  graphFacts,
  InputError,
  isProtected,
  type ProgressEvent,
  type SolveResult,
} from "@feedarc/graph-core";
import { pickOptions } from "@feedarc/graph-core/internal-options";
import { rootContext } from "@feedarc/runtime/node";
import type { Effort, Method } from "@feedarc/solver";
import { SEARCH_OPTIONS } from "@feedarc/solver/options";
import { messageOf, showable } from "../text/names.js";
import { type Ranking, summariseImportance, summariseScarcity } from "./analyses.js";
import { answerLive, type Opened, writeOutput } from "./calls.js";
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
import { flagsFor, holdsResults, inputOf, namesOf } from "./sources.js";

interface Problem extends Opened {
  name: string;
  source: GraphSource;
  graph: Graph;
  options: SearchOptions;
  results: (SolveResult & Account)[];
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
    const opened = { input: inputOf(source), flags };
    if ("path" in source && summary.holdsResults) {
      // -o names a file for a graph's result.
      if (source.as ? source.as === "league" : !flags.output && (await readsAsResults(path, flags))) {
        [this.current, this.table] = [undefined, new (await import("./league.js")).League(opened)];
        return { ...summary, keptByFlag: 0, notices: [] };
      }
    }
    const notices: string[] = [];
    const context = rootContext({ threads: flags.threads, notify: ({ text }) => notices.push(text) });
    const given = pickOptions<Values>(resultOptionsOf(COMMANDS.solve), flags);
    const read = await readProblem(COMMANDS.solve, opened.input, given, context);
    const graphSource = read.source as GraphSource;
    if ("generate" in source) graphSource.input = { generate: source.generate };
    const { graph } = graphSource;
    const options = pickOptions<object>(SEARCH_OPTIONS, read.options) as SearchOptions;
    const facts = graphFacts(graph);
    const liveMatrix = new Matrix(graph, undefined, "duringSearch");
    this.current = { ...opened, name, source: graphSource, graph, options, results: [], liveMatrix };
    this.table = undefined;
    let keptByFlag = [...(options.keep ?? [])].length;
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
    const asked = { command: COMMANDS[kind], source: problem.source, options: { seed, effort, threads } };
    const { result } = await answerLive(asked, { onProgress, signal: this.control.options.signal });
    if (kind === "scarcity") return summariseScarcity(result as ScarcityResult & Account);
    const [summary, ranking] = summariseImportance(problem.graph, result as ImportanceResult & Account);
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

  async arcsOfNode(result: number, node: number, range: Range) {
    return this.explorer(result).arcsOfNode(node, range);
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
    if (this.table) return this.table.write(path, replace);
    const { graph, results } = this.problem;
    return writeOutput(COMMANDS.solve, this.problem, { path, replace }, () => ({ graph, result: results[result] }));
  }

  async draw(result: number, path: string, replace: boolean) {
    if (this.table) return this.table.write(path, replace);
    const { source, graph, results, name } = this.problem;
    const asked = {
      command: COMMANDS.draw,
      source: { ...source, shown: graph },
      options: { result: results[result], title: name },
    };
    return writeOutput(COMMANDS.draw, this.problem, { path, replace }, (live) => answerLive(asked, live));
  }

  private async search(request: SolveRequest, method: Method, onProgress: (event: ProgressEvent) => void) {
    const { problem, control } = this;
    const { graph, results, source } = problem;
    const options = searchOptions(problem, method, request);
    const isRace = request.methods.length > 1;
    const onAnswer = (answer: Answer) => {
      if (!isRace || answer.cost < (problem.liveMatrix.answer?.cost ?? Number.POSITIVE_INFINITY)) this.show(answer);
    };
    const onCheckpoint = (soFar: SolveResult) => onAnswer(answerOf(graph, soFar));
    const asked = { command: COMMANDS.solve, source, options: { ...options, onCheckpoint } };
    const result = isRace
      ? withAccount(source, await race({ graph, options }, control, onProgress, onAnswer))
      : withWholeLists<SolveResult & Account>((await answerLive(asked, { ...control.options, onProgress })).result);
    return { ...summarise(results.push(result) - 1, result), reading: result.reading };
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
