import { formatSeconds } from "@feedarc/commands";
import { alignRight, centre, fit, spaces, spread } from "../text/cells.js";
import { number } from "../text/numbers.js";
import type { Size } from "../text/panel.js";
import { amber, dim, type Style } from "../text/style.js";
import { Canvas } from "./canvas.js";
import { focusedScale, linearScale, type Scale } from "./cost-scale.js";

export interface Series {
  name: string;
  style: Style;
  /** `steps` holds a value until the next, `dashes` does so with gaps, and `slopes` joins values directly. */
  shape: "steps" | "dashes" | "slopes";
  times: readonly number[];
  values: readonly number[];
}

/** Rows of the chart that share a scale. */
interface Band {
  series: Series[];
  rows: number;
  scale: Scale;
  ticks: string[];
}

/** The rows that a broken axis needs: two for the costs, one for the break and one for the bound. */
const ROWS_FOR_A_BREAK = 4;
const BOUND_SHARE = 0.25;

/** Costs against time, later series on top. Each line ends in its name, so colour is never the only cue. */
export function costChart(series: Series[], { width, height }: Size, linear = false): string[] {
  const drawn = series.filter(({ values }) => values.length > 0);
  if (drawn.length === 0 || height < 3) return [];
  const end = Math.max(1e-3, ...drawn.map(({ times }) => times[times.length - 1]));
  const first = Math.min(...drawn.map(({ times }) => times[0]));
  const start = first < end ? first : 0;
  const { bands, gap } = bandsOf(drawn, height - 1, end, linear);
  const left = Math.max(...bands.flatMap(({ ticks }) => ticks.map((label) => label.length)));
  const right = 1 + Math.max(...drawn.map(({ name }) => name.length));
  const columns = Math.max(1, width - left - 2 - right);
  const columnOf = (time: number) => Math.round(((time - start) / (end - start)) * (2 * columns - 1));

  const [costs, bound] = bands.map(({ series, rows, scale, ticks }) => {
    const dotOf = (value: number) => Math.round((1 - scale.heightOf(value)) * (4 * rows - 1));
    const canvas = new Canvas(columns, rows);
    for (const line of series) plot(canvas, line, columnOf, dotOf);
    const names = endLabels(series, rows, (value) => dotOf(value) >> 2);
    return ticks.map(
      (label, row) => dim(`${alignRight(label, left)} ${label ? "┤" : "│"}`) + canvas.line(row) + (names[row] ?? ""),
    );
  });
  const axis = spread(
    fit(formatSeconds(start), 8) + centre(formatSeconds((start + end) / 2), columns - 16),
    formatSeconds(end),
    columns,
  );
  const below = bound ? [spaces(left + 1) + breakLine(gap, columns + 1), ...bound] : [];
  return [...costs, ...below, spaces(left + 2) + dim(axis)];
}

function breakLine(gap: number, width: number): string {
  const label = ` gap of ${number(gap)}, not to scale `;
  const waves = Math.max(0, width - label.length);
  return amber(fit("≈".repeat(waves >> 1) + label + "≈".repeat(waves - (waves >> 1)), width));
}

/** A gap is drawn to scale, or else the axis is broken there, and the bound gets a band of its own. */
function bandsOf(series: Series[], rows: number, end: number, linear: boolean): { bands: Band[]; gap: number } {
  const band = (lines: Series[], rows: number, isLinear: boolean): Band => {
    const { scale, tick } = chooseScale(lines, end, isLinear);
    return { series: lines, rows, scale, ticks: tickLabels(rows, (share) => tick(scale.valueAt(share))) };
  };
  const bounds = series.filter(({ shape }) => shape === "dashes");
  const costs = series.filter(({ shape }) => shape !== "dashes");
  const gap = Math.min(...costs.map(lastOf)) - Math.max(...bounds.map(lastOf));
  const isOpen = gap > 0 && Number.isFinite(gap);
  if (linear || !isOpen || rows < ROWS_FOR_A_BREAK) return { bands: [band(series, rows, linear || isOpen)], gap };
  const below = Math.round(BOUND_SHARE * (rows - 1));
  return { bands: [band(costs, rows - 1 - below, false), band(bounds, below, true)], gap };
}

