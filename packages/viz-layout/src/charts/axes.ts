import { scaleLinear, scaleLog } from "d3-scale";
import { element, INK, point, text } from "../svg.js";
import { textWidth } from "../text.js";
import type { Axis } from "./types.js";

export interface Scale {
  readonly label?: string;
  readonly ticks: { value: number; label: string }[];
  /** From 0 at the start of the axis to 1 at its end. */
  share(value: number): number;
}

/** The plotting area with its axes drawn, and the map from data to pixels. */
export interface Frame {
  readonly markup: string;
  x(value: number): number;
  y(value: number): number;
}

export const canShow = (axis: Axis, value: number): boolean => Number.isFinite(value) && (!axis.log || value > 0);

export function extent(values: readonly number[]): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b), Infinity), values.reduce((a, b) => Math.max(a, b), -Infinity)];
}

function domainOf(axis: Axis, values: readonly number[]): [number, number] {
  const [min, max] = [axis.min, axis.max].map((end) => (end !== undefined && canShow(axis, end) ? end : undefined));
  const shown = [...values, min ?? Number.NaN, max ?? Number.NaN].filter((value) => canShow(axis, value));
  const [forward, back] = axis.log ? [Math.log, Math.exp] : [Number, Number];
  const [low, high] = shown.length > 0 ? extent(shown).map(forward) : [0, 1];
  const margin = 0.04 * (high - low) || (axis.log ? 1 : Math.abs(low) / 10 || 1);
  return [min ?? back(low - margin), max ?? back(high + margin)];
}

function tickLabel(value: number): string {
  const size = Math.abs(value);
  const plain = size === 0 || (size >= 1e-4 && size < 1e7);
  const label = plain
    ? value.toLocaleString("en-US", { maximumSignificantDigits: 12 })
    : Number(value.toPrecision(12)).toExponential().replace("+", "");
  return label.replaceAll("-", "−");
}

function logTicks([low, high]: [number, number], count: number): number[] {
  const decades = Math.log10(high / low);
  if (decades < 0.8) return scaleLinear([low, high], [0, 1]).ticks(count);
  const stride = Math.ceil(decades / (count + 1));
  const ticks: number[] = [];
  for (let power = Math.floor(Math.log10(low) / stride) * stride; 10 ** power <= high; power += stride) {
    for (const digit of decades < 2.5 ? [1, 2, 5] : [1]) ticks.push(Number(`${digit}e${power}`));
  }
  return ticks.filter((tick) => tick >= low && tick <= high);
}

export function scaleOf(axis: Axis, values: readonly number[], tickCount: number): Scale {
  const domain = domainOf(axis, values);
  const share = axis.log ? scaleLog(domain, [0, 1]) : scaleLinear(domain, [0, 1]);
  const ticks = axis.log ? logTicks(domain, tickCount) : share.ticks(tickCount);
  const wholeTicks = ticks.filter(Number.isInteger);
  const shown = wholeTicks.length > 1 && values.every(Number.isInteger) ? wholeTicks : ticks;
  return { label: axis.label, share, ticks: shown.map((value) => ({ value, label: tickLabel(value) })) };
}

export function frameOf(across: Scale, up: Scale, width: number, height: number, top: number): Frame {
  const left = Math.max(28, ...up.ticks.map(({ label }) => textWidth(label, 11))) + (up.label ? 38 : 16);
  const right = width - 30;
  const bottom = height - (across.label ? 48 : 28);
  const x = (value: number) => left + across.share(value) * (right - left);
  const y = (value: number) => bottom - up.share(value) * (bottom - top);
  const grid = up.ticks.map(({ value }) => `M${point(left, y(value))}H${right}`);
  const marks = [
    `M${point(left, top)}V${bottom}H${right}`,
    ...across.ticks.map(({ value }) => `M${point(x(value), bottom)}v5`),
    ...up.ticks.map(({ value }) => `M${point(left, y(value))}h-5`),
  ];
  const markup = element("g", { "text-anchor": "middle", "font-size": 11 }, [
    element("path", { d: grid.join(""), stroke: "#e6e8eb", fill: "none" }),
    element("path", { d: marks.join(""), stroke: INK, fill: "none" }),
    ...across.ticks.map(({ value, label }) => text(label, { x: x(value), y: bottom + 19 })),
    ...up.ticks.map(({ value, label }) => text(label, { x: left - 8, y: y(value) + 4, "text-anchor": "end" })),
    across.label ? text(across.label, { x: (left + right) / 2, y: height - 10, "font-size": 12 }) : "",
    up.label
      ? text(up.label, { transform: `translate(${point(19, (top + bottom) / 2)})rotate(-90)`, "font-size": 12 })
      : "",
  ]);
  return { markup, x, y };
}
