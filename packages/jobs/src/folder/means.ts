// Means over seeds.
import { spreadOf } from "@feedarc/analysis/internal";
import { type Cell, formatNumber, type Table } from "@feedarc/commands";
import { figureNames, keysOf, type Row, settingsOf } from "./rows.js";

const SEEDS = ["seed", "generate.seed"];

export interface Mean {
  mean: number;
  /** The sample standard deviation, which one value does not have. */
  std?: number;
}

/** Finished tasks that differ only in their seeds. */
export interface Group {
  job: string;
  command: string;
  settings: Record<string, Cell>;
  members: Row[];
  figures: Record<string, Mean>;
}

export const formatMean = (figure?: Mean): string =>
  figure ? `${formatNumber(figure.mean, 4)}${figure.std ? ` ± ${formatNumber(figure.std, 2)}` : ""}` : "";

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** Files are told apart by their contents, since one name may have stood for two. */
export function groupsOf(rows: readonly Row[]): Group[] {
  const unseeded = ({ task }: Row) => Object.entries(settingsOf(task)).filter(([name]) => !SEEDS.includes(name));
  const contents = ({ task }: Row) => Object.values(task.files).map((file) => file.sha256);
  const finished = rows.filter(({ status }) => status === "done");
  return groupBy(finished, (row) => [row.task.job, row.task.command, unseeded(row), contents(row)]).map((members) => {
    const figures: Group["figures"] = {};
    for (const name of figureNames(members)) {
      const values = members.map((row) => row.figures[name]).filter((value) => /number|boolean/.test(typeof value));
      if (values.length === 0) continue;
      const { mean, std } = spreadOf(values.map(Number));
      figures[name] = { mean, std: values.length > 1 ? std : undefined };
    }
    const { job, command } = members[0].task;
    return { job, command, settings: Object.fromEntries(unseeded(members[0])), members, figures };
  });
}

export const settingNames = (groups: readonly Group[]): string[] => keysOf(groups, (group) => group.settings);

export function meansTable(groups: readonly Group[]): Table {
  const [settings, figures] = [settingNames(groups), figureNames(groups)];
  return {
    header: ["job", "command", ...settings, "tasks", ...figures.flatMap((name) => [`${name}.mean`, `${name}.std`])],
    rows: groups.map((group) => [
      group.job,
      group.command,
      ...settings.map((name) => group.settings[name]),
      group.members.length,
      ...figures.flatMap((name) => [group.figures[name]?.mean, group.figures[name]?.std]),
    ]),
  };
}
