import type { Ensemble } from "@feedarc/generators";
import type { StepEvent } from "@feedarc/graph-core";
import { type Effort, type Method, SEARCH_OPTIONS } from "@feedarc/solver/options";
import type {
  AnalysisKind,
  AnalysisSummary,
  ArcRow,
  Cycle,
  Engine,
  FileRow,
  Flags,
  GraphSummary,
  LeagueList,
  LevelRow,
  MatrixPicture,
  NamedArc,
  NamedNode,
  NodeArcRow,
  NodeRow,
  RankRow,
  ResultSummary,
  Source,
} from "../engine/protocol.js";
import { messageOf } from "../text/names.js";
import type { Size } from "../text/panel.js";
import type { Lane } from "./lane.js";
import { Latest } from "./latest.js";
import { List } from "./list.js";

export const TABS = ["live", "levels", "arcs", "analysis", "matrix"] as const;
export type View = "start" | "opening" | "league" | (typeof TABS)[number];

export const START_PANES = ["files", "examples", "generator"] as const;

/** One solve, or one race. */
export interface Search {
  lanes: Lane[];
  seed: number;
  protect: NamedArc[];
  /** Whether its answer goes to the files of -o. */
  writesOutput: boolean;
}

/** A finished lane. Every one is kept, so a new search never costs the user an answer. */
export interface Run {
  search: Search;
  method: Method;
  result: ResultSummary;
  savedTo?: string;
}

export interface Analysis {
  kind: AnalysisKind;
  effort: Effort;
  /** By `performance.now()`. */
  started: number;
  step?: StepEvent;
  costs: number[];
  summary?: AnalysisSummary;
}

export interface Choice {
  key: string;
  label: string;
  act(): void;
}

export type Dialog =
  | { kind: "help" }
  | { kind: "notices"; notices: string[]; first: number }
  | { kind: "message"; title: string; text: string }
  | { kind: "question"; title: string; text: string; choices: Choice[]; onInterrupt?(): void }
  | { kind: "prompt"; title: string; hint: string; text: string; untouched: boolean; submit(text: string): void }
  | { kind: "methods"; race: boolean; cursor: number; marked: Set<Method> };

export interface Generator {
  cursor: number;
  model: Ensemble;
  nodes: string;
  density: string;
  seed: string;
}

const FRAME_MILLISECONDS = 100;

/** Everything that the screen shows. Actions change it in place, then call `changed`. */
export class Model {
  size: Size = { width: 80, height: 24 };
  view: View = "start";
  dialog?: Dialog;
  /** The line above the keys, until the next key. */
  message = "";
  /** The list whose query is being typed. */
  searching?: List<unknown>;
  linearScale = false;

  pane: (typeof START_PANES)[number] = "files";
  folder = process.cwd();
  /** Whether a chosen file is read with its weights. Until the user says, the flags decide. */
  weighted?: boolean;
  generator: Generator = { cursor: 0, model: "er", nodes: "10000", density: "5", seed: "1" };

  graph?: GraphSummary;
  source?: Source;
  /** All that reading, searching and writing have remarked on. The message line holds only the start of one. */
  notices: string[] = [];
  /** Counts the changes to the matrix of the search under way. */
  checkpoints = 0;
  leagueList: LeagueList = "places";
  /** Reading or writing that is under way, in words. */
  chore?: string;
  /** The search or analysis that is under way, and its end. */
  work?: { search?: Search; paused: boolean; stopping: boolean; done: Promise<void> };
  runs: Run[] = [];
  run?: Run;
  analysis?: Analysis;
  /** The effort of each solve in the next analysis. */
  effort: Effort;
  insideLevel = false;
  /** The nodes of a result that were opened into their arcs, each from the one before. The last is on show. */
  trail?: { result: number; nodes: NamedNode[] };
  cycle?: Cycle;

  private readonly listEvents = {
    changed: () => this.changed(),
    failed: (error: unknown) => this.fail("Cannot list", error),
  };
  readonly files = new List<FileRow>(this.listEvents);
  readonly examples = new List<FileRow>(this.listEvents);
  readonly levels = new List<LevelRow>(this.listEvents);
  readonly nodes = new List<NodeRow>(this.listEvents);
  readonly nodeArcs = new List<NodeArcRow>(this.listEvents);
  readonly arcs = new List<ArcRow>(this.listEvents);
  readonly ranking = new List<RankRow>(this.listEvents);
  readonly places = new List<string[]>(this.listEvents);
  readonly upsets = new List<string[]>(this.listEvents);
  readonly matrix = new Latest<MatrixPicture>(() => this.changed());

