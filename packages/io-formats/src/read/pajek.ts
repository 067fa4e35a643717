// Pajek networks (.net) and projects (.paj). Of a project, the first network is read.
import type { Collector } from "../input/collector.js";
import { isNumber } from "../input/numbers.js";
import { shown } from "../printable.js";
import { decodeEntities } from "./entities.js";
import { addEntry, countFrom, linesOf, numberedNode, wordsOf } from "./lines.js";
import { arcAttributes, numberOrText, type PajekArc, type PajekLayout, vertexAttributes } from "./pajek-details.js";

const ARC_SECTIONS = ["arcs", "edges", "arcslist", "edgeslist", "matrix"];
const NODE_DATA = ["partition", "vector", "permutation", "cluster", "hierarchy"];

class PajekReader {
  private size: number | undefined;
  /** In a two-mode network, the size of the first mode: a matrix has its nodes as rows and the others as columns. */
  private firstMode = 0;
  private section = "";
  private relation = "";
  /** A project's partitions and vectors, which hold a value for each vertex. The last is open while `inNodeData`. */
  private readonly nodeData: { name: string; values: string[] }[] = [];
  private inNodeData = false;
  private readonly layout: PajekLayout = { title: undefined, nodes: new Map(), arcs: [], extras: [] };
  private cells = 0;
  private vertexLines = 0;
  private hasArcSection = false;

  constructor(private readonly collector: Collector) {}

  read(text: string): void {
    const { report, nodes } = this.collector;
    for (const line of linesOf(text, report)) {
      if (line === "" || /^[%#]/.test(line)) continue;
      if (!line.startsWith("*")) this.readLine(line);
      else if (!this.startSection(wordsOf(line.slice(1).trim()))) break;
    }
    this.endSection();
    if (this.size === undefined)
      throw report.error("a Pajek file needs a *Vertices line. For another format, pass --format.");
    if (!this.hasArcSection && this.size > 0) throw report.cutShort("no *Arcs, *Edges or *Matrix follows the vertices");
    nodes.addNumbered(this.size);
    for (const { name, values } of this.nodeData.filter(({ values }) => values.length === this.size)) {
      for (const [node, word] of values.entries()) this.collector.nodeAttributes.set(node, name, numberOrText(word));
    }
    this.collector.arcLists.push(this.layout.arcs);
    this.collector.origin = { format: "pajek", layout: this.layout };
  }

  /** Returns false where a second network starts. */
  private startSection([word = "", ...rest]: string[]): boolean {
    const { collector } = this;
    const name = word.toLowerCase().replace(/:.*/, "");
    this.endSection();
    if (name !== "vertices") this.inNodeData = NODE_DATA.includes(name);
    if (NODE_DATA.includes(name)) this.nodeData.push({ name: rest.join(" ").replaceAll('"', "") || name, values: [] });
    if (name === "network" && this.size === undefined) this.layout.title = rest.join(" ");
    this.relation = /:\d+.*/.exec([word, ...rest].join(" "))?.[0] ?? "";
    if (this.inNodeData || name === "network" || name === "description") return true;
    if (name === "vertices" && this.size !== undefined) {
      collector.report.unread("further-graphs", "network(s) after the first. Give each a file of its own", [], 1);
      return false;
    }
    if (name === "vertices") {
      this.size = countFrom(rest[0], "vertices", collector.report);
      this.firstMode = Math.min(this.size, Number(/^\d+$/.exec(rest[1] ?? "") ?? 0));
      collector.checkClaim(this.size);
    } else if (!ARC_SECTIONS.includes(name) || this.size === undefined) {
      const expected = this.size === undefined ? "*Vertices" : "*Arcs, *Edges, *Arcslist, *Edgeslist or *Matrix";
      throw collector.report.error(`expected ${expected}, but found ${shown(`*${word}`)}.`);
    } else this.hasArcSection = true;
    this.section = name;
    return true;
  }

  private endSection(): void {
    const { size = 0, firstMode } = this;
    if (this.section === "matrix") {
      this.collector.checkCount(this.cells, (firstMode || size) * (size - firstMode), "matrix value");
    }
    this.section = "";
    this.cells = 0;
  }

  private readLine(line: string): void {
    const { collector, section, size = 0, firstMode } = this;
    if (this.inNodeData) this.nodeData.at(-1)?.values.push(line);
    if (section === "") return;
    // A line may start with the number of its relation, as in `2: 1 3`.
    const words = wordsOf(section === "vertices" ? line : line.replace(/^\d+:\s*/, ""));
    const node = (word: string | undefined) => numberedNode(word, size, collector);
    const add = (source: number, target: number, weight?: string, rest = "") => {
      this.addArc(source, target, weight, {
        relation: /^\d+(?=:)/.exec(line)?.[0].replace(/^/, ":") ?? this.relation,
        rest,
      });
      if (section.startsWith("edges")) collector.markUndirected("it has *Edges and no *Arcs");
    };
    if (section === "vertices") {
      if (this.vertexLines++ === 0) collector.nodes.addNumbered(size);
      this.describe(node(words[0]), line);
    } else if (section === "matrix") {
      const columns = size - firstMode;
      for (const word of words) {
        addEntry(collector, Math.floor(this.cells / columns), firstMode + (this.cells % columns), word);
        this.cells++;
      }
    } else if (section.endsWith("list")) {
      const [source, ...targets] = words.map((word) => node(word.replace(/^-/, "")));
      for (const target of targets) add(source, target);
    } else {
      // Drawing parameters come in pairs, and a time interval in brackets.
      const hasWeight = words.length > 2 && (isNumber(words[2]) || (words.length === 3 && !words[2].startsWith("[")));
      add(node(words[0]), node(words[1]), hasWeight ? words[2] : undefined, words.slice(hasWeight ? 3 : 2).join(" "));
    }
  }

  private describe(node: number, line: string): void {
    const { nodes, nodeAttributes } = this.collector;
    const [, quoted, bare, rest = ""] = /^\S+\s+(?:"((?:\\"(?=.*")|[^"])*)"|(\S+))\s*(.*)/.exec(line) ?? [];
    const label = quoted?.replaceAll('\\"', '"') ?? bare;
    nodes.setLabel(node, label && decodeEntities(label));
    nodeAttributes.setAll(node, vertexAttributes(rest));
    this.layout.nodes.set(nodes.ids[node], rest);
  }

  private addArc(source: number, target: number, weight: string | undefined, detail: PajekArc): void {
    const { collector } = this;
    const arc = collector.arcCount;
    collector.add(source, target, collector.weights.own(weight));
    collector.arcAttributes.set(arc, "weight", weight && numberOrText(weight));
    if (detail.relation === "" && detail.rest === "") return;
    collector.arcAttributes.setAll(arc, arcAttributes(detail));
    this.layout.arcs[arc] = { source: `${source + 1}`, target: `${target + 1}`, detail };
  }
}

export const readPajek = (text: string, collector: Collector): void => new PajekReader(collector).read(text);
