// report.html: one page that needs no script and no other file.
import { type Command, counted } from "@feedarc/commands";
import type { JobCommands } from "../plan/vocabulary.js";
import { describeTask, graphName } from "../task.js";
import { escaped, STYLE, table } from "./markup.js";
import { formatMean, type Group, groupBy, groupsOf, settingNames } from "./means.js";
import { chartsOf, describeSettings } from "./report-charts.js";
import { figureNames, keysOf, type Row, settingsOf } from "./rows.js";

const MAX_NOTICES = 30;
const MAX_NAMES = 3;

/** Numbers have a mean. Other values are listed, with how many tasks gave each where they differ. */
function cellOf({ members, figures }: Group, name: string): string {
  const values = members.map((row) => row.figures[name]).filter((value) => value !== undefined);
  if (values.some((value) => typeof value === "number")) return formatMean(figures[name]);
  const yes = members.some(({ hasUnread }) => hasUnread) && ["optimal", "passed"].includes(name);
  const words = new Map<unknown, string>([
    [true, yes ? "yes, for what was read" : "yes"],
    [false, "no"],
  ]);
  const kinds = groupBy(values, (value) => value).sort((a, b) => b.length - a.length);
  return kinds
    .map(([value, ...others]) => `${words.get(value) ?? value}${kinds.length > 1 ? ` (${1 + others.length})` : ""}`)
    .join(", ");
}

/** Each text once, after the graphs that it is about. Those of graphs with unread input come first, and are marked. */
function noticesOf(rows: readonly Row[]): string {
  const all = rows.flatMap(({ task, hasUnread, notices = [] }) =>
    notices.map((text) => ({ text, graph: graphName(task), hasUnread })),
  );
  const texts = groupBy(all, ({ text }) => text).sort(([a], [b]) => Number(b.hasUnread) - Number(a.hasUnread));
  if (texts.length === 0) return "";
  const namesIn = (some: { graph: string }[]): string => {
    const names = [...new Set(some.map(({ graph }) => graph))];
    const others = names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : "";
    return escaped(names.slice(0, MAX_NAMES).join(", ") + others);
  };
  const unread = all.filter(({ hasUnread }) => hasUnread);
  const warning = unread.length > 0 ? `<p><mark>Not all of the input was read: ${namesIn(unread)}.</mark></p>` : "";
  const items = texts
    .slice(0, MAX_NOTICES)
    .map((same) => `<li><strong>${namesIn(same)}</strong>: ${escaped(same[0].text)}</li>`);
  if (texts.length > MAX_NOTICES) items.push(`<li>… and ${texts.length - MAX_NOTICES} more, in the results</li>`);
  return `<h3>Notices</h3>${warning}<ul>${items.join("\n")}</ul>`;
}

/** Each is named by its graph, and by the settings in which the drawings differ. */
function drawingsOf(rows: readonly Row[]): string {
  const all = rows.map(({ task }) => settingsOf(task));
  const names = keysOf(all, (settings) => settings).filter(
    (name) => name === "graph" || all.some((settings) => settings[name] !== all[0][name]),
  );
  const links = rows.map(({ task }, row) => {
    return `<li><a href="drawings/${task.id}.html">${escaped(describeSettings(all[row], names))}</a></li>`;
  });
  return `<h3>Drawings</h3><ul>${links.join("\n")}</ul>`;
}

function jobSection(rows: readonly Row[], command: Command | undefined): string {
  const [{ task }] = rows;
  const groups = groupsOf(rows.flatMap((row) => row.parts ?? row));
  const settings = settingNames(groups);
  // A command's own figures come first, where a narrow window shows them.
  const found = figureNames(groups.flatMap(({ members }) => members));
  const figures = [
    ...new Set([...Object.keys(command?.figures ?? {}).filter((name) => found.includes(name)), ...found]),
  ];
  const cells = groups.map((group) => [
    ...settings.map((name) => group.settings[name]),
    ...figures.map((name) => cellOf(group, name)),
    group.members.length,
  ]);
  const title = task.job === task.command ? task.job : `${task.job} (${task.command})`;
  return [
    `<h2>${escaped(title)}</h2>`,
    table(title, [...settings, ...figures, "tasks"], cells),
    noticesOf(rows),
    command?.outputs.drawing ? drawingsOf(rows) : "",
    chartsOf(groups, command),
  ].join("\n");
}

/** A task that several jobs ask for is run once, and counts once. */
function describeCounts(distinct: readonly Row[], repeats: number): string {
  const count = (status: Row["status"]) => distinct.filter((row) => row.status === status).length;
  const others = (["failed", "pending"] as const).filter(count).map((status) => `, ${count(status)} ${status}`);
  const shared = repeats > 0 ? ` Jobs share tasks, so the tables have ${repeats} more.` : "";
  return `${count("done")} of ${counted(distinct.length, "task")} done${others.join("")}.${shared}`;
}

export function formatReport(rows: readonly Row[], commands: JobCommands): string {
  const distinct = groupBy(rows, ({ task }) => task.id).map(([row]) => row);
  const failures = distinct
    .filter(({ status }) => status === "failed")
    .map(({ task, failure }) => [task.id, describeTask(task), failure?.cause, failure?.message, failure?.machine]);
  const jobs = groupBy(
    rows.filter(({ status }) => status === "done"),
    ({ task }) => [task.job, task.command],
  );
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>feedarc batch</title><style>${STYLE}</style>
<main>
<h1>feedarc batch</h1>
<p>${describeCounts(distinct, rows.length - distinct.length)}
Figures are means ± standard deviations over seeds. See also <a href="summary.csv">summary.csv</a> and <a href="means.csv">means.csv</a>.</p>
${failures.length > 0 ? `<h2>Failures</h2>${table("Failures", ["task", "work", "cause", "error", "machine"], failures)}` : ""}
${jobs.map((job) => jobSection(job, commands[job[0].task.command])).join("\n")}
</main>
</html>
`;
}
