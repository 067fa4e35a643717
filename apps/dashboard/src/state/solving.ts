// Starting, steering and finishing the worker's searches and analyses.
import { describeGap, formatSeconds } from "@feedarc/commands";
import { type Method, SEARCH_OPTIONS } from "@feedarc/solver/options";
import type { AnalysisKind, EngineEvent, NamedArc, Source } from "../engine/protocol.js";
import { showable } from "../text/names.js";
import { number } from "../text/numbers.js";
import { Lane } from "./lane.js";
import type { Analysis, Model, Run, Search } from "./model.js";
import { saveToOutputs } from "./writing.js";

const DEFAULT_SEED = SEARCH_OPTIONS.seed.default;
const SHORTEST_EXTENSION_SECONDS = 5;

interface Plan {
  methods?: Method[];
  seed?: number;
  timeLimit?: number;
  from?: Run;
  protect?: NamedArc[];
}

export async function open(model: Model, source: Source): Promise<void> {
  model.view = "opening";
  model.chore = "generate" in source ? "Generating the graph" : "Reading";
  model.changed();
  try {
    await stop(model);
    model.graph = await model.engine.open(source);
  } catch (error) {
    model.chore = undefined;
    model.view = "start";
    return model.fail("Cannot open the graph", error);
  }
  model.chore = model.run = model.analysis = model.cycle = undefined;
  model.runs = [];
  model.insideLevel = false;
  model.trail = undefined;
  model.source = source;
  model.leagueList = "places";
  const { levels, nodes, nodeArcs, arcs, ranking, places, upsets, matrix } = model;
  for (const held of [levels, nodes, nodeArcs, arcs, ranking, places, upsets, matrix]) held.clear();
  model.view = model.home;
  model.notices = [...model.graph.notices];
  model.message = model.notices.join(" ");
  const isNamed = "given" in source && source.as === undefined;
  await solve(model, {}, isNamed ? model.flags.output : undefined);
}

/** Runs one job at a time: whatever is under way is first stopped, and its best answer kept. */
async function begin(model: Model, search: Search | undefined, job: () => Promise<void>): Promise<void> {
  while (model.work) await stop(model);
  const done = job()
    .catch((error) => model.fail(search ? "Cannot solve" : "Cannot analyse", error))
    .then(() => {
      model.work = undefined;
      model.changed();
    });
  model.work = { search, paused: false, stopping: false, done };
  model.changed();
  await done;
}

/** Searches as the last search did, but for what the plan changes. */
export function solve(model: Model, plan: Plan, outputs: string[] = []): Promise<void> {
  const last = model.search;
  const {
    methods = last?.lanes.map(({ method }) => method) ?? [model.flags.method ?? SEARCH_OPTIONS.method.default],
    seed = last?.seed ?? model.flags.seed ?? DEFAULT_SEED,
    protect = last?.protect ?? [],
    timeLimit,
    from,
  } = plan;
  const search: Search = {
    lanes: methods.map((method) => new Lane(method)),
    seed,
    protect,
    writesOutput: outputs.length > 0,
  };
  return begin(model, search, async () => {
    const request = { methods, seed, timeLimit, from: from?.result.id, protect: protect.map(({ arc }) => arc) };
    const runs: Run[] = [];
    for (const [index, outcome] of (await model.engine.solve(request)).entries()) {
      const lane = search.lanes[index];
      if ("error" in outcome) lane.error = outcome.error;
      else {
        lane.finish(outcome.result);
        runs.push({ search, method: lane.method, result: outcome.result });
      }
    }
    const errors = search.lanes.flatMap(({ method, error }) => {
      if (!error) return [];
      return methods.length > 1 ? `${method}: ${error}` : error;
    });
    if (runs.length > 0) {
      const earlier = model.run;
      const isNotice = !earlier || model.notices.includes(model.message);
      model.runs.push(...runs);
      model.run = cheapest(runs);
      model.message = [verdict(model.run, earlier), isNotice ? model.message : ""].join(" ").trim();
      await saveToOutputs(model, model.run, outputs);
    }
    if (errors.length > 0) throw new Error(errors.join("\n"));
  });
}

