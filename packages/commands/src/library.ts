// The commands as the functions of the `feedarc` package. Each resolves to what its command prints with --json.
import type * as analysis from "@feedarc/analysis/node";
import type { DismantleOptions, DismantleResult } from "@feedarc/dismantling";
import type { FeedbackNodesOptions, FeedbackNodesResult } from "@feedarc/feedback-nodes";
import { type GraphInput, type GraphOptions, type IdOf, InputError, type SolveResult } from "@feedarc/graph-core";
import { omitOptions } from "@feedarc/graph-core/internal-options";
import type { ReadOptions } from "@feedarc/io-formats";
import type { OptimaOptions, OptimaResult } from "@feedarc/optima";
import type { RankInput, RankOptions, RankResult } from "@feedarc/ranking";
import type { SolveOptions, ThreadOptions } from "@feedarc/solver/options";
import { call } from "./call.js";
import type { ProjectCheckOptions, ProjectCheckResult } from "./check/checked.js";
import { type FindingOptions, findingsOf } from "./check/findings.js";
import { sarifOf } from "./check/sarif.js";
import type { Account, Input } from "./definition.js";
import type { Alternatives } from "./explain/alternatives.js";
import type { InfoResult } from "./info/work.js";
import { COMMANDS } from "./registry.js";
import { GRAPH_INPUT } from "./source/graph.js";

export type { InfoResult, ProjectCheckResult };

type FileOption = "keep" | "keepNodes" | "start" | "result" | "baseline" | "nodes";

/** A function's options, where a file's path may stand for its data, with those for reading a path and writing files. */
export type CommandOptions<Options> = {
  [Name in keyof Options]:
    | Options[Name]
    | (Name extends FileOption ? string : never)
    | (Name extends "start" ? readonly (string | Pick<SolveResult<string | number>, "nodes">)[] : never);
} & ThreadOptions &
  Omit<ReadOptions, keyof GraphOptions | "keepWeights"> & {
    imports?: "runtime" | "all";
    exclude?: string | readonly string[];
    alias?: string | readonly string[];
    external?: string | readonly string[];
    /** Files to write, as with -o. */
    output?: string | readonly string[];
  };

/** A result with the account of its input. */
export type CommandResult<Result> = Result & Partial<Account>;

/** A graph, or the path of a file or a folder. */
type Subject = GraphInput | string;

const inputOf = (given: unknown): Input =>
  typeof given === "string" ? { paths: [given] } : { paths: [], data: given };

/** Runs any command that has a JSON result, by its name. `input` is a path or a value, and absent for an ensemble. */
export async function run(name: string, input?: unknown, options: object = {}): Promise<Record<string, unknown>> {
  const names = Object.keys(COMMANDS).filter((each) => COMMANDS[each].outputs.json);
  if (!names.includes(name)) throw new InputError(`There is no command "${name}". Choose from ${names.join(", ")}.`);
  return call(COMMANDS[name], input === undefined ? { paths: [] } : inputOf(input), options, { ownIds: true });
}

/** Finds a minimal feedback arc set, the hierarchy that it leaves and a lower bound. */
export function solve(path: string, options?: CommandOptions<SolveOptions>): Promise<CommandResult<SolveResult>>;
export function solve<Given extends GraphInput>(
  graph: Given,
  options?: CommandOptions<SolveOptions>,
): Promise<CommandResult<SolveResult<IdOf<Given>>>>;
export function solve(graph: Subject, options: object = {}): Promise<unknown> {
  return call(COMMANDS.solve, inputOf(graph), options, { ownIds: true });
}

/** The fewest or lightest nodes whose removal breaks every cycle. */
export function feedbackNodes(
  path: string,
  options?: CommandOptions<FeedbackNodesOptions>,
): Promise<CommandResult<FeedbackNodesResult>>;
export function feedbackNodes<Given extends GraphInput>(
  graph: Given,
  options?: CommandOptions<FeedbackNodesOptions>,
): Promise<CommandResult<FeedbackNodesResult<IdOf<Given>>>>;
export function feedbackNodes(graph: Subject, options: object = {}): Promise<unknown> {
  return call(COMMANDS["feedback-nodes"], inputOf(graph), options, { ownIds: true });
}

