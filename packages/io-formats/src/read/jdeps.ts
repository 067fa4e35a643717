// What the JDK's jdeps prints. Lines at the margin join archives, and indented ones join packages or classes.
import type { Collector } from "../input/collector.js";
import { shown } from "../printable.js";
import { DeclaredGraph } from "./declared.js";

const ARCHIVES = /^([^\s>][^>]*?)\s+->\s+([^\s>][^>]*?)\s*$/;
const MEMBERS = /^\s+(<unnamed>|[^\s>]+)?\s*->\s+(\S+)\s*(.*?)\s*$/;
/** Java 8 names a package once, above its dependencies. */
const HEADING = /^\s+(\S+) \((.+)\)\s*$/;
/** A module's descriptor, and warnings. */
const OTHER = /^(\s*$|\S+\s*$|\s+\[|\s+requires |Warning:|Picked up )/;

/** An archive is named by its path as a target, but by its file name as a source. */
const archiveName = (path: string): string => path.replace(/^.*[\\/](?=.)/, "");

/** jdeps' DOT adds the archive to the name of each target, as in `shop.cart (shop.jar)`. */
export function splitJdepsName(name: string): [id: string, archive?: string] {
  const match = /^(\S+) \((.+)\)$/.exec(name);
  return match ? [match[1], match[2]] : [name];
}

export const isJdepsDot = (text: string): boolean =>
  /^\s*digraph "[^"\n]*" \{\s*\/\/ Path: /.test(text) ||
  (/^\s*digraph "summary" \{\s*"[^"\n]+" +-> /.test(text) && /\.jar"|"java\.base/.test(text));

export function readJdeps(text: string, collector: Collector): void {
  const { report, nodes, nodeAttributes } = collector;
  const graph = new DeclaredGraph(collector);
  const betweenArchives: [source: string, target: string][] = [];
  const seen = new Set<string>();
  const pathOf = new Map<string, string>();
  /** A name that several archives have. */
  let ambiguous: string | undefined;
  let archive: string | undefined;
  let heading: string | undefined;
  for (const [place, line] of text.split("\n").entries()) {
    report.line = place + 1;
    const [, from, to] = ARCHIVES.exec(line) ?? [];
    const [, source = heading, target, home] = MEMBERS.exec(line) ?? [];
    if (from !== undefined) {
      archive = archiveName(from);
      if (to === "not found") continue;
      const name = archiveName(to);
      if ((pathOf.get(name) ?? to) !== to) ambiguous ??= name;
      if (name === archive || seen.size === seen.add(`${archive}\n${to}`).size) ambiguous ??= archive;
      pathOf.set(name, to);
      betweenArchives.push([archive, name]);
    } else if (source !== undefined && target !== undefined) {
      graph.dependency(source, target, "static");
      nodeAttributes.set(nodes.of(source), "archive", archive);
      nodeAttributes.set(nodes.of(target), "archive", home.replace(/^JDK internal API \((.*)\)$/, "$1") || undefined);
    } else if (HEADING.test(line)) [heading, archive] = splitJdepsName(line.trim());
    else if (!OTHER.test(line)) {
      throw report.error(`expected "source -> target" as jdeps prints it, but found ${shown(line.trim())}.`);
    }
  }
  if (collector.arcCount > 0) return;
  if (ambiguous !== undefined) {
    throw report.error(
      `several archives or folders are called ${shown(ambiguous)}, and jdeps' summary does not tell them apart. ` +
        "Run jdeps with -verbose:package, or on jars with names of their own.",
      0,
    );
  }
  for (const [source, target] of betweenArchives) graph.dependency(source, target, "static");
}
