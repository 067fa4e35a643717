import {
  type ArcMask,
  arcsOf,
  feedbackOfResult,
  type Graph,
  identityOrder,
  levelsOf,
  PathFinder,
  type SolveResult,
  weightOf,
} from "@feedarc/graph-core";
import { sortByKey } from "@feedarc/graph-core/internal";
import { showable } from "../text/names.js";
import { placeOfArc, rowOfArc } from "./arc-row.js";
import { Names, pageOf } from "./pages.js";
import type {
  ArcRow,
  Cycle,
  LevelRow,
  NamedNode,
  NodeArcRow,
  NodeRow,
  Page,
  Range,
  ResultSummary,
} from "./protocol.js";

const PROFILE_POINTS = 512;
const TOP_LEVELS = 60;
const NAMES_IN_A_LEVEL = 12;
const NODES_IN_A_CYCLE = 120;

function levelSizes({ nodes }: SolveResult): Int32Array {
  const sizes = new Int32Array(nodes.reduce((count, { level }) => Math.max(count, level + 1), 0));
  for (const { level } of nodes) sizes[level]++;
  return sizes;
}

const listed = (names: string[], count: number): string => names.join(", ") + (count > names.length ? ", …" : "");

function namesAtTheTop({ nodes }: SolveResult, levelCount: number): string[] {
  const rows = Array.from({ length: Math.min(levelCount, TOP_LEVELS) }, () => ({ names: [] as string[], count: 0 }));
  for (const { id, label, level } of nodes) {
    const row = rows[levelCount - 1 - level];
    if (row && row.count++ < NAMES_IN_A_LEVEL) row.names.push(showable(label ?? id));
  }
  return rows.map(({ names, count }) => listed(names, count));
}

export function summarise(id: number, result: SolveResult): ResultSummary {
  const { cost, lowerBound, optimal, seconds, stoppedBy } = result;
  const sizes = levelSizes(result);
  const step = Math.ceil(sizes.length / PROFILE_POINTS) || 1;
  const profile = Array.from({ length: Math.ceil(sizes.length / step) }, (_, point) => {
    const group = sizes.subarray(point * step, (point + 1) * step);
    return group.reduce((sum, size) => sum + size, 0) / group.length;
  });
  const largestLevel = sizes.reduce((most, size) => Math.max(most, size), 0);
  const topLevels = namesAtTheTop(result, sizes.length);
  const shape = { feedbackArcs: result.feedbackArcs.length, levels: sizes.length, profile, largestLevel, topLevels };
  return { id, cost, lowerBound, optimal, seconds, stoppedBy, ...shape };
}

/** Serves pages of one result: its levels, their nodes, its feedback arcs and their cycles. */
export class Explorer {
  private readonly names: Names;
  private readonly feedback: ArcMask;
  private readonly feedbackArcs: Int32Array;
  private readonly levelOf: Int32Array;
  private readonly nodesByLevel: Int32Array;
  private readonly levelStarts: Int32Array;
  private readonly degrees: Record<"arcsIn" | "arcsOut" | "feedbackArcs", Int32Array>;
  private paths: PathFinder | undefined;
  private opened: { node: number; arcs: Int32Array } | undefined;

  constructor(
    private readonly graph: Graph,
    readonly result: SolveResult,
  ) {
    const { nodeCount, arcCount, sources, targets } = graph;
    this.names = new Names(graph);
    this.feedback = feedbackOfResult(graph, result);
    this.feedbackArcs = arcsOf(this.feedback);
    const { weights } = graph;
    if (weights) this.feedbackArcs.sort((a, b) => weights[b] - weights[a] || a - b);
    this.levelOf = levelsOf(graph, this.feedback);
    const sizes = levelSizes(result);
    this.nodesByLevel = sortByKey(identityOrder(nodeCount), this.levelOf, sizes.length);
    this.levelStarts = new Int32Array(sizes.length + 1);
    for (const [level, size] of sizes.entries()) this.levelStarts[level + 1] = this.levelStarts[level] + size;

    const [arcsIn, arcsOut, feedbackArcs] = [0, 1, 2].map(() => new Int32Array(nodeCount));
    for (let arc = 0; arc < arcCount; arc++) {
      arcsOut[sources[arc]]++;
      arcsIn[targets[arc]]++;
      feedbackArcs[sources[arc]] += this.feedback[arc];
      if (sources[arc] !== targets[arc]) feedbackArcs[targets[arc]] += this.feedback[arc];
    }
    this.degrees = { arcsIn, arcsOut, feedbackArcs };
  }

