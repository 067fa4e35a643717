import { type BoundKind, costOf, type Graph, labelOf, type ResultArc, type SolveResult } from "@feedarc/graph-core";
import { formatFacts } from "./table.js";
import { counted, formatNumber, formatSeconds, formatShare, shortName } from "./text.js";

const BOUND_KINDS: Record<BoundKind, string> = {
  reduction: "reducing the graph",
  enumeration: "exhaustive search",
  "cycle-packing": "a packing of cycles",
  "linear-program": "a linear program",
  "integer-program": "an integer program",
};

const STOPS: Record<SolveResult["stoppedBy"], string> = {
  proof: "stopped at a proof",
  effort: "ran to its end",
  "time-limit": "stopped at the time limit",
  signal: "interrupted; this is the best answer so far",
};

const WEAK_BOUND = "\nThe bound may be weak here: the answer can be far closer to the optimum than it shows.\n";

/** "optimal", or "at most 4.2% above the optimum". The figure is rounded up, so it never overclaims. */
export function describeGap({
  cost,
  lowerBound,
  optimal,
}: Pick<SolveResult, "cost" | "lowerBound" | "optimal">): string {
  if (optimal) return "optimal";
  const percent = (100 * (cost - lowerBound)) / lowerBound;
  if (!Number.isFinite(percent) || percent <= 0) return "not proved optimal";
  const scale = percent < 1 ? 100 : percent < 100 ? 10 : 1;
  return `at most ${formatNumber(Math.ceil(percent * scale) / scale)}% above the optimum`;
}

/** The facts of a result as name and value, for any layout. */
export function summaryFacts(graph: Graph, result: SolveResult): [name: string, value: string][] {
  const { cost, feedbackArcs, certificate } = result;
  const size = `${counted(graph.nodeCount, "node")}, ${counted(graph.arcCount, "arc")}`;
  const facts: [string, string][] = [["Graph", graph.weights ? `${size}, weighted` : size]];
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
  const name = (id: string) => shortName(graph.labels ? labelOf(graph, graph.ids.indexOf(id)) : id);
  const lines = arcs.slice(0, limit).map(({ source, target, weight }) => {
    return `${name(source)} -> ${name(target)}${graph.weights ? `  (weight ${formatNumber(weight)})` : ""}`;
  });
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
    result.lowerBound < 0.75 * result.cost ? WEAK_BOUND : "",
    result.feedbackArcs.length > 0 ? section("Feedback arcs", feedbackLines(graph, result.feedbackArcs, arcs)) : "",
    result.nodes.length > 0 ? section("Levels, from the top", levelLines(result, 14)) : "",
  ].join("");
}
