// Every format, registered once. This file is loaded at start-up, so a reader is loaded only when a file needs it.
import { InputError } from "@feedarc/graph-core";
import type { Collector } from "./input/collector.js";
import { printable } from "./printable.js";

/** Reads a whole text. It returns a format's name if it knows better than it was told. */
export type DocumentReader = (text: string, into: Collector) => unknown;

export interface Format {
  name: string;
  /** Matches a file's opening, less its comments. The first format that matches is taken. */
  signature?: RegExp;
  /** Matches where a Markdown file holds the format in a fence. */
  fence?: RegExp;
  /** Extensions that stand for the format where no signature matches. */
  extensions?: readonly string[];
  /** Absent for tables, which share one streaming reader. */
  reader?: () => Promise<DocumentReader>;
  /** Whether `sourceColumn` and `targetColumn` apply to this document format. */
  hasColumns?: boolean;
  /** Extensions that are written in this format, by its function in write/format.ts. */
  writes?: readonly string[];
}

const xmlReader = async () => (await import("./read/xml.js")).readXml;
const jsonReader = async () => (await import("./read/json.js")).readJson;

const REGISTRY = [
  { name: "edgelist", writes: ["txt", "edges", "edgelist"] },
  { name: "csv", writes: ["csv"] },
  { name: "tsv", writes: ["tsv"] },
  { name: "xlsx" },
  { name: "matrix" },
  { name: "adjlist", extensions: ["al", "adjlist"] },
  { name: "sif", extensions: ["sif"] },
  {
    name: "gml",
    signature: /^((?!graph\b)[a-z]\w*\s+("[^"]*"|[\d.]+)\s+){0,20}graph\s*\[/i,
    extensions: ["gml"],
    reader: async () => (await import("./read/gml.js")).readGml,
    writes: ["gml"],
  },
  {
    name: "graphml",
    signature: /^<(\?xml|!--|!DOCTYPE|(\w+:)?(graphml|gexf)[\s>])/,
    extensions: ["graphml"],
    reader: xmlReader,
    writes: ["graphml"],
  },
  { name: "gexf", extensions: ["gexf"], reader: xmlReader, writes: ["gexf"] },
  {
    name: "pajek",
    signature: /^\*(vertices\s+\d|network\b|partition\b|vector\b)|^(.*\n){1,5}\*vertices[ \t]+\d+[ \t\d]*\n/i,
    extensions: ["paj"],
    reader: async () => (await import("./read/pajek.js")).readPajek,
    writes: ["net"],
  },
  {
    name: "dot",
    signature: /^(strict\s+)?(di)?graph(\s*"(\\.|[^"\\])*"|\s*<[^\n]*>|\s+[^\s{;]+)?\s*\{/i,
    extensions: ["dot", "gv"],
    reader: async () => (await import("./read/dot.js")).readDot,
    writes: ["dot", "gv"],
  },
  // Its banner looks like a comment, so detect.ts looks for it before any signature.
  { name: "mtx", reader: async () => (await import("./read/matrix-market.js")).readMatrixMarket },
  {
    name: "dimacs",
    signature:
      /^(c([ \t].*)?\n\s*)*p[ \t]+([^\s\d]\S*[ \t]+|\S+[ \t]+(?=\d+[ \t]+\d+\s+[ace]\s))\d+[ \t]+\d+[ \t]*(\n\s*([acen]\s|\d+[ \t]+\d+\s|$)|$)/,
    extensions: ["dimacs"],
    reader: async () => (await import("./read/dimacs.js")).readDimacs,
  },
  { name: "pace", reader: async () => (await import("./read/pace.js")).readPace },
  { name: "lolib", reader: async () => (await import("./read/lolib.js")).readLolib },
  {
    name: "json",
    signature: /^(\{\s*("|\}\s*$)|\[\s*([{[]|\]\s*$)|\[\s*".*\]\s*(\n\s*\[|$))/,
    extensions: ["json", "cyjs", "jsonl", "ndjson"],
    reader: jsonReader,
    hasColumns: true,
    writes: ["json"],
  },
  // These insist on one shape of JSON, where the same text could be another.
  { name: "json-arcs", reader: jsonReader, hasColumns: true },
  { name: "json-cycles", reader: jsonReader },
  { name: "json-matrix", reader: jsonReader },
  { name: "json-successors", reader: jsonReader },
  {
    name: "mermaid",
    // The header, perhaps under front matter.
    signature:
      /^(---[ \t]*\n([\s\S]*?\n)?---[ \t]*\n(\s|%%.*\n)*)?((flowchart(-elk)?|graph)[ \t]+(TB|TD|BT|RL|LR)[ \t]*(;|\n|%%|$)|(flowchart|graph)[ \t]*\n[\s\S]*?(--|==|-\.))/,
    fence: /^[ \t]*(```+|~~~+|:::)[ \t]*\{?mermaid\b/m,
    extensions: ["mmd", "mermaid"],
    reader: async () => (await import("./read/mermaid.js")).readMermaid,
  },
  {
    name: "obo",
    signature: /^(!.*\n\s*)*(format-version:[ \t]*\d|([\w-]+:.*\n\s*){0,200}\[(Term|Typedef)\][ \t]*\n)/,
    extensions: ["obo"],
    reader: async () => (await import("./read/obo.js")).readObo,
  },
  {
    name: "jdeps",
    // Under any warnings and a module's descriptor: a jar and what it needs, the columns of packages, or anything that needs the JDK.
    signature:
      /^((Warning:|Picked up ).*\n)*(\S+\n \[\w+:\/.*\]\s*\n +requires |[^\n>/]+\.jar -> (not found|[^\s;]+|[^\n>]*\.jar)[ \t]*(\n|$)|(\S+ -> .*\n){1,50} {3}\S+ {2,}-> \S+ {2,}\S|(\S+ -> .*\n){0,50}\S+ -> (java\.base|.*\brt\.jar)[ \t]*(\n|$))/,
    reader: async () => (await import("./read/jdeps.js")).readJdeps,
  },
  {
    name: "ntriples",
    signature: /^(<[^<>\s]*>|_:\S+)[ \t]*<[^<>\s]*>[ \t]*[<"_].*\.[ \t]*(#.*)?(\n|$)/,
    extensions: ["nt", "nq"],
    reader: async () => (await import("./read/ntriples.js")).readNTriples,
  },
] as const satisfies readonly Format[];

type Registered = (typeof REGISTRY)[number];
type NamesOf<List> = { readonly [Place in keyof List]: List[Place] extends { name: infer Name } ? Name : never };

export type ReadFormat = Registered["name"];
export type WriteFormat = Extract<Registered, { writes: unknown }>["name"];

export const FORMATS: readonly (Format & { name: ReadFormat })[] = REGISTRY;

export const READ_FORMATS = FORMATS.map(({ name }) => name) as unknown as NamesOf<typeof REGISTRY>;

/** These keep their places at the head of the public list. Any other format that is written follows them. */
const FIRST_WRITTEN = ["csv", "tsv", "edgelist", "json", "dot", "graphml", "gexf", "gml", "pajek"] as const;

export const WRITE_FORMATS = [
  ...new Set([...FIRST_WRITTEN, ...FORMATS.filter(({ writes }) => writes).map(({ name }) => name)]),
] as unknown as readonly [...typeof FIRST_WRITTEN, ...Exclude<WriteFormat, (typeof FIRST_WRITTEN)[number]>[]];

export const formatNamed = (name: unknown) => FORMATS.find((format) => format.name === name);

/** The lower-case extension, without its dot and without a final `.gz`. */
export const extensionOf = (fileName: string): string =>
  /\.([^./\\]+)$/.exec(fileName.toLowerCase().replace(/\.gz$/, ""))?.[1] ?? "";

/** The format that a file's extension stands for. Throws an `InputError` that lists the extensions if there is none. */
export function writeFormatOf(fileName: string): WriteFormat {
  const extensionsOf = (name: WriteFormat) => formatNamed(name)?.writes ?? [];
  const format = WRITE_FORMATS.find((name) => extensionsOf(name).includes(extensionOf(fileName)));
  if (format) return format;
  const known = WRITE_FORMATS.flatMap(extensionsOf).join(", .");
  throw new InputError(`${printable(fileName)}: the extension names no format that can be written. Use .${known}.`);
}
