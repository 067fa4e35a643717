// All that the interface asks of its worker. Nothing here grows with the graph, and every name is safe to print.
import type { GenerateOptions } from "@feedarc/generators";
import type { GraphFacts, ProgressEvent, Reading, SolveResult } from "@feedarc/graph-core";
import type { Effort, Method, SolveOptions } from "@feedarc/solver";
import type { Bins } from "../charts/histogram.js";

/** Those of `solve`. */
export type Flags = Pick<SolveOptions, "method" | "effort" | "timeLimit" | "seed" | "weighted"> & {
  [name: string]: unknown;
  threads?: number;
  keep?: string;
  start?: string[];
  output?: string[];
};

/** --keep, --start and -o apply only to the graph `given` on the command line. An `example` takes no input flags. */
export type Source =
  | { path: string; given?: boolean; example?: boolean; weighted?: boolean; as?: "graph" | "league" }
  | { generate: GenerateOptions };

export type Field = [name: string, value: string];

export interface GraphSummary {
  name: string;
  /** The start of the names offered for its files. */
  stem: string;
  /** Absent if the file is opened for its league table. */
  facts?: GraphFacts;
  /** The file holds results or ballots, so it can be opened either way. */
  holdsResults: boolean;
  /** How many entries --keep lists, and how many arcs --keep-where protects. */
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
  reading?: Reading;
  feedbackArcs: number;
  levels: number;
  /** Nodes per level from level 0 up, averaged where there are very many levels. */
  profile: number[];
  largestLevel: number;
  /** The first few names on each of the highest levels, from the top. */
  topLevels: string[];
  /** Only a ranking has this, and it has no levels. */
  league?: { facts: Field[]; headers: Record<LeagueList, string[]> };
}

export const LEAGUE_LISTS = ["places", "upsets"] as const;
export type LeagueList = (typeof LEAGUE_LISTS)[number];

/** The columns of those lists that hold entrants. */
export const NAME_COLUMNS = ["name", "winner", "loser"];

export const MATRIX_SHADES = 4;

export interface MatrixPicture {
  /** The number of rows, which are sources, and of columns, which are targets. */
  size: number;
  nodesPerBin: number;
  /** Absent while there is no answer, and the nodes stand as they were read. */
  cost?: number;
  /** At `row * size + column`: 0 for no arc, or a shade up to `MATRIX_SHADES`. */
  kept: Uint8Array;
  feedback: Uint8Array;
  /** The weight at which a cell has the darkest shade. */
  fullWeight: number;
  /** A node of each row. */
  names: string[];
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

export interface NodeRow extends NamedNode {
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
  /** `file:line`, for an import. */
  place?: string;
}

/** One of a node's arcs. */
export interface NodeArcRow {
  arc: number;
  isOut: boolean;
  isFeedback: boolean;
  weight: number;
  /** The node at its other end. */
  other: NamedNode;
}

export interface NamedNode {
  node: number;
  name: string;
  level: number;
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
  /** The feedback arc's own row in the file, or its imports. */
  row: Field[];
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
  arcsOfNode(result: number, node: number, range: Range): Promise<Page<NodeArcRow>>;
  arcs(result: number, range: Range): Promise<Page<ArcRow>>;
  cycle(result: number, arc: number): Promise<Cycle>;
  /** With no result, the best answer so far of the search under way. */
  matrix(result: number | undefined, maxSize: number): Promise<MatrixPicture>;
  league(list: LeagueList, range: Range): Promise<Page<string[]>>;
  ranking(range: Range): Promise<Page<RankRow>>;
  save(result: number, path: string, replace: boolean): Promise<WriteReport>;
  draw(result: number, path: string, replace: boolean): Promise<WriteReport>;
}

/** A checkpoint says that the matrix of the search under way has changed. */
export type EngineEvent = ProgressEvent | { type: "checkpoint" };

/** `lane` is the method's place in the request. */
export type ProgressListener = (lane: number, event: EngineEvent) => void;

export interface Call {
  id: number;
  name: keyof Engine;
  parameters: unknown[];
}

export type Reply =
  { id: number; value: unknown } | { id: number; error: string } | { lane: number; event: EngineEvent };
