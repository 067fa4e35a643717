import { counted } from "@feedarc/commands";
import { bar, profile } from "../charts/bars.js";
import type { LevelRow, NodeArcRow, NodeRow, ResultSummary } from "../engine/protocol.js";
import { alignRight, clip, fit, spaces, spread } from "../text/cells.js";
import { clamp, number } from "../text/numbers.js";
import { beside, inside, panel, type Size } from "../text/panel.js";
import { amber, cyan, dim, red } from "../text/style.js";
import { Lines, type ViewProps } from "./lines.js";
import { listPanel } from "./list-panel.js";
import { NoResult } from "./no-result.js";

/** All levels at once, for a hierarchy too tall for the list. */
function overview(result: ResultSummary, level: number | undefined, size: Size): string[] {
  const { width, height } = inside(size);
  const marker = level === undefined ? "" : spaces(Math.floor(((level + 0.5) * width) / result.levels)) + amber("▲");
  const note = dim(`level 0 to ${number(result.levels - 1)}`);
  return panel({ title: "Nodes by level", note, ...size }, [
    ...profile(result.profile, { width, height: height - 1 }),
    marker,
  ]);
}

const levelColumns = (result: ResultSummary) => (rows: LevelRow[], width: number) => {
  const longest = Math.max(1, ...rows.map(({ nodes }) => nodes));
  const levelWidth = Math.max(5, number(result.levels).length);
  const countWidth = Math.max(5, number(result.largestLevel).length);
  const barWidth = clamp(Math.floor(width / 4), 6, 40);
  return {
    heading: `${alignRight("level", levelWidth)} ${alignRight("nodes", countWidth)}`,
    format: ({ level, nodes, firstNames }: LevelRow) =>
      `${alignRight(number(level), levelWidth)} ${alignRight(number(nodes), countWidth)} ` +
      `${fit(cyan(bar(nodes / longest, barWidth)), barWidth)} ${dim(firstNames)}`,
  };
};

function nodeColumns(rows: NodeRow[], width: number) {
  const cells = Math.max(3, ...rows.map(({ arcsIn, arcsOut }) => number(arcsIn + arcsOut).length));
  const figures = (...texts: string[]) => texts.map((text) => alignRight(text, cells)).join(" ");
  return {
    heading: spread("node", figures("in", "out", "cut"), width),
    format: ({ name, arcsIn, arcsOut, feedbackArcs }: NodeRow) =>
      spread(
        name,
        figures(number(arcsIn), number(arcsOut), feedbackArcs ? red(number(feedbackArcs)) : dim("·")),
        width,
      ),
  };
}

const arcColumns = (weighted: boolean) => (rows: NodeArcRow[], width: number) => {
  const cells = Math.max(6, ...rows.map(({ weight }) => number(weight).length));
  const figures = (weight: string, level: string) =>
    (weighted ? `${alignRight(weight, cells)} ` : "") + alignRight(level, 6);
  return {
    heading: spread("arc", figures("weight", "level"), width),
    format({ isOut, isFeedback, weight, other }: NodeArcRow) {
      const way = isOut ? "to  " : "from";
      const text = `${isFeedback ? red(`cut  ${way}`) : dim(`kept ${way}`)} ${other.name}`;
      return spread(text, figures(number(weight), dim(number(other.level))), width);
    },
  };
};

export function LevelsView({ model, width, height }: ViewProps) {
  const result = model.run?.result;
  if (!result) return <NoResult model={model} title="Levels" width={width} height={height} />;
  const level = model.levels.rowAt(model.levels.cursor)?.level;
  const top = result.levels > height - 3 ? overview(result, level, { width, height: clamp(height >> 2, 6, 12) }) : [];
  const rest = height - top.length;
  const right = clamp(Math.floor(width * 0.42), 28, 70);
  const open = model.openNodes.at(-1);
  const nodes = (nodesWidth: number) =>
    listPanel(model.nodes, {
      title: level === undefined ? "Nodes" : `Level ${number(level)}`,
      empty: "",
      focused: model.list === model.nodes,
      layOut: nodeColumns,
      width: nodesWidth,
      height: rest,
    });
  if (open) {
    const arcs = listPanel(model.nodeArcs, {
      title: `${clip(open.name, Math.max(8, width - right - 30))}, level ${number(open.level)}`,
      empty: "It has no arcs.",
      focused: true,
      layOut: arcColumns(model.graph?.facts?.weighted ?? false),
      width: width - right,
      height: rest,
    });
    return <Lines lines={[...top, ...beside(nodes(right), arcs)]} />;
  }
  const levels = listPanel(model.levels, {
    title: counted(result.levels, "level"),
    empty: "The graph has no nodes.",
    focused: !model.insideLevel,
    layOut: levelColumns(result),
    width: width - right,
    height: rest,
  });
  return <Lines lines={[...top, ...beside(levels, nodes(right))]} />;
}
