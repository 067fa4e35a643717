// OBO ontologies. Each `is_a` and `relationship` is an arc from a term to the term that it names.
import type { Collector } from "../input/collector.js";
import { DeclaredGraph } from "./declared.js";
import { linesOf, wordsOf } from "./lines.js";

interface Stanza {
  line: number;
  tags: Map<string, string[]>;
}

const ARC_TAGS = ["is_a", "instance_of", "relationship"];
const ESCAPES: Record<string, string> = { n: "\n", t: "\t", W: " " };

/** Names often hold a bare `!`, so there a comment needs a space before it. Among ids it does not. */
const END_OF_TEXT = /\\.|"(?:\\.|[^"\\])*"|(\s!|\s\{\s*[\w:-]+\s*=)/g;
const END_OF_IDS = /\\.|([!{])/g;

/** A value ends at a comment, or at the modifiers in braces. Neither starts inside quotes or after a backslash. */
function plainValue(tag: string, text: string): string {
  const holdsIds = tag === "id" || tag === "is_obsolete" || ARC_TAGS.includes(tag);
  const end = [...text.matchAll(holdsIds ? END_OF_IDS : END_OF_TEXT)].find((match) => match[1]);
  return text
    .slice(0, end?.index)
    .trim()
    .replace(/\\(.)/g, (_, character) => ESCAPES[character] ?? character);
}

/** The terms and instances. A `[Typedef]` describes a relation, and is no node. */
function stanzasOf(text: string, { report }: Collector): Stanza[] {
  const stanzas: Stanza[] = [];
  let tags: Stanza["tags"] | undefined;
  for (const line of linesOf(text, report)) {
    if (line.startsWith("[")) {
      tags = /^\[(Term|Instance)\]/.test(line) ? new Map() : undefined;
      if (tags) stanzas.push({ line: report.line, tags });
      else if (!line.startsWith("[Typedef]")) report.unread("unknown-sections", "stanza(s) of an unknown kind", [line]);
    } else if (!tags && line.startsWith("import:")) {
      report.unread("imported-files", "imported file(s). Merge them into one ontology first", [line.slice(7).trim()]);
    } else if (tags && line !== "" && !line.startsWith("!")) {
      const colon = line.indexOf(":");
      if (colon < 1) throw report.error('expected "tag: value". Correct the line, or copy the file again.');
      const tag = line.slice(0, colon).trim();
      if (!tags.has(tag)) tags.set(tag, []);
      tags.get(tag)?.push(plainValue(tag, line.slice(colon + 1)));
    }
  }
  return stanzas;
}

export function readObo(text: string, collector: Collector): void {
  const { report } = collector;
  const graph = new DeclaredGraph(collector);
  const all = stanzasOf(text, collector);
  const terms = all.filter(({ tags }) => tags.get("is_obsolete")?.[0] !== "true");
  report.leaveOut("obsolete-terms", "obsolete term(s)", [], all.length - terms.length);
  for (const { line, tags } of terms) {
    report.line = line;
    const own = [...tags].filter(([tag]) => tag !== "id" && tag !== "name" && !ARC_TAGS.includes(tag));
    const attributes = own.map(([tag, values]) => [tag, values.length > 1 ? values : values[0]] as const);
    graph.node(tags.get("id")?.[0], attributes, tags.get("name")?.[0]);
  }
  const relations = new Set<string>();
  for (const { line, tags } of terms) {
    report.line = line;
    for (const tag of ARC_TAGS) {
      for (const words of tags.get(tag)?.map(wordsOf) ?? []) {
        const [relation, target] = tag === "relationship" ? words : [tag, words[0]];
        graph.arc(tags.get("id")?.[0], target, [["relation", relation]]);
        relations.add(relation);
      }
    }
  }
  if (relations.size > 1) {
    report.assume(
      "all-relations",
      `read arcs of ${relations.size} relations. To use only some, pass for example --where relation=is_a.`,
    );
  }
  graph.noteUndeclared();
}