const lastOf = ({ values }: Series): number => values[values.length - 1];

/** Each line's name by row: beside its end, or as near as the other names allow. */
function endLabels(series: Series[], rows: number, rowOf: (value: number) => number): string[] {
  const names: string[] = [];
  const rising = series.toSorted((a, b) => lastOf(a) - lastOf(b) || +(a.shape === "slopes") - +(b.shape === "slopes"));
  let row = rows;
  for (const [index, line] of rising.entries()) {
    row = Math.min(row - 1, Math.max(rowOf(lastOf(line)), rising.length - 1 - index));
    if (row >= 0) names[row] = line.style(` ${line.name}`);
  }
  return names;
}

function chooseScale(series: Series[], end: number, linear: boolean): { scale: Scale; tick(value: number): string } {
  let low = Math.min(...series.map(({ values }) => Math.min(...values)));
  let high = Math.max(...series.map(({ values }) => Math.max(...values)));
  const whole = series.every((line) => Number.isInteger(lastOf(line)));
  const tick = (value: number) => number(whole ? Math.round(value) : Number(value.toPrecision(5)));
  const leader = series.filter(({ shape }) => shape === "steps").sort((a, b) => lastOf(a) - lastOf(b))[0];
  // A level cost lies at the foot of its band, and a level bound at the head.
  if (low === high && (leader || high === 0)) high = whole ? high + 1 : high * 1.5;
  else if (low === high) low = 0;
  if (linear || !leader) return { scale: linearScale(low, high), tick };
  const lateStart = leader.times.findLastIndex((time) => time <= 0.75 * end);
  const lateGain = leader.values[Math.max(0, lateStart)] - lastOf(leader);
  const spreadNow = Math.max(...series.map(lastOf)) - lastOf(leader);
  const detail = Math.max(lateGain / 2, spreadNow / 8, (high - low) / 2000, whole ? 2 : 0);
  return { scale: focusedScale(low, high, lastOf(leader), detail), tick };
}

function tickLabels(rows: number, labelAt: (share: number) => string): string[] {
  if (rows === 1) return [labelAt(1)];
  const labels = new Array<string>(rows).fill("");
  const gaps = Math.max(1, Math.floor((rows - 1) / (rows > 12 ? 3 : 2)));
  for (let gap = 0; gap <= gaps; gap++) {
    const row = Math.round((gap * (rows - 1)) / gaps);
    const label = labelAt(gap === 0 ? 1 : gap === gaps ? 0 : 1 - (4 * row + 1.5) / (4 * rows - 1));
    const repeated = labels.indexOf(label);
    if (repeated >= 0 && gap < gaps) continue;
    if (repeated >= 0) labels[repeated] = "";
    labels[row] = label;
  }
  return labels;
}

function plot(
  canvas: Canvas,
  line: Series,
  columnOf: (time: number) => number,
  dotOf: (value: number) => number,
): void {
  const { times, values, shape } = line;
  canvas.pickPen(line.style);
  // A lone point, as from a solve that ends at once, is drawn as a level line.
  let x = times[0] === times.at(-1) ? 0 : columnOf(times[0]);
  let y = dotOf(values[0]);
  for (let point = 0; point < times.length; point++) {
    const [startX, startY] = [x, y];
    const [endX, endY] = [columnOf(times[point]), dotOf(values[point])];
    for (; x < endX; x++) {
      const next = shape === "slopes" ? Math.round(startY + ((endY - startY) * (x + 1 - startX)) / (endX - startX)) : y;
      if (shape !== "dashes" || x % 4 < 2) canvas.stroke(x, y, next);
      y = next;
    }
    if (shape !== "dashes" || y !== endY) canvas.stroke(x, y, endY);
    y = endY;
  }
}
