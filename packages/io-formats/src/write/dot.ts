// A graph that came from DOT is written by replaying the file's statements. Whatever they do not place comes after them.
import type { Attribute, AttributeValue } from "@feedarc/graph-core";
import { layoutOf, type Turn, turnOf } from "../layout.js";
import { type DotLayout, DotScope, type DotStatement, NO_VALUES, nodeLabel } from "../read/dot-layout.js";
import { hasRepeatedArcs, keyKeeper, nodeAttributesFor } from "./columns.js";
import { asLabel, attributeList, dotId, dotValue } from "./dot-text.js";
import { beyond, markAsFeedback, spelled, turned } from "./dot-values.js";
import { type ArcView, type GraphView, type NodeView, present, valuesAt } from "./view.js";

class DotWriter {
  private readonly layout: DotLayout | undefined;
  private readonly ids: string[];
  private readonly nodeAttributes: Attribute[];
  private readonly nodes: Map<string, NodeView>;
  private readonly declared = new Set<string>();
  /** The arcs that are written where the file had them, by input index. */
  private readonly inPlace = new Map<number, ArcView>();
  /** The subgraphs that still have a node: by name, since one may be opened several times, or else by body. */
  private readonly inhabited = new Set<string | DotStatement[]>();
  private readonly ownKey = keyKeeper();

  constructor(private readonly view: GraphView) {
    this.layout = layoutOf<DotLayout>(view.origin, "dot");
    this.ids = view.ids.map(dotId);
    this.nodeAttributes = nodeAttributesFor(view, this.layout, ["label"]);
    this.nodes = new Map(Array.from(view.nodes(), (node) => [node.id, node]));
    if (!this.layout) return;
    this.findInhabited(this.layout.body);
    for (const arc of view.arcs()) {
      if (this.layout.arcs[arc.index] && this.turnOf(arc) !== "moved") this.inPlace.set(arc.index, arc);
    }
  }

  *write(): Generator<string> {
    const { view, layout } = this;
    const root = new DotScope();
    const strict = layout?.isStrict && !hasRepeatedArcs(view) ? "strict " : "";
    yield `${strict}digraph ${layout?.name === undefined ? "" : `${dotValue(layout.name)} `}{\n`;
    yield* this.replay(layout?.body ?? [], root);
    for (const node of this.nodes.values()) if (!this.declared.has(node.id)) yield `  ${this.node(node, root)};\n`;
    for (const arc of view.arcs()) if (!this.inPlace.has(arc.index)) yield `  ${this.arc(arc, root)};\n`;
    yield "}\n";
  }

  private findInhabited(body: DotStatement[]): boolean {
    let hasNode = false;
    for (const statement of body) {
      if (statement.kind === "member" && this.nodes.has(statement.id)) hasNode = true;
      if (statement.kind !== "subgraph" || !this.findInhabited(statement.body)) continue;
      this.inhabited.add(statement.name ?? statement.body);
      hasNode = true;
    }
    return hasNode;
  }

  private *replay(body: DotStatement[], scope: DotScope): Generator<string> {
    const indent = "  ".repeat(scope.depth);
    for (const statement of body) {
      if (statement.kind === "member") {
        const node = this.nodes.get(statement.id);
        if (node && !scope.members.has(node.id)) yield `${indent}${this.node(node, scope)};\n`;
        scope.admit(statement.id);
      } else if (statement.kind === "arc") {
        const arc = this.inPlace.get(statement.index);
        if (arc) yield `${indent}${this.arc(arc, scope)};\n`;
      } else if (statement.kind === "subgraph") {
        const { name, body } = statement;
        if (!this.inhabited.has(name ?? body)) continue;
        // Braces that only gathered the ends of an edge are not needed.
        const isBare = name === undefined && body.every(({ kind }) => kind === "member" || kind === "arc");
        if (!isBare) yield `${indent}${name === undefined ? "" : `subgraph ${dotValue(name)} `}{\n`;
        yield* this.replay(body, isBare ? scope : scope.subgraph(name));
        if (!isBare) yield `${indent}}\n`;
      } else if (statement.kind === "graph") {
        // The file that is written is UTF-8, whatever the one that was read.
        const values = [...statement.values].filter(([name]) => name !== "charset");
        for (const [name, value] of values) yield `${indent}${dotValue(name)}=${dotValue(value)};\n`;
      } else if (statement.values.size > 0) {
        scope.set(statement.kind, statement.values);
        yield `${indent}${statement.kind}${attributeList(statement.values)};\n`;
      }
    }
  }

  private node({ node, id, label, level }: NodeView, scope: DotScope): string {
    if (this.declared.has(id)) return this.ids[node];
    this.declared.add(id);
    const kept = this.layout?.nodes.get(id);
    const defaults = scope.defaults("node");
    const values = spelled([...present({ level }), ...valuesAt(this.nodeAttributes, node)], kept, id);
    const ownLabel = kept && nodeLabel(id, kept) === label ? kept.get("label") : undefined;
    const needsLabel = label !== id || (!kept && /[\\&]/.test(id)) || defaults.has("label");
    const spelledLabel = ownLabel ?? (needsLabel ? asLabel(label) : undefined);
    // A node that the file did not have, such as a group, takes the defaults.
    const all = new Map([...(kept ? NO_VALUES : defaults), ...present({ label: spelledLabel }), ...values]);
    return this.ids[node] + attributeList(beyond(defaults, all));
  }

  private turnOf({ index, source, target }: ArcView): Turn {
    return turnOf(this.layout?.arcs[index], this.view.ids[source], this.view.ids[target]);
  }

  private arc(arc: ArcView, scope: DotScope): string {
    const { index, source, target, weight, feedback } = arc;
    const cells = [...present<AttributeValue>({ weight, feedback }), ...valuesAt(this.view.arcAttributes, index)];
    const values = turned(spelled(cells, this.layout?.arcs[index]?.detail), this.turnOf(arc));
    const own = beyond(scope.defaults("edge"), values);
    const key = own.get("key");
    if (typeof key === "string") own.set("key", `${this.ownKey(arc, key)}`);
    if (own.get("feedback") === "true") markAsFeedback(own);
    return `${this.ids[source]} -> ${this.ids[target]}${attributeList(own)}`;
  }
}

export const writeDot = (view: GraphView): Iterable<string> => new DotWriter(view).write();
