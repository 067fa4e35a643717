// Tests a reading against the graph that it gave. Each sign of a misreading is an error or an entry of the reading.
import { attributeAt, type Graph } from "@feedarc/graph-core";
import { MOST_EXAMPLES } from "@feedarc/graph-core/internal";
import { shownList } from "@feedarc/graph-core/internal-text";
import type { Collector } from "../input/collector.js";
import { isNumber } from "../input/numbers.js";
import { shown } from "../printable.js";
import { plainName } from "../table/column-names.js";
import { listedNames } from "../table/references.js";
import { countInnerNodes, INNER_SHARE, questionGuesses } from "./doubts.js";
import { foreignCause } from "./foreign.js";
import { noteLookAlikes } from "./look-alikes.js";
import { oddNames } from "./names.js";

/** Real names hold odd characters now and then. From these shares on, the reading is in doubt, and then refused. */
const ODD_SHARE = { doubted: 0.1, refused: 1 / 3 };
const ARCS_JUDGED = 200;
const HEADERS = ["source target", "from to", "src dst", "parent child", "winner loser"];

const examplesOf = (names: string[]): string[] => names.slice(0, MOST_EXAMPLES).map(shown);

function testNames(graph: Graph, collector: Collector): void {
  const { report, options, splitText } = collector;
  if (!splitText) return;
  if (collector.nodes.textIds().next().done) return;
  const innerShare = () => countInnerNodes(graph) / graph.nodeCount;
  const { odd, share, splitting } = oddNames(collector, () => innerShare() === 0);
  const isOpen = options.format === undefined && options.sourceColumn === undefined;
  const isDoubted = share >= ODD_SHARE.doubted;
  if (isOpen && !splitText.isHeaded && graph.arcCount > 0) {
    const isGuessed = report.guesses.length > 0;
    const isSuspect = isDoubted || innerShare() <= (isGuessed ? INNER_SHARE : 0);
    const cause = (isSuspect || isGuessed || splitText.hasArrows) && foreignCause(splitText.start, isSuspect);
    if (cause) throw report.error(cause, 0);
  }
  const remedy = "Write a source and a target on each row, and put quotes around names that are meant so";
  if (isOpen && !splitText.isHeaded && odd.length > 1 && share >= ODD_SHARE.refused) {
    throw report.error(`its rows do not split into names, but into pieces such as ${shownList(odd, 3)}. ${remedy}.`, 0);
  }
  if (isDoubted) {
    const text = `name(s) holding a separator, a count or other notation. ${remedy}`;
    report.unread(isOpen && !splitText.isHeaded ? "misread-names" : "odd-names", text, examplesOf(odd), odd.length);
  } else if (splitting.length > 0) {
    const text = "name(s) read as one node, though made of other nodes' names. Give each arc a row of its own";
    report.unread("separator-in-name", text, examplesOf(splitting), splitting.length);
    report.guessQuietly("separator-in-name", `${shown(splitting[0])} was read as one node, though it lists others.`);
  }
}

/** An arc between two words for the ends, which have no other arcs, was the header of a further table. */
function testForHeaders({ ids, sources, targets }: Graph, { nodes, report, options, splitText }: Collector): void {
  if (!splitText || sources.length < 3) return;
  const capital = (word: string) => word[0].toUpperCase() + word.slice(1);
  for (const words of HEADERS.map((header) => header.split(" "))) {
    for (const spelling of [words, words.map(capital), words.map((word) => word.toUpperCase())]) {
      if (!spelling.every((word) => nodes.has(word))) continue;
      const [one, other] = spelling.map((word) => nodes.of(word));
      const isEnd = (node: number) => node === one || node === other;
      if (sources.some((source, arc) => isEnd(source) !== isEnd(targets[arc]))) continue;
      const first = sources.findIndex((source, arc) => isEnd(source) && (arc > 0 || options.header !== false));
      if (first <= 0) continue;
      const text =
        "header read as an arc, below which the columns may mean something else. Join the tables under one header";
      report.unread("second-header", text, [`${ids[sources[first]]} -> ${ids[targets[first]]}`]);
    }
  }
}

/** A further column that is full of other nodes' names could be an end as well. */
function testColumns(graph: Graph, { nodes, report, options, splitText }: Collector): void {
  const { ids, sources, targets, arcAttributes = [] } = graph;
  const isChosen = options.sourceColumn !== undefined && options.targetColumn !== undefined;
  if (!splitText || isChosen) return;
  if (graph.arcCount > 2 && sources.every((source, arc) => source === targets[arc]) && !splitText.isHeaded) {
    report.guess("same-ends", "the two columns that were read hold the same names, as in a table of nodes.");
  }
  for (const attribute of arcAttributes) {
    let values = 0;
    let others = 0;
    for (let arc = 0; arc < Math.min(graph.arcCount, ARCS_JUDGED); arc++) {
      const value = attributeAt(attribute, arc);
      if (typeof value !== "string") continue;
      values++;
      if (nodes.has(value) && !isNumber(value) && value !== ids[sources[arc]] && value !== ids[targets[arc]]) others++;
    }
    if (others < 2 || others < 0.6 * values) continue;
    const flags = "--source-column and --target-column";
    // It is most likely one more end, unless the header names the ends and gives it another name.
    if (!splitText.isHeaded || /^(column\d+|(source|target|from|to)\d*)$/.test(plainName(attribute.name))) {
      const text = `column(s) of further nodes' names, giving no arcs. Give each arc a row of its own, or settle it with ${flags}`;
      report.unread("further-ends", text, [shown(attribute.name)]);
    } else if (!report.guesses.some(({ code }) => code === "columns")) {
      report.quiet.assume(
        "other-end",
        `${shown(attribute.name)} names nodes too, but is no end of the arcs. ${flags} choose.`,
      );
    }
  }
}

/** With no arc at all, an attribute that names other nodes is likely where the file has its arcs. */
function testNodeAttributes({ ids, arcCount, nodeAttributes = [] }: Graph, { nodes, report }: Collector): void {
  for (const attribute of arcCount === 0 ? nodeAttributes : []) {
    if (/^(parent|cluster|subgraph)$/.test(attribute.name)) continue;
    const namesOthers = (id: string, node: number) => {
      const value = attributeAt(attribute, node);
      const names = typeof value === "string" && (value[0] === "[" || !isNumber(value)) ? listedNames(value) : [];
      return names.length > 0 && names.every((name) => name !== id && nodes.has(name));
    };
    if (!ids.slice(0, ARCS_JUDGED).some(namesOthers)) continue;
    const text = "attribute(s) naming other nodes, in a graph without arcs. If those are arcs, list them as such";
    report.unread("further-arcs", text, [shown(attribute.name)]);
  }
}

/** Throws where the file is surely misread, and adds any lesser sign to the report. */
export function testReading(graph: Graph, collector: Collector): void {
  testNames(graph, collector);
  noteLookAlikes(collector.nodes, collector.report);
  testForHeaders(graph, collector);
  testColumns(graph, collector);
  testNodeAttributes(graph, collector);
  questionGuesses(graph, collector.report);
}
