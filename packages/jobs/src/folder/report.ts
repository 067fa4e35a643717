// report.html: one page that needs no script and no other file.
import { type Cell, counted } from "@feedarc/commands";
import { printable } from "@feedarc/graph-core/internal";
import { chartPanels, type LineChart } from "@feedarc/viz-layout";
import { describeTask, graphName } from "../task.js";
import { formatMean, type Group, groupBy, settingNames } from "./means.js";
import { figureNames, type Row } from "./rows.js";

const MAX_ROWS = 500;
const MAX_SERIES = 12;
const CHARTED = ["fraction", "scarcity", "meanCost", "rho", "entropy", "score", "seconds"];
const STYLE = `body{font:15px/1.45 system-ui,sans-serif;margin:2rem;color:#1c2430;background:#fff}img{max-width:100%}
div{overflow-x:auto}table{border-collapse:collapse}th,td{padding:.2rem .7rem;border-bottom:1px solid #d8dde3;text-align:left;white-space:nowrap}`;

const escaped = (cell: Cell): string =>
  printable(String(cell ?? "")).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

function table(header: readonly string[], rows: readonly Cell[][]): string {
  const line = (cells: readonly Cell[], tag: string) =>
    `<tr>${cells.map((cell) => `<${tag}>${escaped(cell)}</${tag}>`).join("")}</tr>\n`;
  const body = rows.slice(0, MAX_ROWS).map((row) => line(row, "td"));
  const rest =
    rows.length > MAX_ROWS ? `<p>The CSV files have the other ${counted(rows.length - MAX_ROWS, "row")}.</p>` : "";
  return `<div><table>${line(header, "th")}${body.join("")}</table></div>${rest}`;
}

/** Each figure against the numeric setting with the most values, or else against the row of the table. */
function charts(groups: readonly Group[]): LineChart[] {
  const variety = (name: string) => new Set(groups.map(({ settings }) => settings[name])).size;
  const varied = settingNames(groups).filter((name) => variety(name) > 1);
  const numeric = varied.filter((name) => groups.every(({ settings }) => typeof settings[name] === "number"));
  const across: string | undefined = numeric.sort((a, b) => variety(b) - variety(a))[0];
  const apart = varied.filter((name) => name !== (across ?? "graph"));
  const nameOf = ({ settings }: Group) => apart.map((name) => `${name} ${settings[name]}`).join(", ");
  const rowOf = new Map(groups.map((group, index) => [group, index + 1]));
  const lines = groupBy(groups, nameOf);
  return figureNames(groups)
    .filter((name) => CHARTED.includes(name))
    .map((figure) => ({
      title: lines.length > MAX_SERIES ? `The first ${MAX_SERIES} of ${lines.length} series` : undefined,
      x: { label: across ?? "row of the table" },
      y: { label: figure },
      series: lines.slice(0, MAX_SERIES).map((members) => ({
        name: nameOf(members[0]),
        style: across ? "both" : "points",
        points: members
          .map((group) => ({
            x: Number(across ? group.settings[across] : rowOf.get(group)),
            y: group.figures[figure]?.mean ?? Number.NaN,
            error: group.figures[figure]?.std,
          }))
          .sort((a, b) => a.x - b.x),
      })),
    }));
}

function jobSection(groups: readonly Group[]): string {
  const [settings, figures] = [settingNames(groups), figureNames(groups)];
  const rows = groups.map((group, index) => [
    index + 1,
    ...settings.map((name) => group.settings[name]),
    group.count,
    ...figures.map((name) => formatMean(group.figures[name])),
  ]);
  const svg = Buffer.from(chartPanels(charts(groups))).toString("base64");
  const picture = `<img alt="Charts of the table below" src="data:image/svg+xml;base64,${svg}">`;
  return `<h2>${escaped(groups[0].job)}</h2>${groups.length > 1 ? picture : ""}${table(["row", ...settings, "tasks", ...figures], rows)}`;
}

export function formatReport(rows: readonly Row[], groups: readonly Group[]): string {
  const having = (status: Row["status"]) => rows.filter((row) => row.status === status);
  const failures = having("failed").map(({ task, failure }) => [
    task.id,
    describeTask(task),
    failure?.cause,
    failure?.message,
    failure?.machine,
  ]);
  const drawings = having("done")
    .filter(({ task }) => task.command === "draw")
    .map(({ task }) => `<li><a href="drawings/${task.id}.html">${escaped(graphName(task))}</a> (${task.id})</li>`);
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>feedarc batch</title><style>${STYLE}</style>
<h1>feedarc batch</h1>
<p>${having("done").length} done, ${failures.length} failed, ${having("pending").length} pending.
Figures are means ± standard deviations over seeds. See also <a href="summary.csv">summary.csv</a> and <a href="means.csv">means.csv</a>.</p>
${failures.length > 0 ? `<h2>Failures</h2>${table(["task", "work", "cause", "error", "machine"], failures)}` : ""}
${groupBy(groups, ({ job, command }) => [job, command])
  .map(jobSection)
  .join("\n")}
${drawings.length > 0 ? `<h2>Drawings</h2><ul>${drawings.join("\n")}</ul>` : ""}
</html>
`;
}
