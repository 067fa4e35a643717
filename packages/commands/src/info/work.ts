import { type Attribute, type Graph, type GraphFacts, graphFacts, labelOf } from "@feedarc/graph-core";
import type { GraphAnswer, GraphSource, Work } from "../definition.js";
import { ofWhatWasRead } from "../text/answers.js";
import { counted, formatNumber, shortName } from "../text/numbers.js";
import { formatFacts } from "../text/table.js";

export interface InfoResult extends GraphFacts {
  format: string;
  /** Their names. */
  arcAttributes?: string[];
  nodeAttributes?: string[];
}

const namesOf = (attributes: readonly Attribute[] = []): string | false =>
  attributes.length > 0 && shortName(attributes.map(({ name }) => name).join(", "), 300);

function describeFacts(graph: Graph, facts: InfoResult): string {
  const { nodes, arcs } = facts.largestComponent;
  const name = (node: number) => shortName(labelOf(graph, node), 30);
  const lines: [string, string | false][] = [
    ["Format", facts.format],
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
    ["Cycles", facts.acyclic ? `none${ofWhatWasRead(facts)}` : "yes; `feedarc solve` finds the arcs that break them"],
  ];
  return formatFacts(lines.filter((line): line is [string, string] => line[1] !== false));
}

export const work: Work<GraphSource, unknown, GraphAnswer<InfoResult> & { facts: GraphFacts }> = {
  async run({ graph, format }) {
    const facts = graphFacts(graph);
    const [arcAttributes, nodeAttributes] = [graph.arcAttributes, graph.nodeAttributes].map((all) =>
      all?.map(({ name }) => name),
    );
    return { graph, facts, result: { format, ...facts, arcAttributes, nodeAttributes } };
  },
  outputs: {
    summary: ({ graph, result }) => describeFacts(graph, result),
    csv({ result: { format }, facts: { largestComponent, ...plain } }) {
      const { nodes: largestComponentNodes, arcs: largestComponentArcs } = largestComponent;
      const row = { format, ...plain, largestComponentNodes, largestComponentArcs };
      return { header: Object.keys(row), rows: [Object.values(row)] };
    },
  },
};