  /** From the top level down. A query leaves only the levels of the nodes that match it. */
  levels(range: Range): Page<LevelRow> {
    const all = identityOrder(this.levelStarts.length - 1).reverse();
    const levels = range.query ? all.filter((level) => this.nodesAt(level, range.query).length > 0) : all;
    return pageOf(levels, range, (level) => {
      const nodes = this.nodesAt(level, range.query);
      const firstNames = Array.from(nodes.subarray(0, NAMES_IN_A_LEVEL), (node) => this.names.of(node));
      return { level, nodes: nodes.length, firstNames: listed(firstNames, nodes.length) };
    });
  }

  nodes(level: number, range: Range): Page<NodeRow> {
    const { arcsIn, arcsOut, feedbackArcs } = this.degrees;
    return pageOf(this.nodesAt(level, range.query), range, (node) => ({
      ...this.named(node),
      arcsIn: arcsIn[node],
      arcsOut: arcsOut[node],
      feedbackArcs: feedbackArcs[node],
    }));
  }

  /** Its feedback arcs, then those that leave it, then those that enter it, each the heaviest first. */
  arcsOfNode(node: number, range: Range): Page<NodeArcRow> {
    const { graph, feedback } = this;
    const { sources, targets } = graph;
    if (this.opened?.node !== node) {
      const groupOf = (arc: number) => (feedback[arc] ? 0 : 2) + (sources[arc] === node ? 0 : 1);
      const arcs = identityOrder(graph.arcCount).filter((arc) => sources[arc] === node || targets[arc] === node);
      arcs.sort((a, b) => groupOf(a) - groupOf(b) || weightOf(graph, b) - weightOf(graph, a) || a - b);
      this.opened = { node, arcs };
    }
    const otherEnd = (arc: number) => (sources[arc] === node ? targets[arc] : sources[arc]);
    return pageOf(this.names.matching(this.opened.arcs, range.query, otherEnd), range, (arc) => ({
      arc,
      isOut: sources[arc] === node,
      isFeedback: feedback[arc] === 1,
      weight: weightOf(graph, arc),
      other: this.named(otherEnd(arc)),
    }));
  }

  /** The heaviest first, and equal ones in the order of the input. */
  arcs(range: Range): Page<ArcRow> {
    const { graph, levelOf, names } = this;
    return pageOf(names.arcsMatching(this.feedbackArcs, range.query), range, (arc) => ({
      ...names.ofArc(arc),
      weight: weightOf(graph, arc),
      sourceLevel: levelOf[graph.sources[arc]],
      targetLevel: levelOf[graph.targets[arc]],
      place: placeOfArc(graph, arc),
    }));
  }

  cycle(arc: number): Omit<Cycle, "result"> {
    this.paths ??= new PathFinder(this.graph, this.feedback);
    const arcs = this.paths.shortestCycleThrough(arc) ?? [];
    const nodes = arcs.slice(0, NODES_IN_A_CYCLE).map((each) => this.graph.sources[each]);
    return {
      arc,
      length: arcs.length,
      row: rowOfArc(this.graph, arc),
      nodes: nodes.map((node) => ({ name: this.names.of(node), level: this.levelOf[node] })),
    };
  }

  private named(node: number): NamedNode {
    return { node, name: this.names.of(node), level: this.levelOf[node] };
  }

  private nodesAt(level: number, query: string): Int32Array {
    const nodes = this.nodesByLevel.subarray(this.levelStarts[level], this.levelStarts[level + 1]);
    return this.names.matching(nodes, query);
  }
}
