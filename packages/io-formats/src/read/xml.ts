// GraphML and GEXF. The parser expands no entity of a document's own and fetches nothing.
import { SaxesParser } from "saxes";
import type { Collector } from "../input/collector.js";
import { LIMITS } from "../limits.js";
import { DeclaredGraph } from "./declared.js";
import { gexfHandler } from "./gexf.js";
import { graphmlHandler } from "./graphml.js";

/** Names come without their namespace prefix. */
export interface XmlHandler {
  open(name: string, attributes: Record<string, string | undefined>): void;
  /** `text` is the element's own, without that of its children. */
  close(name: string, text: string): void;
}

export function readXml(text: string, collector: Collector): "graphml" | "gexf" {
  const { report } = collector;
  const graph = new DeclaredGraph(collector);
  const parser = new SaxesParser();
  const start = Math.max(0, text.search(/\S/));
  const linesAbove = text.slice(0, start).split("\n").length - 1;
  const locate = () => {
    report.line = linesAbove + parser.line;
  };
  const open: { name: string; text: string }[] = [];
  let format: "graphml" | "gexf" | undefined;
  let handler: XmlHandler | undefined;
  let graphs = 0;
  let ended = false;
  const addText = (piece: string) => {
    const element = open.at(-1);
    if (element && element.text.length < LIMITS.lineBytes) element.text += piece;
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
    const name = tag.name.slice(tag.name.indexOf(":") + 1);
    if (!handler) {
      if (name !== "graphml" && name !== "gexf") throw report.error(`this XML is <${name}>, not GraphML or GEXF.`);
      format = name;
      handler = (name === "gexf" ? gexfHandler : graphmlHandler)(graph, collector);
    }
    if (open.push({ name, text: "" }) > LIMITS.nesting) {
      throw report.error(`elements are nested more than ${LIMITS.nesting} deep.`);
    }
    if (name === "graph" && open.length === 2) graphs++;
    if (graphs < 2) handler.open(name, tag.attributes);
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => {
    const element = open.pop();
    if (element && graphs < 2) handler?.close(element.name, element.text);
  });
  parser.write(text.slice(start));
  ended = true;
  parser.close();
  if (!format || graphs === 0) throw report.error("the XML holds no <graph>.", 0);
  if (graphs > 1) report.notice("it holds several graphs, and only the first was read.");
  graph.finish();
  return format;
}
