// The summary and the chart of `dismantle`.

import type { DismantleResult, dismantlingBaselines } from "@feedarc/dismantling";
import type { Graph } from "@feedarc/graph-core";
import type { LineChart } from "@feedarc/viz-layout";
import { describeGap, graphFact, STOPS } from "../text/answers.js";
import { formatArc, formatArcDetails } from "../text/arcs.js";
import { formatList, formatNode, LISTED } from "../text/nodes.js";
import { counted, formatNumber, formatSeconds, formatShare } from "../text/numbers.js";
import { formatFacts, formatTable } from "../text/table.js";

export type Baselines = ReturnType<typeof dismantlingBaselines>;

/** The sizes that the summary compares, as shares of the largest component. */
const MILESTONES = [0.75, 0.5, 0.25, 0.1, 0.01, 0];
/** A chart has room for no more points in a curve. */
const MOST_POINTS = 1500;

const maxSizeOf = ({ options }: DismantleResult): number | undefined => options.maxSize as number | undefined;

export function summaryOf(graph: Graph, result: DismantleResult, baselines?: Baselines): string {
  const { remove, removed, curve, cost, lowerBound, optimal = false } = result;
  const maxSize = maxSizeOf(result);
  const facts = [graphFact(remove === "nodes" ? { ...graph, weights: undefined } : graph)];
  facts.push(["Largest", `${counted(curve[0], "node")} in one strongly connected component`]);
  if (removed.length === 0) {
    const reason = (maxSize ?? 1) === 1 ? "the graph has no cycle" : `no component has more than ${maxSize} nodes`;
    return formatFacts([...facts, ["Removed", `nothing: ${reason}`]]);
  }
  const amount = `${counted(removed.length, remove.slice(0, -1))} (${formatShare(removed.length / result.graph[remove])} of all)`;
  const left = (maxSize ?? 1) === 1 ? "no cycle" : `at most ${counted(curve[removed.length], "node")} in a component`;
  facts.push(["Removed", `${amount}, leaving ${left}`]);
  if (lowerBound !== undefined)
    facts.push(["Cost", `${formatNumber(cost)} (${describeGap({ ...result, lowerBound, optimal })})`]);
  else if (result.graph.weighted) facts.push(["Cost", formatNumber(cost)]);
  if (maxSize === undefined) {
    const scoreOf = ({ score }: { score: number }): string => formatNumber(score, 3);
    const against =
      baselines && `, against ${scoreOf(baselines.degree)} by degree and ${scoreOf(baselines.random)} at random`;
    facts.push(["Score", `${scoreOf(result)}${against ?? ""}; lower is better`]);
  }
  if (!baselines) facts.push(["Baselines", "left out, as the run was stopped or short of time"]);
  facts.push(["Search", `seed ${result.seed}, ${formatSeconds(result.seconds)}, ${STOPS[result.stoppedBy]}`]);

  const names =
    result.remove === "nodes"
      ? result.removed.slice(0, LISTED).map(formatNode)
      : result.removed.slice(0, LISTED).map((arc) => formatArc(graph, arc.index) + formatArcDetails(graph, arc));
  const width = formatNumber(curve[1]).length;
  const lines = names.map((name, step) => `${formatNumber(curve[step + 1]).padStart(width)}  ${name}`);
  const title = "In order of removal, each with the size of the largest component after it";
  return (
    formatFacts(facts) + (baselines ? comparison(result, baselines) : "") + formatList(title, lines, removed.length)
  );
}

function comparison(result: DismantleResult, { degree, random }: Baselines): string {
  const maxSize = maxSizeOf(result);
  const sizes = maxSize ? [maxSize] : MILESTONES.map((share) => Math.max(1, Math.floor(share * result.curve[0])));
  if (result.curve[0] === 1) return "";
  const rows = [...new Set(sizes)].map((size) => [
    size,
    ...[result, degree, random].map(({ curve }) => curve.findIndex((largest) => largest <= size)),
  ]);
  const table = formatTable({ header: ["size", "feedarc", "by degree", "at random"], rows });
  return `\nHow many ${result.remove} must go to reach a size\n${table.replace(/^(?=.)/gm, "  ")}`;
}

export function curvesOf(result: DismantleResult, baselines?: Baselines): LineChart {
  const others = baselines && { "by degree": baselines.degree.curve, "at random": baselines.random.curve };
  const curves = { feedarc: result.curve, ...others };
  const series = Object.entries(curves).map(([name, curve]) => {
    const leastDrop = curve[0] / MOST_POINTS;
    const points: { x: number; y: number }[] = [];
    curve.forEach((y, x) => {
      if (x === 0 || x === curve.length - 1 || y < points[points.length - 1].y - leastDrop) points.push({ x, y });
    });
    return { name, points, style: "steps" as const };
  });
  return {
    title: `Dismantling by ${result.remove}`,
    series,
    x: { label: `${result.remove} removed`, min: 0 },
    y: { label: "nodes in the largest strongly connected component", min: 0 },
  };
}
