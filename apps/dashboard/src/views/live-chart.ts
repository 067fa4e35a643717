import { describeGap, formatSeconds } from "@feedarc/commands";
import { progressBar } from "../charts/bars.js";
import { costChart, type Series } from "../charts/cost-chart.js";
import type { ResultSummary } from "../engine/protocol.js";
import type { Lane } from "../state/lane.js";
import type { Model, Search } from "../state/model.js";
import { widthOf } from "../text/cells.js";
import { number } from "../text/numbers.js";
import { inside, panel, type Size } from "../text/panel.js";
import { amber, bold, cyan, dim, green, magenta } from "../text/style.js";
import { LANE_STYLES } from "./live-panels.js";

const boundOf = ({ costs }: Lane): number => costs.values.lowerBound.at(-1) ?? 0;

function seriesOf({ lanes }: Search): Series[] {
  const line = (lane: Lane, figure: keyof Lane["costs"]["values"]) => ({
    times: lane.costs.times,
    values: lane.costs.values[figure],
  });
  const strongest = lanes.reduce((best, lane) => (boundOf(lane) > boundOf(best) ? lane : best));
  const bound: Series = { name: "bound", style: cyan, shape: "dashes", ...line(strongest, "lowerBound") };
  if (lanes.length > 1) {
    const racers = lanes.map((lane, index): Series => {
      return { name: lane.method, style: LANE_STYLES[index], shape: "steps", ...line(lane, "bestCost") };
    });
    return [bound, ...racers];
  }
  return [
    bound,
    { name: "now", style: magenta, shape: "slopes", ...line(lanes[0], "cost") },
    { name: "best", style: green, shape: "steps", ...line(lanes[0], "bestCost") },
  ];
}

/** One line, or two if the words on the gap do not fit beside the figures. */
function headline({ lanes }: Search, running: boolean, width: number): string[] {
  const cost = Math.min(...lanes.map((lane) => lane.bestCost ?? Number.POSITIVE_INFINITY));
  if (!Number.isFinite(cost)) return [dim("Reducing the graph and finding a first answer…")];
  const lowerBound = Math.max(...lanes.map(boundOf));
  const optimal = lanes.some(({ result }) => result?.optimal) || (running && lowerBound >= cost);
  const figures = `${dim("best")} ${bold(green(number(cost)))}   ${dim("bound")} ${cyan(number(lowerBound))}`;
  if (optimal) return [`${figures}   ${bold(green("✓ proved optimal"))}`];
  const lines = [
    `${figures}   ${dim("gap")} ${number(cost - lowerBound)}`,
    dim(describeGap({ cost, lowerBound, optimal })),
  ];
  const joined = lines.join(dim(", "));
  return widthOf(joined) <= width ? [joined] : lines;
}

function progressLine({ work }: Model, { lanes }: Search, width: number): string {
  const elapsed = formatSeconds(Math.max(...lanes.map(({ seconds }) => seconds)));
  if (!work?.search) return `${progressBar(1, width - elapsed.length - 9, green)} ${dim("done in")} ${elapsed}`;
  const fraction = Math.min(...lanes.map(({ search }) => search?.fraction ?? 0));
  const estimates = lanes.flatMap(({ search }) => search?.remainingSeconds ?? []);
  const remaining = estimates.length > 0 ? `, ${formatSeconds(Math.max(...estimates))} ${dim("left")}` : "";
  const text = `${String(Math.floor(100 * fraction)).padStart(3)}%  ${elapsed}${remaining}`;
  return `${progressBar(fraction, width - Math.max(27, widthOf(text) + 1), work.paused ? amber : cyan)} ${text}`;
}

/** A search that ends within a few frames leaves nothing to chart, so the hierarchy takes the chart's place. */
const SHORTEST_CHART_SECONDS = 0.3;

function hierarchyLines({ levels, topLevels }: ResultSummary, height: number): string[] {
  const shown = topLevels.slice(0, levels > height ? height - 1 : height);
  const lines = shown.map(
    (names, index) => `${dim(`level ${String(levels - 1 - index).padStart(String(levels).length)} │`)} ${names}`,
  );
  if (shown.length < levels) lines.push(dim(`… and ${number(levels - shown.length)} more: press 2`));
  return lines.length < height ? ["", ...lines] : lines;
}

export function chartPanel(model: Model, size: Size): string[] {
  const { search, linearScale } = model;
  if (!search) return panel({ title: "Cost", ...size }, [dim("No answer yet. Press m to try another method.")]);
  const { width, height } = inside(size);
  const result = model.work?.search ? undefined : model.run?.result;
  const instant = result && search.lanes.every(({ seconds }) => seconds < SHORTEST_CHART_SECONDS);
  const head = headline(search, model.work?.search !== undefined, width);
  const rows = height - head.length - 1;
  const chart = instant
    ? hierarchyLines(result, rows)
    : costChart(seriesOf(search), { width, height: rows }, linearScale);
  const scale = instant ? "" : ` · ${linearScale ? "linear" : "focused"} scale`;
  const method = search.lanes.length > 1 ? "race" : search.lanes[0].method;
  const note = dim(`${method} · seed ${search.seed}${scale}`);
  return panel({ title: "Cost", note, ...size }, [
    ...head,
    ...Array.from({ length: rows }, (_, row) => chart[row] ?? ""),
    progressLine(model, search, width),
  ]);
}
