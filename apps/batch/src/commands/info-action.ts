import {
  checkOutputs,
  counted,
  createReporter,
  formatFacts,
  formatNumber,
  type InputFlags,
  loadInput,
  type OutputFlags,
  type ProgressFlags,
  shortName,
  writeReport,
} from "@feedarc/cli-kit";
import { type Attribute, type Graph, type GraphFacts, graphFacts, labelOf } from "@feedarc/graph-core";

const namesOf = (attributes: readonly Attribute[] = []): string | false =>
  attributes.length > 0 && shortName(attributes.map(({ name }) => name).join(", "), 300);

function describeFacts(graph: Graph, format: string, facts: GraphFacts): string {
  const { nodes, arcs } = facts.largestComponent;
  const name = (node: number) => shortName(labelOf(graph, node), 30);
  const lines: [string, string | false][] = [
    ["Format", format],
    [
      "Nodes",
      `${formatNumber(facts.nodes)}${facts.isolatedNodes > 0 ? ` (${formatNumber(facts.isolatedNodes)} isolated)` : ""}`,
    ],
    ["Arcs", formatNumber(facts.arcs)],
    ["First arc", facts.arcs > 0 && `${name(graph.sources[0])} -> ${name(graph.targets[0])}`],
    ["Weights", facts.weighted ? `${formatNumber(facts.totalWeight)} in all` : "each arc costs 1"],
    ["Arc attributes", namesOf(graph.arcAttributes)],
    ["Node attributes", namesOf(graph.nodeAttributes)],
    ["Self-loops", formatNumber(facts.selfLoops)],
    ["Repeated arcs", formatNumber(facts.repeatedArcs)],
    ["Opposite pairs", formatNumber(facts.oppositePairs)],
    [
      "Components",
      `${formatNumber(facts.components)} strongly connected, ${formatNumber(facts.cyclicComponents)} of two or more nodes`,
    ],
    ["Largest", facts.cyclicComponents > 0 && `${counted(nodes, "node")}, ${counted(arcs, "arc")}`],
    ["Cycles", facts.acyclic ? "none" : "yes; `feedarc solve` finds the arcs that break them"],
  ];
  return formatFacts(lines.filter((line): line is [string, string] => line[1] !== false));
}

export async function runInfo(path: string, flags: InputFlags & OutputFlags & ProgressFlags): Promise<void> {
  checkOutputs(flags, [], [path, flags.nodes]);
  const { graph, format } = await loadInput(path, flags, createReporter(flags).notice);
  const facts = graphFacts(graph);
  const { largestComponent, ...plain } = facts;
  const row = {
    format,
    ...plain,
    largestComponentNodes: largestComponent.nodes,
    largestComponentArcs: largestComponent.arcs,
  };
  const table = { header: Object.keys(row), rows: [Object.values(row)] };
  const [arcAttributes, nodeAttributes] = [graph.arcAttributes, graph.nodeAttributes].map((all) =>
    all?.map(({ name }) => name),
  );
  await writeReport(
    { json: { format, ...facts, arcAttributes, nodeAttributes }, table, text: describeFacts(graph, format, facts) },
    flags,
  );
}
