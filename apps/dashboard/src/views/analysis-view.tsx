import { formatSeconds, formatShare } from "@feedarc/commands";
import { bar, progressBar } from "../charts/bars.js";
import { binned, histogram } from "../charts/histogram.js";
import type { RankRow } from "../engine/protocol.js";
import type { Analysis, Model } from "../state/model.js";
import { alignRight, fit, spread, wrap } from "../text/cells.js";
import { clamp, number } from "../text/numbers.js";
import { beside, inside, panel, type Size, shares } from "../text/panel.js";
import { blue, bold, cyan, dim, green, magenta } from "../text/style.js";
import { arcColumns } from "./arcs-view.js";
import { Lines, type ViewProps } from "./lines.js";
import { listPanel } from "./list-panel.js";

const KINDS = {
  scarcity: {
    key: "c",
    title: "Scarcity",
    about:
      "Has this graph less feedback than chance would give it? Solves replicas whose arcs point in random " +
      "directions, and compares their costs with its own.",
    chart: "Replicas by cost",
  },
  importance: {
    key: "i",
    title: "Importance",
    about:
      "Which arcs must go, and which are one choice among many? Solves many times, and counts how often each is cut.",
    chart: "Runs by cost",
  },
};

const menu = (width: number): string[] =>
  Object.values(KINDS).flatMap(({ key, title, about }) => [
    "",
    ` ${bold(cyan(key))}  ${bold(title)}`,
    ...wrap(about, Math.min(80, width - 4)).map((line) => `    ${line}`),
  ]);

function summaryLines({ step, summary, kind, started }: Analysis, { run }: Model, width: number): string[] {
  if (summary) {
    const figures = summary.facts.map(([label, value]) => `${dim(label)} ${bold(value)}`).join("   ");
    return [figures, ...wrap(summary.note, width)];
  }
  const text = step
    ? `${number(step.done)} of ${number(step.total)} ${step.unit}, ${formatSeconds((performance.now() - started) / 1000)}`
    : "";
  const own = run && kind === "scarcity" ? `${dim("this graph")} ${bold(green(number(run.result.cost)))}` : "";
  return [`${progressBar(step ? step.done / step.total : 0, width - 32, cyan)} ${text}`, own];
}

function chartPanel({ kind, costs, summary }: Analysis, size: Size): string[] {
  const room = inside(size);
  if (summary?.probabilities) {
    return panel({ title: "Arcs by chance of a cut", ...size }, histogram(summary.probabilities, room, magenta));
  }
  const bins = clamp(Math.min(2 * Math.ceil(Math.sqrt(costs.length)) + 8, room.width - 6), 1, 40);
  const lines =
    costs.length > 0
      ? histogram(binned(costs, bins), room, blue)
      : [dim(summary ? "None finished." : "Solving the first…")];
  return panel({ title: KINDS[kind].chart, ...size }, lines);
}

function rankColumns(rows: RankRow[], width: number) {
  const barWidth = width >= 50 ? 10 : 0;
  const names = arcColumns(rows, width - barWidth - 7);
  const figures = (probability: number) =>
    `${fit(magenta(bar(probability, barWidth)), barWidth)}${alignRight(formatShare(probability), 6)}`;
  return { format: (row: RankRow) => spread(names(row), figures(row.probability), width) };
}

export function AnalysisView({ model, width, height }: ViewProps) {
  const { analysis } = model;
  if (!analysis) return <Lines lines={panel({ title: "Analysis", width, height }, menu(width - 4))} />;
  const lines = summaryLines(analysis, model, width - 4);
  const top = panel(
    {
      title: KINDS[analysis.kind].title,
      note: dim(`${analysis.effort} effort`),
      width,
      height: 2 + clamp(lines.length, 2, 5),
    },
    lines,
  );
  const rest = height - top.length;
  if (!analysis.summary?.probabilities)
    return <Lines lines={[...top, ...chartPanel(analysis, { width, height: rest })]} />;
  const [left, right] = shares(width, 2);
  const ranking = listPanel(model.ranking, {
    title: "Most often cut",
    empty: "No arc was cut.",
    focused: true,
    layOut: rankColumns,
    width: right,
    height: rest,
  });
  return <Lines lines={[...top, ...beside(chartPanel(analysis, { width: left, height: rest }), ranking)]} />;
}
