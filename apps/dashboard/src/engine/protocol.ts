// All that the interface asks of its worker. Nothing here grows with the graph, and every name is safe to print.
import type { InputFlags, SolverFlags } from "@feedarc/cli-kit";
import type { GenerateOptions } from "@feedarc/generators";
import type { GraphFacts, ProgressEvent, SolveResult } from "@feedarc/graph-core";
import type { Effort, Method } from "@feedarc/solver";
import type { Bins } from "../charts/histogram.js";

export interface Flags extends InputFlags, SolverFlags {
  output?: string[];
}

/** --keep, --start and -o apply only to the graph `given` on the command line. An `example` takes no input flags. */
export type Source =
  { path: string; given?: boolean; example?: boolean; weighted?: boolean } | { generate: GenerateOptions };

export interface GraphSummary {
  name: string;
  /** The start of the names offered for its files. */
  stem: string;
  facts: GraphFacts;
  /** How many entries --keep lists. */
  keptByFlag: number;
  notices: string[];
}

export interface SolveRequest {
  /** Two or more make a race. */
  methods: Method[];
  seed: number;
  timeLimit?: number;
  /** The result to improve on. */
  from?: number;
  protect: number[];
}

export interface ResultSummary extends Pick<SolveResult, "cost" | "lowerBound" | "optimal" | "seconds" | "stoppedBy"> {
  id: number;
  feedbackArcs: number;
  levels: number;
  /** Nodes per level from level 0 up, averaged where there are very many levels. */
  profile: number[];
  largestLevel: number;
  /** The first few names on each of the highest levels, from the top. */
  topLevels: string[];
}

/** How one method's search ended. */
export type Outcome = { result: ResultSummary } | { error: string };

export interface Range {
  query: string;
  offset: number;
  count: number;
}

export interface Page<Row> {
  total: number;
  offset: number;
  rows: Row[];
}

export interface FileRow {
  name: string;
  path: string;
  /** Absent for a folder. */
  bytes?: number;
}

export interface LevelRow {
  level: number;
  nodes: number;
  firstNames: string;
}

export interface NodeRow {
  name: string;
  arcsIn: number;
  arcsOut: number;
  feedbackArcs: number;
}

export interface NamedArc {
  arc: number;
  source: string;
  target: string;
}

export interface ArcRow extends NamedArc {
  weight: number;
  sourceLevel: number;
  targetLevel: number;
}

export interface RankRow extends NamedArc {
  probability: number;
}

export interface Cycle {
  result: number;
  arc: number;
  length: number;
  /** The first nodes along it, from the feedback arc's source. */
  nodes: { name: string; level: number }[];
}

export type AnalysisKind = "scarcity" | "importance";

export interface AnalysisSummary {
  facts: [label: string, value: string][];
  note: string;
  /** Importance: how many arcs have each probability. */
  probabilities?: Bins;
}

export interface WriteReport {
  /** False if the file exists and `replace` was not set. */
  written: boolean;
  notices: string[];
}

export interface Engine {
  examples(range: Range): Promise<Page<FileRow>>;
  files(folder: string, range: Range): Promise<Page<FileRow>>;
  open(source: Source): Promise<GraphSummary>;
  solve(request: SolveRequest): Promise<Outcome[]>;
  analyse(kind: AnalysisKind, seed: number, effort: Effort): Promise<AnalysisSummary>;
  setPaused(paused: boolean): Promise<void>;
  stop(): Promise<void>;
  levels(result: number, range: Range): Promise<Page<LevelRow>>;
  nodes(result: number, level: number, range: Range): Promise<Page<NodeRow>>;
  arcs(result: number, range: Range): Promise<Page<ArcRow>>;
  cycle(result: number, arc: number): Promise<Cycle>;
  ranking(range: Range): Promise<Page<RankRow>>;
  save(result: number, path: string, replace: boolean): Promise<WriteReport>;
  draw(result: number, path: string, replace: boolean): Promise<WriteReport>;
}

/** `lane` is the method's place in the request. */
export type ProgressListener = (lane: number, event: ProgressEvent) => void;

export interface Call {
  id: number;
  name: keyof Engine;
  parameters: unknown[];
}

export type Reply =
  { id: number; value: unknown } | { id: number; error: string } | { lane: number; event: ProgressEvent };
