import { formatSeconds } from "@feedarc/cli-kit";
import { profile, progressBar } from "../charts/bars.js";
import { costChart, type Series } from "../charts/cost-chart.js";
import type { ResultSummary } from "../engine/protocol.js";
import type { Lane } from "../state/lane.js";
import type { Model, Search } from "../state/model.js";
import { widthOf } from "../text/cells.js";
import { gapInWords, number } from "../text/numbers.js";
import { beside, inside, panel, type Size, shares } from "../text/panel.js";
import { blue, bold, cyan, dim, green, magenta, type Style, yellow } from "../text/style.js";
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

function headline({ lanes }: Search, running: boolean): string {
  const cost = Math.min(...lanes.map((lane) => lane.bestCost ?? Number.POSITIVE_INFINITY));
  if (!Number.isFinite(cost)) return dim("Reducing the graph and finding a first answer…");
  const lowerBound = Math.max(...lanes.map(boundOf));
  const optimal = lanes.some(({ result }) => result?.optimal) || (running && lowerBound >= cost);
  const gap = gapInWords({ cost, lowerBound, optimal });
  return [
    `${dim("best")} ${bold(green(number(cost)))}`,
    `${dim("bound")} ${cyan(number(lowerBound))}`,
    optimal ? bold(green("✓ proved optimal")) : `${dim("gap")} ${number(cost - lowerBound)}${dim(`, ${gap}`)}`,
  ].join("   ");
}

function progressLine({ work }: Model, { lanes }: Search, width: number): string {
  const elapsed = formatSeconds(Math.max(...lanes.map(({ seconds }) => seconds)));
  if (!work?.search) return `${progressBar(1, width - elapsed.length - 9, green)} ${dim("done in")} ${elapsed}`;
  const fraction = Math.min(...lanes.map(({ search }) => search?.fraction ?? 0));
  const estimates = lanes.flatMap(({ search }) => search?.remainingSeconds ?? []);
  const remaining = estimates.length > 0 ? `, ${formatSeconds(Math.max(...estimates))} ${dim("left")}` : "";
  const text = `${String(Math.floor(100 * fraction)).padStart(3)}%  ${elapsed}${remaining}`;
  return `${progressBar(fraction, width - Math.max(27, widthOf(text) + 1), work.paused ? yellow : cyan)} ${text}`;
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
  const chart = instant
    ? hierarchyLines(result, height - 2)
    : costChart(seriesOf(search), { width, height: height - 2 }, linearScale);
  const scale = instant ? "" : ` · ${linearScale ? "linear" : "focused"} scale`;
  const method = search.lanes.length > 1 ? "race" : search.lanes[0].method;
  const note = dim(`${method} · seed ${search.seed}${scale}`);
  return panel({ title: "Cost", note, ...size }, [
    headline(search, model.work?.search !== undefined),
    ...Array.from({ length: height - 2 }, (_, row) => chart[row] ?? ""),
    progressLine(model, search, width),
  ]);
}

type Gauge = [title: string, values: readonly number[], style: Style];

function gaugesOf({ annealing, decimating }: Lane): Gauge[] {
  if (decimating.times.length > 0) {
    const { arcsRemaining, arcsCut, residual } = decimating.values;
    return [
      ["Arcs remaining", arcsRemaining, blue],
      ["Arcs cut", arcsCut, magenta],
      ["Residual", residual, yellow],
    ];
  }
  const { temperature, acceptanceRate, movesPerSecond } = annealing.values;
  return [
    ["Temperature", temperature, yellow],
    ["Accepted", acceptanceRate, magenta],
    ["Moves per second", movesPerSecond, blue],
  ];
}

/** The history of the search's own figures, side by side. A finished one gives the shape of its hierarchy. */
export function gaugePanels({ search, run, work }: Model, { width, height }: Size): string[] {
  const lane = search?.lanes.find((each) => gaugesOf(each)[0][1].length > 0) ?? search?.lanes[0];
  let gauges = lane ? gaugesOf(lane) : [];
  if (!work?.search) {
    const levels: Gauge = ["Nodes by level", run?.result.profile ?? [], cyan];
    gauges = [...gauges.filter(([, values]) => values.length > 1).slice(0, 2), levels];
  }
  const widths = shares(width, gauges.length);
  return beside(
    ...gauges.map(([title, values, style], index) => {
      const size = { width: widths[index], height };
      return panel({ title, ...size }, profile(values, inside(size), style));
    }),
  );
}