export const cheapest = (runs: Run[]): Run =>
  runs.reduce((best, run) => (run.result.cost < best.result.cost ? run : best));

/** The runs that solve the same problem as `run`: those with the same protected arcs. */
export const rivalsOf = (model: Model, run: Run): Run[] =>
  model.runs.filter((other) => protectedArcs(other) === protectedArcs(run));

const protectedArcs = ({ search }: Run): string => search.protect.map(({ arc }) => arc).join();

function verdict({ result }: Run, earlier?: Run): string {
  if (result.league) return "";
  const change = earlier ? result.cost - earlier.result.cost : 0;
  const comparison = change === 0 ? "" : `, ${number(Math.abs(change))} ${change < 0 ? "less" : "more"} than before`;
  return `Cost ${number(result.cost)}${comparison}: ${describeGap(result)}.`;
}

export function record(model: Model, lane: number, event: EngineEvent): void {
  const { work, analysis } = model;
  if (event.type === "notice") model.notice(showable(event.message));
  else if (event.type === "checkpoint") model.checkpoints++;
  else if (work?.search) work.search.lanes[lane]?.record(event);
  else if (work && analysis && event.type === "step") {
    analysis.step = event;
    if (event.value !== undefined) analysis.costs.push(event.value);
  }
  model.changedSoon();
}

export async function stop(model: Model): Promise<void> {
  const { work } = model;
  if (!work) return;
  work.stopping = true;
  work.paused = false;
  void model.engine.stop();
  await work.done;
}

export function togglePause({ work, engine }: Model): void {
  if (!work?.search || work.stopping) return;
  work.paused = !work.paused;
  void engine.setPaused(work.paused);
}

export function solveAfresh(model: Model, plan: Plan): void {
  model.view = "live";
  void solve(model, plan);
}

export function newSeed(model: Model): void {
  const seeds = [model.search?.seed ?? DEFAULT_SEED, ...model.runs.map(({ search }) => search.seed)];
  solveAfresh(model, { seed: Math.max(...seeds) + 1 });
}

/** Most methods build their answer from nothing, so `auto` takes over to improve on one. */
const improver = ({ method }: Run): Method[] => [method === "anneal" || method === "exact" ? method : "auto"];

export async function searchLonger(model: Model): Promise<void> {
  await stop(model);
  if (!model.run) return;
  const rivals = rivalsOf(model, model.run);
  const from = cheapest([model.run, ...rivals]);
  if (from.result.optimal) {
    model.run = from;
    model.message = `Cost ${number(from.result.cost)} is proved optimal: no search can improve on it.`;
    return model.changed();
  }
  const longest = Math.max(...rivals.map(({ result }) => result.seconds));
  const timeLimit = Math.max(SHORTEST_EXTENSION_SECONDS, Math.round(2 * longest));
  model.message = `Searching for ${formatSeconds(timeLimit)} more, from cost ${number(from.result.cost)}.`;
  solveAfresh(model, { methods: improver(from), from, timeLimit });
}

export function protectSelected(model: Model): void {
  const { run } = model;
  const arc = model.arcs.selected;
  if (!run || !arc) return;
  model.message = `Solving again with ${arc.source} → ${arc.target} protected.`;
  void solve(model, { methods: improver(run), from: run, protect: [...run.search.protect, arc] });
}

export function releaseLast(model: Model): void {
  const { run } = model;
  const arc = run?.search.protect.at(-1);
  if (!run || !arc) return;
  model.message = `Solving again with ${arc.source} → ${arc.target} released.`;
  void solve(model, { methods: improver(run), from: run, protect: run.search.protect.slice(0, -1) });
}

export function analyse(model: Model, kind: AnalysisKind): Promise<void> {
  model.view = "analysis";
  const seed = model.search?.seed ?? DEFAULT_SEED;
  return begin(model, undefined, async () => {
    const analysis: Analysis = { kind, effort: model.effort, started: performance.now(), costs: [] };
    model.analysis = analysis;
    try {
      analysis.summary = await model.engine.analyse(kind, seed, analysis.effort);
    } catch (error) {
      model.analysis = undefined;
      throw error;
    }
  });
}
