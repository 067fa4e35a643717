// Graphviz's DOT language. The parser is our own because dotparser reads the id 007 as 7, and refuses quoted line ends.
import type { Collector } from "../input/collector.js";
import { LIMITS } from "../limits.js";
import {
  DotScope,
  type DotStatement,
  type DotValue,
  type DotValues,
  merged,
  NO_VALUES,
  withoutFeedbackLook,
} from "./dot-layout.js";
import { DotTokens } from "./dot-tokens.js";

interface End {
  id: string;
  port?: string;
}

interface Edge {
  source: string;
  target: string;
  values: DotValues;
  line: number;
}

export class DotParser {
  name: string | undefined;
  isStrict = false;
  edgeSymbol = "->";
  readonly body: DotStatement[] = [];
  readonly nodes = new Map<string, DotValues>();
  readonly edges: Edge[] = [];
  /** In the order in which they close, so an inner one comes before the one around it. */
  readonly subgraphs = new Set<DotScope>();
  private readonly tokens: DotTokens;
  /** The edges that a later statement can name again: all in a strict graph, and otherwise those with a `key`. */
  private readonly named = new Map<string, Edge>();

  /** `idOf` gives the id that a name in the file stands for. */
  constructor(
    private readonly text: string,
    private readonly collector: Collector,
    private readonly idOf: (name: string) => string,
  ) {
    this.tokens = new DotTokens(text, collector.report);
  }

  parse(): void {
    const { tokens, collector } = this;
    this.isStrict = tokens.accept("strict");
    if (tokens.accept("graph")) {
      collector.requireAsDirected('it is a "graph", not a "digraph"');
      this.edgeSymbol = "--";
    } else tokens.expect("digraph");
    if (tokens.is("id", "html")) this.name = tokens.id();
    this.block(new DotScope(), this.body);
    tokens.accept(";");
    if (tokens.is("strict", "graph", "digraph")) {
      const count = this.text.match(/^\s*(strict\s+)?(di)?graph\b[^\n[;]*\{/gim)?.length ?? 0;
      collector.report.unread(
        "further-graphs",
        "graph(s) after the first. Give each a file of its own",
        [],
        Math.max(1, count - 1),
      );
    } else if (!tokens.is("end")) throw tokens.unexpected("the end of the file");
  }

  private block(scope: DotScope, body: DotStatement[]): void {
    if (scope.depth > LIMITS.nesting) {
      throw this.collector.report.error(`subgraphs are nested more than ${LIMITS.nesting} deep.`);
    }
    this.tokens.expect("{");
    while (!this.tokens.accept("}")) if (!this.tokens.accept(";")) this.statement(scope, body);
  }

  private statement(scope: DotScope, body: DotStatement[]): void {
    const { tokens, nodes } = this;
    const { kind } = tokens;
    const set = (kind: "graph" | "node" | "edge", values: DotValues) => {
      scope.set(kind, values);
      body.push({ kind, values });
    };
    if (kind === "graph" || kind === "node" || kind === "edge") {
      tokens.accept(kind);
      if (!tokens.is("[")) throw tokens.unexpected(`"[" after the keyword ${kind}`);
      set(kind, this.values());
      return;
    }
    const firstId = tokens.is("subgraph", "{") ? undefined : tokens.id();
    if (firstId !== undefined && tokens.accept("=")) {
      set("graph", new Map([[firstId, this.value()]]));
      return;
    }
    const { line } = this.collector.report;
    const groups = [this.group(scope, body, firstId)];
    while (tokens.accept(this.edgeSymbol)) groups.push(this.group(scope, body));
    if (tokens.is("->", "--")) throw tokens.unexpected(`${this.edgeSymbol} in this kind of graph`);
    const values = this.values();
    if (groups.length === 1 && firstId !== undefined) {
      for (const { id } of groups[0]) nodes.set(id, merged(nodes.get(id) ?? NO_VALUES, values));
    }
    for (let i = 1; i < groups.length; i++) this.collector.checkProduct(groups[i - 1].length, groups[i].length);
    for (let i = 1; i < groups.length; i++) {
      for (const tail of groups[i - 1]) {
        for (const head of groups[i]) {
          if (this.connect(tail, head, values, scope, line)) body.push({ kind: "arc", index: this.edges.length - 1 });
        }
      }
    }
  }

  /** One end of an edge: a subgraph, or nodes separated by commas. */
  private group(scope: DotScope, body: DotStatement[], firstId?: string): End[] {
    const { tokens } = this;
    if (firstId === undefined && tokens.is("subgraph", "{")) {
      const name = tokens.accept("subgraph") && tokens.is("id", "html") ? tokens.id() : undefined;
      const isReference = scope.knows(name) && !tokens.is("{");
      const inner = scope.subgraph(name);
      if (!isReference) {
        const statements: DotStatement[] = [];
        body.push({ kind: "subgraph", name, body: statements });
        this.block(inner, statements);
        this.subgraphs.add(inner);
      }
      const { nodes } = this.collector;
      return [...inner.members].sort((a, b) => nodes.of(a) - nodes.of(b)).map((id) => ({ id }));
    }
    const group = [this.node(scope, body, firstId ?? tokens.id())];
    while (tokens.accept(",")) group.push(this.node(scope, body, tokens.id()));
    return group;
  }

  private node(scope: DotScope, body: DotStatement[], name: string): End {
    const id = this.idOf(name);
    this.collector.nodes.of(id);
    if (!this.nodes.has(id)) this.nodes.set(id, scope.defaults("node"));
    if (!scope.members.has(id)) body.push({ kind: "member", id });
    scope.admit(id);
    const port: string[] = [];
    while (this.tokens.accept(":")) port.push(this.tokens.id());
    return port.length > 0 ? { id, port: port.join(":") } : { id };
  }

  private value(): DotValue {
    return this.tokens.is("html") ? { html: this.tokens.id() } : this.tokens.id();
  }

  private values(): DotValues {
    const { tokens } = this;
    if (!tokens.is("[")) return NO_VALUES;
    const values = new Map<string, DotValue>();
    while (tokens.accept("[")) {
      while (!tokens.accept("]")) {
        values.set(tokens.id(), tokens.accept("=") ? this.value() : "true");
        tokens.accept(",", ";");
      }
    }
    return values;
  }

  /** Returns whether the edge is a new one. */
  private connect(tail: End, head: End, stated: DotValues, scope: DotScope, line: number): boolean {
    let own = withoutFeedbackLook(stated);
    if (tail.port !== undefined) own = merged(new Map([["tailport", tail.port]]), own);
    if (head.port !== undefined) own = merged(new Map([["headport", head.port]]), own);
    const ends = this.edgeSymbol === "--" ? [tail.id, head.id].sort() : [tail.id, head.id];
    const name = (this.isStrict || own.has("key")) && JSON.stringify([ends, this.isStrict || own.get("key")]);
    const earlier = name && this.named.get(name);
    if (earlier) {
      earlier.values = merged(earlier.values, own);
      return false;
    }
    const edge = { source: tail.id, target: head.id, values: merged(scope.defaults("edge"), own), line };
    if (name) this.named.set(name, edge);
    this.edges.push(edge);
    return true;
  }
}