/** Arcs or nodes to remove, so that the strongly connected components become small. */
export function dismantle(
  path: string,
  options?: CommandOptions<DismantleOptions>,
): Promise<CommandResult<DismantleResult>>;
export function dismantle<Given extends GraphInput>(
  graph: Given,
  options?: CommandOptions<DismantleOptions>,
): Promise<CommandResult<DismantleResult<IdOf<Given>>>>;
export function dismantle(graph: Subject, options: object = {}): Promise<unknown> {
  return call(COMMANDS.dismantle, inputOf(graph), options, { ownIds: true });
}

/** The minimum sets, and the arcs that are in all, some or none of them. */
export function optima(path: string, options?: CommandOptions<OptimaOptions>): Promise<CommandResult<OptimaResult>>;
export function optima<Given extends GraphInput>(
  graph: Given,
  options?: CommandOptions<OptimaOptions>,
): Promise<CommandResult<OptimaResult<IdOf<Given>>>>;
export function optima(graph: Subject, options: object = {}): Promise<unknown> {
  return call(COMMANDS.optima, inputOf(graph), options, { ownIds: true });
}

/** Whether the graph is free of cycles, apart from those that a baseline accepts, and what to remove if it is not. */
export const check = (
  graph: Subject | readonly string[],
  options: CommandOptions<analysis.CheckOptions & ProjectCheckOptions> = {},
): Promise<ProjectCheckResult> => {
  const isPaths = Array.isArray(graph) && graph.length > 0 && graph.every((each) => typeof each === "string");
  return call(COMMANDS.check, isPaths ? { paths: graph } : inputOf(graph), options);
};

/** A result of `check` as the text of a SARIF file. */
export const formatSarif = (result: ProjectCheckResult, options?: FindingOptions): string =>
  sarifOf(findingsOf(result, options));

/** Each feedback arc with a shortest cycle that it closes. */
export const explain = (
  graph: Subject,
  options: CommandOptions<analysis.ExplainOptions & { alternatives?: boolean }> = {},
): Promise<CommandResult<analysis.ExplainResult & Alternatives>> => call(COMMANDS.explain, inputOf(graph), options);

/** Each arc's probability of being feedback, and where each node stands. */
export const importance = (
  graph: Subject,
  options: CommandOptions<analysis.ImportanceOptions & GraphOptions> = {},
): Promise<CommandResult<analysis.ImportanceWithPositions>> => call(COMMANDS.importance, inputOf(graph), options);

/** The acyclic graph that is built by adding arcs in increasing order of their probability of being feedback. */
export const backbone = (
  graph: Subject,
  options: CommandOptions<analysis.BackboneOptions> = {},
): Promise<CommandResult<analysis.BackboneResult>> => call(COMMANDS.backbone, inputOf(graph), options);

/** How much less feedback the graph has than random replicas of it. */
export const scarcity = (
  graph: Subject,
  options: CommandOptions<analysis.ScarcityOptions> = {},
): Promise<CommandResult<analysis.ScarcityResult>> => call(COMMANDS.scarcity, inputOf(graph), options);

/** The feedback fraction, free energy and entropy of a whole graph or of an ensemble, at each inverse temperature. */
export const theory = (
  subject: Subject | analysis.TheoryEnsemble,
  options: CommandOptions<analysis.TheoryOptions> = {},
): Promise<CommandResult<analysis.TheoryResult>> =>
  typeof (subject as analysis.TheoryEnsemble | undefined)?.ensemble === "string"
    ? call(COMMANDS.theory, { paths: [] }, { ...omitOptions(GRAPH_INPUT.options, options), ...(subject as object) })
    : call(COMMANDS.theory, inputOf(subject), options);

/** A graph's counts of nodes, arcs and components. */
export const info = (graph: Subject, options: CommandOptions<GraphOptions> = {}): Promise<CommandResult<InfoResult>> =>
  call(COMMANDS.info, inputOf(graph), options);

/** Ranks from results or ballots, with the fewest upsets. Text is a file's content here, and `rankFile` takes a path. */
export const rank = (
  results: RankInput,
  options: CommandOptions<RankOptions> = {},
): Promise<CommandResult<RankResult>> => call(COMMANDS.rank, { paths: [], data: results }, options);

export const rankFile = (path: string, options: CommandOptions<RankOptions> = {}): Promise<CommandResult<RankResult>> =>
  call(COMMANDS.rank, { paths: [path] }, options);
