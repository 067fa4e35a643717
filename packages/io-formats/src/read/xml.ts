// GraphML and GEXF. The parser expands no entity of a document's own and fetches nothing.
import { SaxesParser } from "saxes";
import type { Collector } from "../input/collector.js";
import { LIMITS } from "../limits.js";
import { DeclaredGraph } from "./declared.js";
import { gexfHandler } from "./gexf.js";
import { graphmlHandler } from "./graphml.js";
import { isElement, nameOf, type XmlElement, type XmlHandler, type XmlLayout } from "./xml-tree.js";

export function readXml(text: string, collector: Collector): "graphml" | "gexf" {
  const { report } = collector;
  const graph = new DeclaredGraph<XmlElement>(collector);
  const parser = new SaxesParser();
  const start = Math.max(0, text.search(/\S/));
  const linesAbove = text.slice(0, start).split("\n").length - 1;
  const locate = () => {
    report.line = linesAbove + parser.line;
  };
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  let format: "graphml" | "gexf" | undefined;
  let handler: XmlHandler | undefined;
  let graphs = 0;
  let ended = false;
  const isLaterGraph = (outermost: XmlElement) => graphs > 1 && nameOf(outermost) === "graph";
  const addText = (piece: string) => {
    const parent = open.at(-1);
    // The indentation between a million edges is not worth keeping.
    if (piece.trim() !== "" || !parent || !/^(graph|nodes|edges)$/.test(nameOf(parent))) parent?.children.push(piece);
  };
  parser.on("error", ({ message }) => {
    locate();
    if (ended) throw report.cutShort("the XML is never closed");
    const cause = message.replace(/^\d+:\d+: /, "").replace(/\.$/, "");
    throw report.error(`the XML is malformed (${cause}). Correct it, or export it again.`);
  });
  parser.on("doctype", (doctype) => {
    if (doctype.includes("<!ENTITY"))
      throw report.error("it defines XML entities, which are not read. Write them out.");
  });
  parser.on("opentag", (tag) => {
    locate();
    const element: XmlElement = { tag: tag.name, attributes: tag.attributes, children: [] };
    const name = nameOf(element);
    if (!handler) {
      if (name !== "graphml" && name !== "gexf") throw report.error(`this XML is <${name}>, not GraphML or GEXF.`);
      format = name;
      handler = (name === "gexf" ? gexfHandler : graphmlHandler)(graph);
      root = element;
    }
    if (open.length >= LIMITS.nesting) {
      throw report.error(`elements are nested more than ${LIMITS.nesting} deep.`);
    }
    if (name === "graph" && open.length === 1) graphs++;
    const hasEnds = "source" in tag.attributes && "target" in tag.attributes;
    if (
      name !== "edge" &&
      (hasEnds || name === "locator") &&
      /^(graph|edges|node|graphml|gexf)$/.test(nameOf(open.at(-1) ?? element))
    ) {
      report.unread("further-arcs", "element(s) with arcs, but not written as <edge>", [
        `<${tag.name}> on ${report.place}`,
      ]);
    }
    if (!isLaterGraph(open[1] ?? element)) handler.open(element, open);
    open.push(element);
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => {
    const element = open.pop();
    if (!element || isLaterGraph(open[1] ?? element)) return;
    const { children } = element;
    const isIndented =
      children.some((child) => isElement(child)) && children.every((child) => isElement(child) || child.trim() === "");
    if (isIndented) element.children = children.filter((child) => isElement(child));
    if (handler?.close(element, open)) open.at(-1)?.children.push(element);
  });
  parser.write(text.slice(start));
  ended = true;
  parser.close();
  if (!format || !root || !handler || graphs === 0) throw report.error("the XML holds no <graph>.", 0);
  report.unread("further-graphs", "graph(s) after the first. Give each a file of its own", [], graphs - 1);
  graph.noteUndeclared();
  graph.keep<XmlLayout>(format, { root, extras: [...handler.extras], derived: [...handler.derived] });
  return format;
}