  version = 0;
  private readonly listeners = new Set<() => void>();
  private nextFrame: NodeJS.Timeout | undefined;
  private seekingCycle = false;

  constructor(
    readonly engine: Engine,
    readonly flags: Flags,
    readonly exit: (code: number) => void,
  ) {
    this.effort = flags.effort ?? SEARCH_OPTIONS.effort.default;
  }

  /** The search on the chart. */
  get search(): Search | undefined {
    return this.work?.search ?? this.run?.search;
  }

  /** The list that the arrow keys move in. */
  get list(): List<unknown> | undefined {
    if (this.view === "start") return this.pane === "generator" ? undefined : this[this.pane];
    if (this.view === "analysis") return this.analysis?.summary?.probabilities && this.ranking;
    if (this.view === "live" || this.view === "matrix" || this.view === "opening" || !this.run) return undefined;
    if (this.view === "league") return this[this.leagueList];
    if (this.view === "arcs") return this.arcs;
    return this.openNodes.length > 0 ? this.nodeArcs : this.insideLevel ? this.nodes : this.levels;
  }

  get openNodes(): NamedNode[] {
    return this.trail && this.trail.result === this.run?.result.id ? this.trail.nodes : [];
  }

  /** The view that an open file starts in. */
  get home(): View {
    return this.graph?.facts ? "live" : "league";
  }

  /** The matrix of the search under way, or else of the result on show. Only one that is in sight is made. */
  matrixOf(maxSize: number): MatrixPicture | undefined {
    const result = this.work?.search ? undefined : this.run?.result.id;
    const subject = result ?? `checkpoint ${this.checkpoints}`;
    return this.matrix.get(`${subject} at ${maxSize}`, () => this.engine.matrix(result, maxSize));
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Draws a frame now. While work goes on, one follows every tenth of a second; at rest, none does. */
  changed(): void {
    this.fetchWhatIsShown();
    this.version++;
    for (const listener of this.listeners) listener();
    if (this.chore || (this.work && !this.work.paused)) this.changedSoon();
  }

  changedSoon(): void {
    this.nextFrame ??= setTimeout(() => {
      this.nextFrame = undefined;
      this.changed();
    }, FRAME_MILLISECONDS).unref();
  }

  notice(text: string): void {
    if (!this.notices.includes(text)) this.notices.push(text);
    this.message = text;
  }

  fail(title: string, error: unknown): void {
    this.dialog = { kind: "message", title, text: messageOf(error) };
    this.changed();
  }

  private fetchWhatIsShown(): void {
    const { engine, folder, view } = this;
    if (view === "start") {
      this.files.show(folder, (range) => engine.files(folder, range));
      this.examples.show("examples", (range) => engine.examples(range));
    }
    const summary = this.analysis?.summary;
    if (view === "analysis" && summary?.probabilities) this.ranking.show(summary, (range) => engine.ranking(range));
    const id = this.run?.result.id;
    if (id === undefined) return;
    const { leagueList } = this;
    if (view === "league") this[leagueList].show(id, (range) => engine.league(leagueList, range));
    if (view === "levels") {
      this.levels.show(id, (range) => engine.levels(id, range));
      const level = this.levels.selected?.level;
      if (this.levels.total === 0) this.nodes.clear();
      if (level !== undefined) this.nodes.show(`${id} ${level}`, (range) => engine.nodes(id, level, range));
      if (!this.insideLevel) this.nodes.search(this.levels.query);
      const node = this.openNodes.at(-1)?.node;
      if (node !== undefined) this.nodeArcs.show(`${id} ${node}`, (range) => engine.arcsOfNode(id, node, range));
    }
    if (view === "arcs") {
      this.arcs.show(id, (range) => engine.arcs(id, range));
      void this.fetchCycle(id);
    }
  }

  private async fetchCycle(result: number): Promise<void> {
    const arc = this.arcs.selected?.arc;
    if (arc === undefined || this.seekingCycle || (this.cycle?.arc === arc && this.cycle.result === result)) return;
    this.seekingCycle = true;
    this.cycle = await this.engine.cycle(result, arc).catch(() => ({ result, arc, length: 0, nodes: [], row: [] }));
    this.seekingCycle = false;
    this.changed();
  }
}
