// A job's figures against its settings: curves along a number, and otherwise named bars.
import type { Command } from "@feedarc/commands";
import { lineChart } from "@feedarc/viz-layout";
import { escaped } from "./markup.js";
import { formatMean, type Group, groupBy, settingNames } from "./means.js";

const MAX_SERIES = 12;
const MAX_BARS = 40;
const CHART_SIZE = { width: 440, height: 320 };

const variedSettings = (groups: readonly Group[]): string[] =>
  settingNames(groups).filter((name) => groups.some(({ settings }) => settings[name] !== groups[0].settings[name]));

/** A graph goes by its name alone. */
export const describeSettings = (settings: Group["settings"], names: readonly string[]): string =>
  names
    .filter((name) => settings[name] !== undefined)
    .map((name) => (name === "graph" ? settings[name] : `${name} ${settings[name]}`))
    .join(", ");

/** The cost, the command's own figures and the time, where they are numbers that differ. */
function chartedFigures(groups: readonly Group[], command: Command | undefined): string[] {
  const valuesOf = (name: string) => new Set(groups.flatMap(({ members }) => members.map((row) => row.figures[name])));
  const cost = groups.every(({ figures }) => figures.fraction) ? "fraction" : "cost";
  return [cost, ...Object.keys(command?.figures ?? {}), "seconds"].filter(
    (name) => [...valuesOf(name)].filter((value) => typeof value === "number").length > 1,
  );
}

function curves(groups: readonly Group[], figure: string, across: string, apart: readonly string[]): string {
  const lines = groupBy(groups, ({ settings }) => describeSettings(settings, apart));
  const svg = lineChart({
    ...CHART_SIZE,
    title: lines.length > MAX_SERIES ? `The first ${MAX_SERIES} of ${lines.length} series` : undefined,
    x: { label: across },
    y: { label: figure },
    series: lines.slice(0, MAX_SERIES).map((members) => ({
      name: describeSettings(members[0].settings, apart),
      points: members
        .map(({ settings, figures }) => ({
          x: Number(settings[across]),
          y: figures[figure]?.mean ?? Number.NaN,
          error: figures[figure]?.std,
        }))
        .sort((a, b) => a.x - b.x),
    })),
  });
  const source = `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`;
  return `<img alt="${escaped(`Chart of ${figure} against ${across}`)}" src="${source}">`;
}

function bars(groups: readonly Group[], figure: string, varied: readonly string[]): string {
  const known = groups.filter(({ figures }) => figures[figure]);
  const shown = known.slice(0, MAX_BARS);
  const means = shown.map(({ figures }) => figures[figure].mean);
  const [least, most] = [Math.min(0, ...means), Math.max(0, ...means)];
  const percent = (length: number) => `${((100 * length) / (most - least || 1)).toFixed(1)}%`;
  const rows = shown.map(({ settings, figures }, row) => {
    const extent = `margin-left: ${percent(Math.min(0, means[row]) - least)}; width: ${percent(Math.abs(means[row]))}`;
    const name = describeSettings(settings, varied) || settings.graph;
    return `<span>${escaped(name)}</span><i style="${extent}"></i><span>${formatMean(figures[figure])}</span>`;
  });
  const caption = known.length > MAX_BARS ? `${figure}: the first ${MAX_BARS} of ${known.length}` : figure;
  return `<figure><figcaption>${escaped(caption)}</figcaption><div>${rows.join("\n")}</div></figure>`;
}

/** The curves run along the numeric setting that has the most values. */
export function chartsOf(groups: readonly Group[], command: Command | undefined): string {
  if (groups.length < 2) return "";
  const variety = (name: string) => new Set(groups.map(({ settings }) => settings[name])).size;
  const varied = variedSettings(groups);
  const numeric = varied.filter((name) => groups.every(({ settings }) => typeof settings[name] === "number"));
  const across: string | undefined = numeric.sort((a, b) => variety(b) - variety(a))[0];
  const apart = varied.filter((name) => name !== across);
  return chartedFigures(groups, command)
    .map((figure) => (across ? curves(groups, figure, across, apart) : bars(groups, figure, varied)))
    .join("\n");
}
