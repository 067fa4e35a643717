import { counted } from "@feedarc/cli-kit";
import type { ArcRow, Cycle, NamedArc } from "../engine/protocol.js";
import { alignRight, clip, fit, spread, widthOf } from "../text/cells.js";
import { clamp, number } from "../text/numbers.js";
import { beside, inside, panel, type Size } from "../text/panel.js";
import { bold, dim, green, red } from "../text/style.js";
import { Lines, type ViewProps } from "./lines.js";
import { listPanel } from "./list-panel.js";
import { NoResult } from "./no-result.js";

/** Writes arcs with their arrows in line, sharing `width` between the two ends as their names need. */
export function arcColumns(rows: NamedArc[], width: number): (arc: NamedArc) => string {
  const widest = (end: "source" | "target") => Math.max(1, ...rows.map((row) => widthOf(row[end])));
  const room = width - 3;
  const sourceWidth = Math.min(widest("source"), Math.max(room >> 1, room - widest("target")));
  return ({ source, target }) => `${fit(source, sourceWidth)} ${red("→")} ${clip(target, room - sourceWidth)}`;
}

const feedbackColumns = (weighted: boolean) => (rows: ArcRow[], width: number) => {
  const levelsOf = (row: ArcRow) => `${row.sourceLevel}→${row.targetLevel}`;
  const levelsWidth = Math.max(6, ...rows.map((row) => levelsOf(row).length));
  const weightWidth = Math.max(6, ...rows.map(({ weight }) => number(weight).length));
  const figures = (weight: string, levels: string) =>
    (weighted ? `${alignRight(weight, weightWidth)} ` : "") + alignRight(levels, levelsWidth);
  const names = arcColumns(rows, width - 1 - figures("", "").length);
  return {
    heading: spread("arc", figures("weight", "levels"), width),
    format: (row: ArcRow) => spread(names(row), dim(figures(number(row.weight), levelsOf(row))), width),
  };
};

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
    layOut: feedbackColumns(graph?.facts.weighted ?? false),
    width: width - right,
    height,
  });
  const { protect } = run.search;
  const keptLines = protect.slice(-(height >> 2)).map(({ source, target }) => `${source} ${green("→")} ${target}`);
  const keptSize = { width: right, height: keptLines.length + 2 };
  const kept =
    protect.length > 0 ? panel({ title: "Protected", note: dim(number(protect.length)), ...keptSize }, keptLines) : [];
  const size = { width: right, height: height - kept.length };
  const cycle = arcs.total ? model.cycle : undefined;
  const note = cycle && dim(counted(cycle.length, "arc"));
  const closed = panel({ title: "Its cycle", note, ...size }, cycle ? cycleLines(cycle, inside(size)) : []);
  return <Lines lines={beside(list, [...closed, ...kept])} />;
}
