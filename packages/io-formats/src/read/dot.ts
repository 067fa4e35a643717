// Graphviz's DOT language. The parser is our own because dotparser reads the id 007 as 7, and refuses quoted line ends.
import type { Collector } from "../input/collector.js";
import { LIMITS } from "../limits.js";
import { DotTokens } from "./dot-tokens.js";
import { decodeEntities } from "./entities.js";

type Attributes = Map<string, string>;

/** A graph or subgraph. A subgraph that is opened again keeps its nodes and defaults. */
interface Scope {
  depth: number;
  parent?: Scope;
  members: Set<number>;
  children: Map<string, Scope>;
  edgeDefaults: Attributes;
  nodeDefaults: Attributes;
}

const scopeIn = (parent?: Scope): Scope => ({
  depth: (parent?.depth ?? 0) + 1,
  parent,
  members: new Set(),
  children: new Map(),
  edgeDefaults: new Map(parent?.edgeDefaults),
  nodeDefaults: new Map(parent?.nodeDefaults),
});

const ESCAPES: Record<string, string> = { n: "\n", l: "\n", r: "\n" };

/** An HTML label as an ordinary one. */
const withoutMarkup = (html: string): string =>
  html
    .replace(/<\/?(br|td|tr)\b[^<>]*>/gi, " ")
    .replace(/<[^<>]*>/g, "")
    .replace(/\s+/g, " ")
    .replaceAll("\\", "\\\\")
    .trim();

class DotReader {
  private readonly tokens: DotTokens;
  private edgeSymbol = "->";
  /** In a strict graph, the one arc between each pair of nodes. */
  private arcOfPair: Map<number, number> | undefined;

  constructor(
    text: string,
    private readonly collector: Collector,
  ) {
    this.tokens = new DotTokens(text, collector.report);
  }

  read(): void {
    const { tokens, collector } = this;
    if (tokens.accept("strict")) this.arcOfPair = new Map();
    if (tokens.accept("graph")) {
      collector.requireAsDirected('it is a "graph", not a "digraph"');
      this.edgeSymbol = "--";
    } else tokens.expect("digraph");
    if (tokens.is("id", "html")) tokens.id();
    this.body(scopeIn());
    tokens.accept(";");
    if (tokens.is("strict", "graph", "digraph")) {
      collector.report.notice("it holds several graphs, and only the first was read.");
    } else if (!tokens.is("end")) throw tokens.unexpected("the end of the file");
  }

  private body(scope: Scope): void {
    if (scope.depth > LIMITS.nesting) {
      throw this.collector.report.error(`subgraphs are nested more than ${LIMITS.nesting} deep.`);
    }
    this.tokens.expect("{");
    while (!this.tokens.accept("}")) if (!this.tokens.accept(";")) this.statement(scope);
  }

  private statement(scope: Scope): void {
    const { tokens } = this;
    const { kind } = tokens;
    if (tokens.accept("graph", "node", "edge")) {
      if (!tokens.is("[")) throw tokens.unexpected(`"[" after the keyword ${kind}`);
      this.attributes(kind === "edge" ? scope.edgeDefaults : kind === "node" ? scope.nodeDefaults : new Map());
      return;
    }
    const firstId = tokens.is("subgraph", "{") ? undefined : tokens.id();
    if (firstId !== undefined && tokens.accept("=")) {
      tokens.id();
      return;
    }
    const groups = [this.group(scope, firstId)];
    while (tokens.accept(this.edgeSymbol)) groups.push(this.group(scope));
    if (tokens.is("->", "--")) throw tokens.unexpected(`${this.edgeSymbol} in this kind of graph`);
    const attributes = this.attributes(new Map());
    if (groups.length === 1 && firstId !== undefined) this.label(groups[0], attributes, scope);
    for (let i = 1; i < groups.length; i++) this.connect(groups[i - 1], groups[i], attributes, scope);
  }

  /** One end of an edge: a subgraph, or nodes separated by commas. */
  private group(scope: Scope, firstId?: string): number[] {
    const { tokens } = this;
    if (firstId === undefined && tokens.is("subgraph", "{")) {
      const name = tokens.accept("subgraph") && tokens.is("id", "html") ? tokens.id() : undefined;
      const known = name === undefined ? undefined : scope.children.get(name);
      const inner = known ?? scopeIn(scope);
      if (name !== undefined) scope.children.set(name, inner);
      if (!known || tokens.is("{")) this.body(inner);
      return [...inner.members].sort((a, b) => a - b);
    }
    const group = [this.node(scope, firstId ?? tokens.id())];
    while (tokens.accept(",")) group.push(this.node(scope, tokens.id()));
    return group;
  }

  private node(scope: Scope, id: string): number {
    const node = this.collector.nodes.of(id);
    for (let owner = scope; owner.parent && !owner.members.has(node); owner = owner.parent) owner.members.add(node);
    // A port and a compass point only say where an arc is drawn.
    while (this.tokens.accept(":")) this.tokens.id();
    return node;
  }

  private attributes(into: Attributes): Attributes {
    const { tokens } = this;
    while (tokens.accept("[")) {
      while (!tokens.accept("]")) {
        const name = tokens.id();
        if (!tokens.accept("=")) into.set(name, "true");
        else into.set(name, tokens.is("html") ? withoutMarkup(tokens.id()) : tokens.id());
        tokens.accept(",", ";");
      }
    }
    return into;
  }

  private label(group: number[], attributes: Attributes, scope: Scope): void {
    const { nodes } = this.collector;
    const label = attributes.get("label");
    // A record's label is a layout of fields, not a name.
    if (label === undefined || /record$/.test(attributes.get("shape") ?? scope.nodeDefaults.get("shape") ?? "")) return;
    for (const node of group) {
      const text = label.replace(/\\([\s\S])/g, (_, c) => (c === "N" ? nodes.ids[node] : (ESCAPES[c] ?? c)));
      nodes.setLabel(node, decodeEntities(text));
    }
  }

  private connect(sources: number[], targets: number[], own: Attributes, { edgeDefaults }: Scope): void {
    const { collector, arcOfPair } = this;
    const attributes = edgeDefaults.size > 0 ? new Map([...edgeDefaults, ...own]) : own;
    if (this.edgeSymbol === "->" && /^(back|both|none)$/.test(attributes.get("dir") ?? "")) {
      collector.report.notice("the attribute dir only changes arrowheads, so each arc runs as its -> is written.");
    }
    collector.checkClaim(0, collector.arcCount + sources.length * targets.length);
    const weight = collector.weightAmong(attributes);
    for (const source of sources) {
      for (const target of targets) {
        const isFlipped = this.edgeSymbol === "--" && source > target;
        const pair = isFlipped ? target * LIMITS.nodes + source : source * LIMITS.nodes + target;
        const earlier = arcOfPair?.get(pair);
        if (earlier !== undefined) collector.reweigh(earlier, collector.weightAmong(own));
        else {
          arcOfPair?.set(pair, collector.arcCount);
          collector.add(source, target, weight);
        }
      }
    }
  }
}

export const readDot = (text: string, collector: Collector): void => new DotReader(text, collector).read();
