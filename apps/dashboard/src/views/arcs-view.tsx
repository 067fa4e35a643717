import { counted } from "@feedarc/commands";
import type { ArcRow, Cycle, Field, NamedArc } from "../engine/protocol.js";
import { alignRight, clip, clipStart, fit, spread, unstyled, widthOf, wrap } from "../text/cells.js";
import { clamp, number } from "../text/numbers.js";
import { beside, inside, panel, type Size } from "../text/panel.js";
import { bold, dim, green, red } from "../text/style.js";
import { Lines, type ViewProps } from "./lines.js";
import { listPanel } from "./list-panel.js";
import { NoResult } from "./no-result.js";

/** Writes arcs with their arrows in line, sharing `width` between the two ends as their names need. */
export function arcColumns(rows: NamedArc[], width: number, shorten = clip): (arc: NamedArc) => string {
  const widest = (end: "source" | "target") => Math.max(1, ...rows.map((row) => widthOf(row[end])));
  const room = width - 3;
  const sourceWidth = Math.min(widest("source"), Math.max(room >> 1, room - widest("target")));
  return ({ source, target }) =>
    `${fit(shorten(source, sourceWidth), sourceWidth)} ${red("→")} ${shorten(target, room - sourceWidth)}`;
}

const feedbackColumns = (weighted: boolean) => (rows: ArcRow[], width: number) => {
  const levelsOf = (row: ArcRow) => `${row.sourceLevel}→${row.targetLevel}`;
  const levelsWidth = Math.max(6, ...rows.map((row) => levelsOf(row).length));
  const weightWidth = Math.max(6, ...rows.map(({ weight }) => number(weight).length));
  const figures = (weight: string, levels: string) =>
    (weighted ? `${alignRight(weight, weightWidth)} ${dim("│")} ` : "") + alignRight(levels, levelsWidth);
  const placed = (row: ArcRow) => ({ ...row, source: row.place ?? row.source });
  const shorten = rows.some(({ place }) => place) ? clipStart : clip;
  const names = arcColumns(rows.map(placed), width - 1 - widthOf(figures("", "")), shorten);
  return {
    heading: unstyled(spread("arc", figures("weight", "levels"), width)),
    format: (row: ArcRow) => spread(names(placed(row)), figures(number(row.weight), dim(levelsOf(row))), width),
  };
};

/** The selected arc's own row, in at most `height` lines with its border. */
function rowPanel(row: Field[], { width, height }: Size): string[] {
  const lines = row.flatMap(([name, value]) => {
    const [first, ...rest] = wrap(name ? `${name} ${value}` : value, width - 4);
    return [name ? dim(first.slice(0, name.length)) + first.slice(name.length) : first, ...rest];
  });
  if (lines.length === 0) return [];
  const hidden = lines.length + 2 - height;
  const note = hidden > 0 ? dim(`${counted(hidden, "more line")}`) : "";
  return panel({ title: "Its row", note, width, height: Math.min(height, lines.length + 2) }, lines);
}

/** The cycle as the hierarchy sees it: kept arcs lead down from the target, and the feedback arc climbs back. */
function cycleLines({ nodes, length }: Cycle, { width, height }: Size): string[] {
  const line = (margin: string, { name, level }: Cycle["nodes"][number], style = (text: string) => text) =>
    spread(`${margin} ${style(name)}`, dim(number(level)), width);
  if (length === 0) return [];
  const heading = dim(spread("", "level", width));
  if (length === 1) return [heading, line(red("╭→"), nodes[0], bold), red("╰╌ a self-loop")];
  const [source, target, ...between] = nodes;
  const room = height - 3;
  const shown = length - 2 <= Math.min(room, between.length) ? between : between.slice(0, Math.max(0, room - 1));
  const hidden = length - 2 - shown.length;
  return [
    heading,
    line(red("╭╌→"), target, bold),
    ...shown.map((node) => line(`${red("╎")} ${dim("↓")}`, node)),
    ...(hidden > 0 ? [`${red("╎")} ${dim(`↓ … ${number(hidden)} more`)}`] : []),
    line(red("╰╌╌"), source, bold),
  ];
}

export function ArcsView({ model, width, height }: ViewProps) {
  const { run, graph, arcs } = model;
  if (!run) return <NoResult model={model} title="Feedback arcs" width={width} height={height} />;
  const right = clamp(Math.floor(width * 0.4), 26, 80);
  const list = listPanel(arcs, {
    title: "Feedback arcs",
    empty: "None: the graph has no cycle.",
    focused: true,
    layOut: feedbackColumns(graph?.facts?.weighted ?? false),
    width: width - right,
    height,
  });
  const { protect } = run.search;
  const keptLines = protect.slice(-(height >> 2)).map(({ source, target }) => `${source} ${green("→")} ${target}`);
  const keptSize = { width: right, height: keptLines.length + 2 };
  const kept =
    protect.length > 0 ? panel({ title: "Protected", note: dim(number(protect.length)), ...keptSize }, keptLines) : [];
  const cycle = arcs.total ? model.cycle : undefined;
  const row = rowPanel(cycle?.row ?? [], { width: right, height: (height - kept.length) >> 1 });
  const size = { width: right, height: height - kept.length - row.length };
  const note = cycle && dim(counted(cycle.length, "arc"));
  const closed = panel({ title: "Its cycle", note, ...size }, cycle ? cycleLines(cycle, inside(size)) : []);
  return <Lines lines={beside(list, [...closed, ...row, ...kept])} />;
}
