// A row of figures for each task, and their means over seeds.
import type { Cell, Table } from "@feedarc/cli-kit";
import { type Failure, givenOptions, graphName, isRecord, type Task } from "../task.js";
import type { BatchFolder } from "./folder.js";

const FIGURES = [
  ...["nodes", "arcs", "cost", "fraction", "lowerBound", "optimal", "randomMean", "randomStd", "scarcity"],
  ...["meanCost", "rho", "freeEnergy", "entropy", "converged", "zeroEntropyRho", "seconds", "stoppedBy"],
];
const SEEDS = ["seed", "generate.seed"];

export interface Row {
  task: Task;
  status: "done" | "failed" | "pending";
  failure?: Failure;
  figures: Record<string, Cell>;
}

export interface Spread {
  mean: number;
  /** The sample standard deviation, which one value does not have. */
  std?: number;
}

/** Finished tasks that differ only in their seeds. */
export interface Group {
  job: string;
  command: string;
  settings: Record<string, Cell>;
  count: number;
  figures: Record<string, Spread>;
}

const fields = (value: unknown) => (isRecord(value) ? value : {});

function figuresOf(result: Record<string, unknown>): Row["figures"] {
  const { feedbackArcs, points } = result;
  const { nodes, arcs } = fields(result.graph);
  const all: Record<string, unknown> = {
    ...result,
    ...(Array.isArray(points) && points.length === 1 && points[0]),
    nodes,
    arcs,
    fraction: Array.isArray(feedbackArcs) ? feedbackArcs.length / (Number(arcs) || 1) : undefined,
    meanCost: fields(result.costs).mean ?? result.expectedCost,
    zeroEntropyRho: fields(result.zeroEntropy).rho,
  };
  return Object.fromEntries(FIGURES.flatMap((name) => (all[name] == null ? [] : [[name, all[name] as Cell]])));
}

export function readRows(folder: BatchFolder, tasks: readonly Task[]): Row[] {
  return tasks.map((task) => {
    const result = folder.result(task.id);
    if (result) return { task, status: "done", figures: figuresOf(result) };
    const failure = folder.failure(task.id);
    return { task, status: failure ? "failed" : "pending", failure, figures: {} };
  });
}

/** The graph and the options, by column. */
function settingsOf(task: Task): Record<string, Cell> {
  const settings: Record<string, Cell> = { graph: graphName(task) };
  for (const [name, value] of Object.entries(task.generate ?? {})) {
    if (name !== "model") settings[`generate.${name}`] = value as Cell;
  }
  for (const [name, value] of Object.entries(givenOptions(task))) {
    const cell = Array.isArray(value) ? (value.length === 1 ? value[0] : value.join(" ")) : value;
    if (name !== "ensemble") settings[FIGURES.includes(name) ? `options.${name}` : name] = cell;
  }
  return settings;
}

function keysOf<T>(items: readonly T[], recordOf: (item: T) => object): string[] {
  const keys = new Set<string>();
  for (const item of items) for (const key of Object.keys(recordOf(item))) keys.add(key);
  return [...keys];
}

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

export function summaryTable(rows: readonly Row[]): Table {
  const settings = keysOf(rows, ({ task }) => settingsOf(task));
  const figures = FIGURES.filter((name) => rows.some((row) => name in row.figures));
  return {
    header: ["task", "job", "command", ...settings, "status", ...figures, "cause", "error"],
    rows: rows.map(({ task, status, failure, figures: found }) => {
      const given = settingsOf(task);
      const cells = [...settings.map((name) => given[name]), status, ...figures.map((name) => found[name])];
      return [task.id, task.job, task.command, ...cells, failure?.cause, failure?.message];
    }),
  };
}

function spreadOf(values: readonly number[]): Spread {
  const mean = values[0] + values.reduce((sum, value) => sum + value - values[0], 0) / values.length;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return { mean, std: values.length > 1 ? Math.sqrt(squares / (values.length - 1)) : undefined };
}

export function groupsOf(rows: readonly Row[]): Group[] {
  const unseeded = ({ task }: Row) => Object.entries(settingsOf(task)).filter(([name]) => !SEEDS.includes(name));
  const finished = rows.filter(({ status }) => status === "done");
  return groupBy(finished, (row) => [row.task.job, row.task.command, unseeded(row)]).map((members) => {
    const figures: Group["figures"] = {};
    for (const name of FIGURES) {
      const values = members.map((row) => row.figures[name]).filter((value) => /number|boolean/.test(typeof value));
      if (values.length > 0) figures[name] = spreadOf(values.map(Number));
    }
    const { job, command } = members[0].task;
    return { job, command, settings: Object.fromEntries(unseeded(members[0])), count: members.length, figures };
  });
}

export const settingNames = (groups: readonly Group[]): string[] => keysOf(groups, (group) => group.settings);
export const figureNames = (groups: readonly Group[]): string[] =>
  FIGURES.filter((name) => groups.some((group) => name in group.figures));

export function meansTable(groups: readonly Group[]): Table {
  const [settings, figures] = [settingNames(groups), figureNames(groups)];
  return {
    header: ["job", "command", ...settings, "tasks", ...figures.flatMap((name) => [`${name}.mean`, `${name}.std`])],
    rows: groups.map((group) => [
      group.job,
      group.command,
      ...settings.map((name) => group.settings[name]),
      group.count,
      ...figures.flatMap((name) => [group.figures[name]?.mean, group.figures[name]?.std]),
    ]),
  };
}
