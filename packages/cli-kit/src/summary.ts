import { type BoundKind, costOf, type Graph, isProtected, type ResultArc, type SolveResult } from "@feedarc/graph-core";
import { formatArc, formatArcDetails } from "./arc-text.js";
import { formatFacts } from "./table.js";
import { counted, formatNumber, formatSeconds, formatShare, shortName } from "./text.js";

export const BOUND_KINDS: Record<BoundKind, string> = {
  reduction: "reducing the graph",
  enumeration: "exhaustive search",
  "cycle-packing": "a packing of cycles",
  "linear-program": "a linear program",
  "integer-program": "an integer program",
};

export const STOPS: Record<SolveResult["stoppedBy"], string> = {
  proof: "stopped at a proof",
  effort: "ran to its end",
  "time-limit": "stopped at the time limit",
  signal: "interrupted; this is the best answer so far",
};

type Bounded = Pick<SolveResult, "cost" | "lowerBound" | "optimal">;

/** Below this share of the cost, a bound says more about itself than about the answer, and a percentage misleads. */
const CLOSE_BOUND = 0.75;

const hasWideGap = ({ cost, lowerBound, optimal }: Bounded): boolean => !optimal && lowerBound < CLOSE_BOUND * cost;

/** What would narrow a wide gap. */
function adviceOnGap({ method, seconds, stoppedBy }: SolveResult): string {
  const longer = Math.max(60, 60 * Math.ceil(seconds / 6));
  const remedy =
    method !== "auto"
      ? "--method auto works on the answer and the bound together."
      : `${stoppedBy === "signal" ? "A full" : "A longer"} search, such as --time-limit ${longer}, works on both ends of the range.`;
  return `\nThe gap is wide. Often it is the bound that is weak, and the answer is far closer to the optimum.\n${remedy}\n`;
}

/**
 * "optimal", "at most 4.2% above the optimum", or for a wide gap "the optimum lies between 40 and 104".
 * The percentage is rounded up, so it never overclaims.
 */
export function describeGap(answer: Bounded): string {
  const { cost, lowerBound, optimal } = answer;
  if (optimal) return "optimal";
  if (lowerBound > 0 && hasWideGap(answer)) {
    return `the optimum lies between ${formatNumber(lowerBound)} and ${formatNumber(cost)}`;
  }
  const percent = (100 * (cost - lowerBound)) / lowerBound;
  if (!Number.isFinite(percent) || percent <= 0) return "not proved optimal";
  const scale = percent < 1 ? 100 : 10;
  return `at most ${formatNumber(Math.ceil(percent * scale) / scale)}% above the optimum`;
}

/** The size of the problem, and how many of its arcs are protected. */
export function graphFact(graph: Graph): [name: string, value: string] {
  let protectedCount = 0;
  for (let arc = 0; graph.protectedArcs && arc < graph.arcCount; arc++) protectedCount += +isProtected(graph, arc);
  const { nodeCount, arcCount, weights, ungrouped } = graph;
  const parts = [
    ungrouped
      ? `${counted(nodeCount, "group")} of ${counted(ungrouped.nodeCount, "node")}`
      : counted(nodeCount, "node"),
    counted(arcCount, "arc") + (protectedCount > 0 ? ` (${formatNumber(protectedCount)} protected)` : ""),
  ];
  return ["Graph", `${parts.join(", ")}${weights ? ", weighted" : ""}`];
}

/** The facts of a result as name and value, for any layout. */
export function summaryFacts(graph: Graph, result: SolveResult): [name: string, value: string][] {
  const { cost, feedbackArcs, certificate } = result;
  const facts = [graphFact(graph)];
  if (feedbackArcs.length === 0) {
    facts.push(["Cost", "0 (optimal): the graph has no cycle"]);
  } else {
    const share = formatShare(feedbackArcs.length / graph.arcCount);
    const totalWeight = graph.weights ? costOf(graph, new Uint8Array(graph.arcCount).fill(1)) : 0;
    const weightShare = totalWeight > 0 ? `, ${formatShare(cost / totalWeight)} of all weight` : "";
    facts.push(
      ["Feedback", `removing ${counted(feedbackArcs.length, "arc")} (${share} of all) breaks every cycle`],
      ["Cost", `${formatNumber(cost)} (${describeGap(result)})${weightShare}`],
      [
        "Lower bound",
        `no answer costs less than ${formatNumber(result.lowerBound)}, by ${BOUND_KINDS[result.boundKind]}`,
      ],
    );
  }
  if (certificate) {
    const cycles = counted(certificate.cycles.length, "cycle");
    facts.push(["Certificate", `a packing of ${cycles} proves a bound of ${formatNumber(certificate.bound)}`]);
  }
  const levels = result.nodes.reduce((most, node) => Math.max(most, node.level + 1), 0);
  facts.push(
    ["Levels", levels > 1 ? `${formatNumber(levels)}; every kept arc points down, toward level 0` : String(levels)],
    ["Search", `${result.method}, seed ${result.seed}, ${formatSeconds(result.seconds)}, ${STOPS[result.stoppedBy]}`],
  );
  return facts;
}

function feedbackLines(graph: Graph, arcs: readonly ResultArc[], limit: number): string[] {
  const lines = arcs.slice(0, limit).map((arc) => formatArc(graph, arc.index) + formatArcDetails(graph, arc));
  if (arcs.length > limit)
    lines.push(`… and ${formatNumber(arcs.length - limit)} more; --json or -o <file> gives them all`);
  return lines;
}

/** The levels from the top, each with its first few nodes. A tall hierarchy loses its middle. */
function levelLines({ nodes }: SolveResult, limit: number): string[] {
  const WIDTH = 60;
  const top = nodes.reduce((most, node) => Math.max(most, node.level), 0);
  const all = Array.from({ length: top + 1 }, (_, step) => top - step);
  const half = Math.floor(limit / 4);
  const shown = all.length > limit ? [...all.slice(0, half), ...all.slice(-half)] : all;
  const rows = new Map(shown.map((level) => [level, { names: "", unnamed: 0 }]));
  for (const { id, label, level } of nodes) {
    const row = rows.get(level);
    if (!row) continue;
    const longer = row.unnamed > 0 ? undefined : `${row.names}${row.names && ", "}${shortName(label ?? id, WIDTH)}`;
    if (longer !== undefined && (row.names === "" || longer.length <= WIDTH)) row.names = longer;
    else row.unnamed++;
  }
  const lines = [...rows].map(([level, { names, unnamed }]) => {
    return `${String(level).padStart(String(top).length)}  ${names}${unnamed > 0 ? ` and ${formatNumber(unnamed)} more` : ""}`;
  });
  if (all.length > limit) lines.splice(half, 0, `… ${counted(all.length - shown.length, "more level")}`);
  return lines;
}

/** What `feedarc solve` prints: the facts, the first `arcs` feedback arcs by name, and the hierarchy. */
export function formatSummary(graph: Graph, result: SolveResult, { arcs = 10 }: { arcs?: number } = {}): string {
  const section = (title: string, lines: string[]) => `\n${title}\n${lines.map((line) => `  ${line}\n`).join("")}`;
  return [
    formatFacts(summaryFacts(graph, result)),
    hasWideGap(result) ? adviceOnGap(result) : "",
    result.feedbackArcs.length > 0 ? section("Feedback arcs", feedbackLines(graph, result.feedbackArcs, arcs)) : "",
    result.nodes.length > 0 ? section("Levels, from the top", levelLines(result, 14)) : "",
  ].join("");
}
