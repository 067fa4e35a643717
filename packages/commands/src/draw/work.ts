import {
  arcsOf,
  feedbackOfOrder,
  type Graph,
  InputError,
  identityOrder,
  type ProgressEvent,
  type SolveResult,
} from "@feedarc/graph-core";
import { describeArc, nodesNamed } from "@feedarc/graph-core/internal";
import { omitOptions, pickOptions } from "@feedarc/graph-core/internal-options";
import { printable } from "@feedarc/graph-core/internal-text";
import type { RankOptions, RankResult } from "@feedarc/ranking";
import { ORDER_OPTIONS } from "@feedarc/ranking/options";
import type { Context } from "@feedarc/runtime";
import { annealingTrace, type Drawing, type DrawOptions, type TracePoint } from "@feedarc/viz-layout";
import {
  arcValuesOf,
  colourValuesOf,
  drawInWords,
  type Guide,
  PLAIN_WORDS,
  type Words,
} from "@feedarc/viz-layout/internal";
import { PICTURE_OPTIONS } from "@feedarc/viz-layout/options";
import type { Account, GraphSource, Work } from "../definition.js";
import { hasExtension, withoutGzip } from "../output/paths.js";
import { wholeResult } from "../solve/listed-result.js";
import { type SearchOptions, search } from "../solve/search.js";
import type { ResultsSource } from "../source/results.js";
import { describeGap } from "../text/answers.js";
import { counted, formatNumber } from "../text/numbers.js";
import { misfitOf } from "./fit.js";
import { type DrawnSource, isPage } from "./source.js";

type Options = SearchOptions &
  Pick<DrawOptions, keyof typeof PICTURE_OPTIONS> & { result?: SolveResult; orderBy?: "level" | "position" };
type Cuts = Pick<SolveResult, "feedbackArcs" | "cost" | "lowerBound" | "optimal" | "seconds">;

interface Drawn {
  result: SolveResult | RankResult;
  cuts: Cuts;
  trace: TracePoint[];
  words: Words;
  /** What the page lists. */
  guide(): Promise<Guide>;
  /** Drawn when it is first asked for. */
  drawn(): { drawing: Drawing; page(guide: Guide): string };
}

/** Of a time limit, where the positions must be found too. */
const POSITIONS_SHARE = 0.6;

type Subject = Pick<Drawn, "result" | "cuts" | "words" | "guide"> & { graph: Graph; defaults: DrawOptions };

function describeCuts({ feedbackArcs, cost }: Cuts, result: Drawn["result"] & Partial<Account>): string {
  const arcs = counted(feedbackArcs.length, "feedback arc");
  return `${arcs}, cost ${formatNumber(cost)} (${describeGap(result)})`;
}

/** Games or ballots are drawn as who beat whom, in the order that `rank` gives. The upsets are the feedback arcs. */
async function rankedSubject(source: ResultsSource, options: Options & { context: Context }): Promise<Subject> {
  const { rankAsGraph } = await import("@feedarc/ranking/internal-node");
  const { context } = options;
  const own = pickOptions<object>(ORDER_OPTIONS, { ...options, orderBy: undefined }) as RankOptions;
  const { graph, result } = await rankAsGraph(source.data, { ...source.options, ...own, ...{ context } });
  const text = `read as ${result.read.description}. Each arc runs from a winner to a loser, in the order of rank.`;
  context.notify({ code: "read-as", text });
  const upsets = arcsOf(feedbackOfOrder(graph, identityOrder(graph.nodeCount)));
  const cuts = { ...result, feedbackArcs: Array.from(upsets, (arc) => describeArc(graph, arc)) };
  const { leagueGuide, leagueWords } = await import("./league.js");
  const defaults = { layout: "matrix", inputOrder: true } as const;
  return { graph, result, cuts, defaults, words: leagueWords(result), guide: async () => leagueGuide(result) };
}

