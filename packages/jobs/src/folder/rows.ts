// A row of settings and figures for each task.
import type { Account, Cell, Command, Table } from "@feedarc/commands";
import { ReadingLog } from "@feedarc/graph-core/internal";
import type { JobCommands } from "../plan/vocabulary.js";
import { type Failure, givenOptions, graphName, isRecord, type Task } from "../task.js";
import type { BatchFolder } from "./folder.js";

type Result = Record<string, unknown>;
type Figures = Record<string, (result: Result) => unknown>;

const sizeOf = ({ graph }: Result) => (isRecord(graph) ? graph : {});

/** The columns before and after those of a command's own. */
const FIRST: Figures = {
  nodes: (result) => sizeOf(result).nodes,
  arcs: (result) => sizeOf(result).arcs,
  cost: ({ cost }) => cost,
  fraction: (result) =>
    Array.isArray(result.feedbackArcs) ? result.feedbackArcs.length / (Number(sizeOf(result).arcs) || 1) : undefined,
  lowerBound: ({ lowerBound }) => lowerBound,
  optimal: ({ optimal }) => optimal,
};
const LAST: Figures = { seconds: ({ seconds }) => seconds, stoppedBy: ({ stoppedBy }) => stoppedBy };

export interface Row {
  task: Task;
  status: "done" | "failed" | "pending";
  failure?: Failure;
  figures: Record<string, Cell>;
  /** A row for each value, where one task answers for several values of an option. */
  parts?: Row[];
  /** What the task said of its input and its search. */
  notices?: string[];
  /** Some of the input was not understood. */
  hasUnread?: boolean;
}

function figuresOf(command: Command | undefined, result: Result): Row["figures"] {
  const columns = Object.entries({ ...FIRST, ...(command?.figures as Figures), ...LAST });
  const figures = columns.map(([name, figureOf]) => [name, figureOf(result)]);
  return Object.fromEntries(figures.filter(([, value]) => value != null));
}

function doneRow(task: Task, command: Command | undefined, result: Result): Row {
  const { reading, notices = [], cutShort = [] } = result as Partial<Account> & { notices?: string[] };
  const ofReading = new ReadingLog(reading).codedNotices.map(({ text }) => text);
  const row: Row = {
    task,
    status: "done",
    figures: figuresOf(command, result),
    hasUnread: reading?.complete === false,
  };
  const { option = "", of } = command?.parts ?? {};
  const parts = (of?.(result as never) ?? []).map(([value, part]) => ({
    ...row,
    task: { ...task, options: { ...task.options, [option]: value } },
    figures: figuresOf(command, part as Result),
  }));
  const told = [...new Set([...ofReading, ...notices, ...cutShort])];
  return { ...row, parts: parts.length > 1 ? parts : undefined, notices: told };
}

export function readRows(folder: BatchFolder, tasks: readonly Task[], commands: JobCommands): Row[] {
  return tasks.map((task) => {
    const result = folder.result(task.id);
    if (result) return doneRow(task, commands[task.command], result);
    const failure = folder.failure(task.id);
    return { task, status: failure ? "failed" : "pending", failure, figures: {} };
  });
}

/** The graph and the options, by column. An option that is named like a shared figure gets a prefix. */
export function settingsOf(task: Task): Record<string, Cell> {
  const settings: Record<string, Cell> = { graph: graphName(task) };
  for (const [name, value] of Object.entries(task.generate ?? {})) {
    if (name !== "model") settings[`generate.${name}`] = value as Cell;
  }
  for (const [name, value] of Object.entries(givenOptions(task))) {
    const cell = Array.isArray(value) ? (value.length === 1 ? value[0] : value.join(" ")) : value;
    if (name !== "ensemble") settings[name in FIRST || name in LAST ? `options.${name}` : name] = cell;
  }
  return settings;
}

export function keysOf<T>(items: readonly T[], recordOf: (item: T) => object): string[] {
  const keys = new Set<string>();
  for (const item of items) for (const key of Object.keys(recordOf(item))) keys.add(key);
  return [...keys];
}

export function figureNames(items: readonly { figures: object }[]): string[] {
  const found = keysOf(items, ({ figures }) => figures);
  const among = (shared: Figures) => Object.keys(shared).filter((name) => found.includes(name));
  return [...among(FIRST), ...found.filter((name) => !(name in FIRST || name in LAST)), ...among(LAST)];
}

export function summaryTable(rows: readonly Row[]): Table {
  const settings = keysOf(rows, ({ task }) => settingsOf(task));
  const figures = figureNames(rows);
  return {
    header: ["task", "job", "command", ...settings, "status", ...figures, "cause", "error", "machine"],
    rows: rows.map(({ task, status, failure, figures: found }) => {
      const given = settingsOf(task);
      const cells = [...settings.map((name) => given[name]), status, ...figures.map((name) => found[name])];
      return [task.id, task.job, task.command, ...cells, failure?.cause, failure?.message, failure?.machine];
    }),
  };
}
