import {
  checkOutputPaths,
  counted,
  createReporter,
  describeGap,
  formatNumber,
  type InputFlags,
  interruptSignal,
  loadGraph,
  mergedInput,
  readResult,
  solverOptions,
} from "@feedarc/cli-kit";
import { type Graph, InputError, type SolveResult, simplify } from "@feedarc/graph-core";
import { pickOptions, printable } from "@feedarc/graph-core/internal";
import { writeFileAtomic } from "@feedarc/io-formats/node";
import { annealingTrace, type Drawing, type DrawOptions, draw, type TracePoint } from "@feedarc/viz-layout";
import { colourValuesOf } from "@feedarc/viz-layout/internal";
import { pictureBytes } from "@feedarc/viz-layout/node";
import { PICTURE_OPTIONS } from "@feedarc/viz-layout/options";
import { misfitOf } from "./draw-fit.js";
import { type DrawnAnswer, leagueIn } from "./draw-league.js";
import type { DrawFlags, DrawLive, PictureOptions } from "./draw-types.js";

type Load = (input: InputFlags) => Promise<Graph>;

async function search(problem: Graph, flags: DrawFlags, live: DrawLive): Promise<SolveResult> {
  if (live.search) return live.search(problem);
  const [{ solve }, options] = await Promise.all([import("@feedarc/solver/node"), solverOptions(flags, problem)]);
  return solve(problem, { ...options, onProgress: live.onProgress, signal: live.signal });
}

/** Reads the graph, and solves it unless a result is stored. `picture` then draws it. */
async function prepare(load: Load, flags: DrawFlags, live: DrawLive, { skipLongNodeList = false } = {}) {
  const stored = flags.result === undefined ? undefined : await readResult(flags.result, { skipLongNodeList });
  const input = mergedInput(flags, stored, flags.result, live.notice);
  // The drawing shows the opposite pairs that --simple hides from the solver.
  const graph = await load({ ...input, simple: false });
  const problem = input.simple ? simplify(graph) : graph;
  const fault = stored && (await misfitOf(problem, stored));
  if (fault) {
    const name = live.name ?? "the graph";
    throw new InputError(`${flags.result} does not fit ${name}. ${fault} Leave out --result to solve again.`);
  }
  // A mistyped name should not cost a long search.
  if (!stored && flags.colorBy !== undefined) colourValuesOf(graph, flags.colorBy);
  const result = stored ?? (await search(problem, flags, live));
  return { result, picture: () => pictureOf(graph, result, flags, live, { simple: input.simple }) };
}

/** The flags overrule the `defaults`. */
function pictureOf(
  graph: Graph,
  result: DrawnAnswer,
  flags: DrawFlags,
  live: DrawLive,
  defaults: DrawOptions,
): Drawing {
  const options = pickOptions<PictureOptions>(PICTURE_OPTIONS, flags);
  const drawing = draw(graph, result, { ...defaults, ...options, onNotice: live.notice });
  for (const notice of drawing.notices) live.notice(notice);
  return drawing;
}

/** `prepare` for a file of games or ballots. Undefined for any other. */
async function prepareLeague(path: string, flags: DrawFlags, live: DrawLive, { exceptWins = false } = {}) {
  const league = await leagueIn(path, flags, live, { exceptWins });
  const defaults: DrawOptions = { layout: "matrix", inputOrder: true };
  return league && { ...league, picture: () => pictureOf(league.graph, league.result, flags, live, defaults) };
}

async function prepareFile(
  path: string,
  flags: DrawFlags,
  live: DrawLive,
): Promise<{ result: DrawnAnswer; picture(): Drawing }> {
  const load: Load = (input) => loadGraph(path, { ...input, threads: flags.threads }, live.notice);
  return (await prepareLeague(path, flags, live)) ?? prepare(load, flags, live, { skipLongNodeList: true });
}

/**
 * A job's work, which prints and writes nothing. A list of winners and losers is solved as the graph that it is, since
 * programs read that result. Scores and ballots are no graph, and their result is the ranking.
 */
export async function drawingOf(load: Load, flags: DrawFlags, live: DrawLive, path?: string) {
  const league = path === undefined ? undefined : await prepareLeague(path, flags, live, { exceptWins: true });
  if (league) return { result: league.ranking, drawing: league.picture() };
  const { result, picture } = await prepare(load, flags, live);
  return { result, drawing: picture() };
}

export async function runDraw(path: string, flags: DrawFlags): Promise<void> {
  const { output = [], title, scale } = flags;
  if (output.length === 0 && flags.trace === undefined) {
    throw new InputError("Name a file for the drawing, such as -o graph.svg, -o graph.png or -o graph.html.");
  }
  checkOutputPaths(output, [".svg", ".png", ".html"], [path, flags.result]);
  checkOutputPaths(flags.trace, [".svg", ".png"], [path]);
  if (output.some((file) => file === flags.trace)) throw new InputError("Give --trace and -o different files.");
  const reporter = createReporter(flags);
  const trace: TracePoint[] = [];
  const live: DrawLive = {
    name: path,
    notice: reporter.notice,
    // Until the search starts, Ctrl-C should end the program at once.
    get signal() {
      return interruptSignal();
    },
    onProgress(event) {
      if (event.type === "search") trace.push(event);
      reporter.onProgress(event);
    },
  };
  const { result, picture } = await prepareFile(path, flags, live).finally(reporter.done);
  const { seconds, cost, lowerBound } = result;

  const lines = [
    `${counted(result.feedbackArcs.length, "feedback arc")}, cost ${formatNumber(cost)} (${describeGap(result)})`,
  ];
  if (output.length > 0) {
    const drawing = picture();
    const contents = await Promise.all(output.map((file) => pictureBytes(drawing, file, { scale })));
    for (const [i, file] of output.entries()) await writeFileAtomic(file, contents[i]);
    const shown = `${counted(drawing.levels, "level")} and ${counted(drawing.upwardArcs, "upward arc")}`;
    lines.push(`Drew ${shown} in the ${drawing.layout} layout: ${output.join(", ")}`);
  }
  if (flags.trace !== undefined) {
    const chart = annealingTrace([...trace, { seconds, cost, bestCost: cost, lowerBound }], { title });
    await writeFileAtomic(flags.trace, await pictureBytes(chart, flags.trace, { scale }));
    lines.push(`Charted the search: ${flags.trace}`);
  }
  process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(""));
}