async function solvedSubject(
  source: GraphSource & { shown: Graph },
  options: Options & { context: Context },
  storedAt = "The result",
): Promise<Subject> {
  const { graph, shown, path = "the graph", input } = source;
  const { result: stored, colorBy, colorArcsBy, label, orderBy, timeLimit, context } = options;
  const whole = context.budget.within({ timeLimit });
  const fault = stored && (await misfitOf(graph, stored));
  if (fault) throw new InputError(`${storedAt} does not fit ${path}. ${fault} Leave out --result to solve again.`);
  // A mistyped name should not cost a long search.
  if (!stored && colorBy !== undefined) colourValuesOf(shown, colorBy);
  if (colorArcsBy !== undefined) arcValuesOf(shown, colorArcsBy);
  nodesNamed(shown, label, "label");
  const own = { ...omitOptions({ ...PICTURE_OPTIONS, orderBy }, options), seed: options.seed };
  let positions: DrawOptions["positions"];
  if (orderBy === "position" && !options.positions) {
    const budget = context.budget.within({ timeLimit: timeLimit && POSITIONS_SHARE * timeLimit });
    positions = await (await import("./positions.js")).findPositions(graph, options, { ...context, budget });
    own.timeLimit = timeLimit && timeLimit - Math.min(budget.seconds, POSITIONS_SHARE * timeLimit);
  }
  const result = stored ?? wholeResult(await search(graph, own));
  // The graph is chosen already, and must not be chosen again by what a stored result records.
  const cuts = { ...result, options: undefined };
  const subject = { graph: shown, result, cuts, defaults: { simple: input.simple === true, positions } };
  if (graph.origin?.format === "imports") {
    const { projectGuide, projectWords } = await import("./project.js");
    const words = projectWords(graph, input.groupBy as string | undefined);
    return { ...subject, words, guide: () => projectGuide(graph, result, words, { ...context, budget: whole }) };
  }
  const summary = [describeCuts(cuts, { ...result, reading: graph.reading })];
  return { ...subject, words: PLAIN_WORDS, guide: async () => ({ summary }) };
}

export const work: Work<DrawnSource, Options, Drawn, { resultPath?: string; title?: string; trace?: string }> = {
  async run(source, given, { resultPath }) {
    const trace: TracePoint[] = [];
    const onProgress = (event: ProgressEvent): void => {
      if (event.type === "search") trace.push(event);
      given.onProgress?.(event);
    };
    const options = { ...omitOptions({ winsAsArcs: true }, given), onProgress };
    const { graph, result, cuts, defaults, words, guide } = await ("graph" in source
      ? solvedSubject(source, options, resultPath)
      : rankedSubject(source, options));
    let made: ReturnType<Drawn["drawn"]> | undefined;
    function drawn() {
      if (made) return made;
      const onNotice = (text: string): void => given.context.notify({ code: "drawing", text });
      made = drawInWords(words, graph, cuts, {
        ...defaults,
        ...pickOptions<object>(PICTURE_OPTIONS, options),
        onNotice,
      });
      made.drawing.notices.forEach(onNotice);
      return made;
    }
    return { result, cuts, trace, words, guide, drawn };
  },
  outputs: {
    async drawing({ drawn, guide }, { file = "" }) {
      const { drawing, page } = drawn();
      if (!isPage(file)) return drawing;
      const told = await guide();
      return { svg: drawing.svg, html: () => page(told) };
    },
    trace: ({ trace, cuts: { seconds, cost, lowerBound } }, { title }) => ({
      svg: annealingTrace([...trace, { seconds, cost, bestCost: cost, lowerBound }], { title }),
    }),
    summary({ result, cuts, words, drawn }, { written, trace }) {
      const lines = [describeCuts(cuts, result)];
      const pictures = written.filter((file) => file !== trace && !hasExtension(withoutGzip(file), ".json"));
      if (pictures.length > 0) {
        const { levels, upwardArcs, layout } = drawn().drawing;
        const shown = words.ranked
          ? "the ranking"
          : `${counted(levels, "level")} and ${counted(upwardArcs, "upward arc")}`;
        lines.push(`Drew ${shown} in the ${layout} layout: ${pictures.join(", ")}`);
      }
      if (trace && written.includes(trace)) lines.push(`Charted the search: ${trace}`);
      return lines.map((line) => `${printable(line)}\n`).join("");
    },
  },
};
