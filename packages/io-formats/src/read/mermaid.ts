// Mermaid flowcharts, alone or in a fence of a Markdown file. Mermaid's own parser needs a browser and tens of megabytes.
import type { Collector } from "../input/collector.js";
import type { Report } from "../input/report.js";
import { shown } from "../printable.js";
import { DeclaredGraph } from "./declared.js";
import { type Link, MermaidScanner, plainText } from "./mermaid-scanner.js";

const FENCE = /^[ \t]*(`{3,}|~{3,}|:::)[ \t]*\{?mermaid\b.*\n([\s\S]*?)(?:^[ \t]*\1|(?![\s\S]))/gm;
/** Front matter, directives and comments. */
const PREAMBLE = /^\s*(?:---[ \t]*\n[\s\S]*?\n[ \t]*---[ \t]*\n)?(?:\s|%%\{[\s\S]*?\}%%|%%.*)*/;
const HEADER = /^(?:flowchart(?:-elk)?|graph)(?![\w-])[ \t]*(?:(?:TB|TD|BT|BR|RL|LR|v)\b|[<>^])?/;
const GAP = /(?:[\s;]|%%\{[\s\S]*?\}%%|%%.*)+/y;
/** Statements that say nothing of nodes or arcs. A colour may hold a semicolon only in quotes. */
const IGNORED =
  /accDescr\s*\{[^}]*\}|acc(?:Title|Descr)\s*:.*|direction[ \t]+[A-Z]{2}\b|(?:style|classDef|linkStyle|click)[ \t]+(?![-=&~<])(?:"[^"]*"|;(?=[ \t]*[\w-]+:)|[^;\n])*/y;

interface Chart {
  text: string;
  line: number;
}

function flowchartOf(text: string, report: Report): Chart {
  const isBare = HEADER.test(text.replace(PREAMBLE, ""));
  const fences = isBare ? [] : [...text.matchAll(FENCE)];
  const starts = fences.map((fence) => ({ at: fence.index + fence[0].indexOf("\n") + 1, body: fence[2] }));
  const diagrams = (fences.length > 0 ? starts : [{ at: 0, body: text }]).map(({ at, body }) => {
    const { length } = PREAMBLE.exec(body)?.[0] ?? "";
    return { text: body.slice(length), line: text.slice(0, at + length).split("\n").length };
  });
  const [chart, ...others] = diagrams.filter((diagram) => HEADER.test(diagram.text));
  if (!chart) {
    const found = shown(/\S*/.exec(diagrams[0].text)?.[0] ?? "");
    throw report.error(
      `of Mermaid's diagrams only a "flowchart" or "graph" is read, but this starts with ${found}.`,
      diagrams[0].line,
    );
  }
  report.unread(
    "further-graphs",
    "flowchart(s) after the first. Give each a file of its own",
    others.map(({ line }) => `line ${line}`),
    others.length,
  );
  return { ...chart, text: chart.text.replace(HEADER, "") };
}

class FlowchartReader {
  private readonly graph: DeclaredGraph;
  private readonly open: { id: string; members: string[] }[] = [];
  private readonly titles = new Map<string, string>();
  /** As in Mermaid, a node belongs to the first subgraph that closes with it inside. */
  private readonly subgraphOf = new Map<string, string>();
  private readonly classOf = new Map<string, string>();

  constructor(
    private readonly scanner: MermaidScanner,
    private readonly collector: Collector,
  ) {
    this.graph = new DeclaredGraph(collector);
  }

  read(): void {
    const { scanner, collector } = this;
    for (scanner.take(GAP); !scanner.isDone; scanner.take(GAP)) this.statement();
    if (this.open.length > 0) throw collector.report.cutShort('a subgraph has no "end"');
    // A subgraph is a node only where a link ends at it.
    for (const [node, id] of collector.nodes.ids.entries()) {
      const attributes = { subgraph: this.subgraphOf.get(id), class: this.classOf.get(id) };
      this.graph.describe(node, Object.entries(attributes), this.titles.get(id));
    }
  }

  private statement(): void {
    const { scanner } = this;
    if (scanner.take(IGNORED)) return;
    const classes = scanner.take(/class[ \t]+(?![-=&~<])([^\s;,]+(?:,[ \t]*[^\s;,]+)*)[ \t]+([^\s;]+)/y);
    if (classes) for (const id of classes[1].split(",")) this.classOf.set(id.trim(), classes[2]);
    else if (scanner.take(/subgraph(?=[\s;])/y)) this.openSubgraph();
    else if (this.open.length > 0 && scanner.take(/end(?![^\s;])/y)) this.closeSubgraph();
    else this.chain();
  }

  private openSubgraph(): void {
    const heading = this.scanner.take(/(?:"[^"]*"|\[(?:"[^"]*"|[^"\]\n])*\]|[^;\n])*/y)?.[0].trim() ?? "";
    const [, name = heading, title] = /^([^"[]+?)\s*\[([\s\S]*)\]/.exec(heading) ?? [];
    const id = plainText(name);
    if (title !== undefined) this.titles.set(id, plainText(title));
    this.open.at(-1)?.members.push(id);
    this.open.push({ id, members: [] });
  }

  private closeSubgraph(): void {
    const { id = "", members = [] } = this.open.pop() ?? {};
    for (const member of members) if (member !== id && !this.subgraphOf.has(member)) this.subgraphOf.set(member, id);
  }

  private chain(): void {
    const { scanner } = this;
    if (scanner.takeLinkSettings()) return;
    let sources = this.group();
    for (let link = scanner.link(); link; link = scanner.link()) {
      const targets = this.group();
      this.collector.checkProduct(sources.length, targets.length);
      for (const source of sources) for (const target of targets) this.connect(source, target, link);
      sources = targets;
    }
    if (!scanner.take(/[ \t]*(?=[;\n]|%%|$)/y)) throw scanner.unexpected("a link or the end of the line");
  }

  private group(): string[] {
    const group = [this.node()];
    while (this.scanner.take(/[ \t]*&/y)) group.push(this.node());
    return group;
  }

  private node(): string {
    const { scanner } = this;
    const id = scanner.id();
    const fields = new Map(Object.entries(scanner.shape() ?? {}));
    const className = scanner.take(/:::((?:\w|-(?![>.-]))+)/y)?.[1];
    if (className) this.classOf.set(id, className);
    for (const [name, value] of scanner.fields()) fields.set(name, value);
    this.graph.describe(this.collector.nodes.of(id), fields, fields.get("label"));
    this.open.at(-1)?.members.push(id);
    return id;
  }

  private connect(source: string, target: string, { direction, label, stroke }: Link): void {
    if (direction === "none") {
      this.collector.report.quiet.leaveOut("invisible-links", "invisible link(s)", [`${source} ~~~ ${target}`]);
      return;
    }
    const attributes = Object.entries({ label, stroke });
    const undirectedBecause = direction === "open" ? "its links have no arrowheads" : undefined;
    this.graph.arc(source, target, attributes, { undirectedBecause });
    if (direction === "both" && source !== target) this.graph.arc(target, source, attributes);
  }
}

export function readMermaid(text: string, collector: Collector): void {
  const chart = flowchartOf(text, collector.report);
  new FlowchartReader(new MermaidScanner(chart.text, collector.report, chart.line), collector).read();
}
