import type { Attributes, Collector } from "../input/collector.js";
import type { FileArc, Layout } from "../layout.js";
import { shown } from "../printable.js";

/** The words that every dependency format uses for an arc's `kind`. */
export type DependencyKind = "static" | "type" | "dynamic" | "lazy" | "dev" | "peer" | "optional" | "build";

/** Takes nodes and arcs by id, with their attributes. It tells of ids that are declared twice, or never. */
export class DeclaredGraph<Detail = unknown> {
  private readonly declared = new Set<number>();
  private readonly fileArcs: (FileArc<Detail> | undefined)[] = [];

  constructor(readonly collector: Collector) {}

  node(id: string | undefined, attributes: Attributes = [], label?: string): number {
    const { nodes, report } = this.collector;
    if (id === undefined) throw report.error("a node has no id. Give it one.");
    const node = nodes.of(id);
    if (this.declared.has(node))
      report.assume("repeated-node", `the node id ${shown(id)} is declared twice, and was read as one node.`);
    this.declared.add(node);
    this.describe(node, attributes, label);
    return node;
  }

  /** The attribute `label` is not kept beside the label that it gave. */
  describe(node: number, attributes: Attributes, label?: string): void {
    const { nodes, nodeAttributes } = this.collector;
    if (label !== undefined) nodes.setLabel(node, label);
    for (const [name, value] of attributes) {
      if (name !== "label" || `${value}` !== label) nodeAttributes.set(node, name, value);
    }
  }

  /** `attributes` is walked twice, so it must not be an iterator. */
  arc(
    source: string | undefined,
    target: string | undefined,
    attributes: Attributes,
    { undirectedBecause, detail }: { undirectedBecause?: string; detail?: Detail } = {},
  ): void {
    const { collector } = this;
    if (source === undefined || target === undefined) {
      throw collector.report.error(
        `an edge has no ${source === undefined ? "source" : "target"}. Complete or remove it.`,
      );
    }
    const arc = collector.arcCount;
    collector.add(collector.nodes.of(source), collector.nodes.of(target), collector.weightAmong(attributes));
    collector.arcAttributes.setAll(arc, attributes);
    if (undirectedBecause) collector.markUndirected(undirectedBecause);
    if (detail !== undefined) this.fileArcs[arc] = { source, target, detail };
  }

  dependency(source: string, target: string | undefined, kind: DependencyKind, others: Attributes = []): void {
    this.arc(source, target, [["kind", kind], ...[...others].filter(([name]) => name !== "kind")]);
  }

  /** An import that the tool could not follow. One by a relative path leads into the project, and may close a cycle. */
  unresolved(file: string, request: string): void {
    const { report } = this.collector;
    const example = [`${request} in ${file}`];
    if (request.startsWith("."))
      report.unread("unresolved-imports", "relative import(s) that the tool did not resolve", example);
    else report.quiet.leaveOut("external-imports", "import(s) of packages that the tool did not resolve", example);
  }

  /** Leaves the layout, with the arcs' details, for the writer of `format`. */
  keep<Kept extends Layout<Detail>>(format: string, layout: Omit<Kept, "arcs">): void {
    this.collector.arcLists.push(this.fileArcs);
    this.collector.origin = { format, layout: { ...layout, arcs: this.fileArcs } };
  }

  noteUndeclared(): void {
    const { nodes, report } = this.collector;
    const missing = nodes.ids.filter((_, node) => !this.declared.has(node));
    if (missing.length === 0 || this.declared.size === 0) return;
    const others = missing.length > 1 ? ` and ${missing.length - 1} more` : "";
    report.assume(
      "undeclared-nodes",
      `added ${shown(missing[0])}${others}, which arcs name but the list of nodes lacks.`,
    );
  }
}
