import type { Attributes, Collector } from "../input/collector.js";
import { shown } from "../printable.js";

/** For formats that declare their nodes: checks that ids are unique, and tells of arcs to nodes that are not declared. */
export class DeclaredGraph {
  private readonly declared = new Set<number>();

  constructor(private readonly collector: Collector) {}

  node(id: string | undefined): number {
    const { nodes, report } = this.collector;
    if (id === undefined) throw report.error("a node has no id. Give it one.");
    const node = nodes.of(id);
    if (this.declared.has(node))
      report.notice(`the node id ${shown(id)} is declared twice, and was read as one node.`, "twice");
    this.declared.add(node);
    return node;
  }

  arc(
    source: string | undefined,
    target: string | undefined,
    attributes: Attributes,
    undirectedBecause?: string,
  ): void {
    const { collector } = this;
    if (source === undefined || target === undefined) {
      throw collector.report.error(
        `an edge has no ${source === undefined ? "source" : "target"}. Complete or remove it.`,
      );
    }
    collector.add(collector.nodes.of(source), collector.nodes.of(target), collector.weightAmong(attributes));
    if (undirectedBecause) collector.markUndirected(undirectedBecause);
  }

  finish(): void {
    const { nodes, report } = this.collector;
    const missing = nodes.ids.filter((_, node) => !this.declared.has(node));
    if (missing.length === 0 || this.declared.size === 0) return;
    const others = missing.length > 1 ? ` and ${missing.length - 1} more` : "";
    report.notice(`added ${shown(missing[0])}${others}, which arcs name but the list of nodes lacks.`);
  }
}
