// Names the kinds of text that split into rows and fields, but are no table of arcs.

interface Kind {
  /** What the text is, and what to do in its place. */
  cause: string;
  /** Matches a line of this kind. */
  line: RegExp;
  /** The part of the lines that must match. At 0, one is enough. */
  share: number;
  /** Set where a cell of an even table could match. */
  isFreeText?: boolean;
}

const LINES_JUDGED = 200;
const EXPORT = "Export the arcs as a table with a source and a target in each row.";

export const SOURCE_CODE =
  "this is source code, not a graph. For the imports of JavaScript or TypeScript, name the project's folder.";
export const SQL = `this is SQL, not a graph. For foreign keys, query the database for each table and the one that it references. ${EXPORT}`;
export const BALLOTS = "these are ballots, not a graph. Use feedarc rank.";

const CYCLE_REPORT =
  /\b((circular|cyclic(al)?) (\w+ )?(dependenc|import|reference|require)|(dependency|import|require) cycles?\b|cycles? (detected|found)|found \d+ cycles?|no-circular:|contains a loop|Circular \S+ <- |^\W*cycle ?#?\d*:)/i;

/** The first that fits is taken. */
const KINDS: Kind[] = [
  {
    cause: SQL,
    line: /^\s*((create|alter|drop)\s+(\w+\s+){0,2}(table|view|index|schema|database)\s|insert\s+into\s|select\s.+\sfrom\s|(constraint\s+\S+\s+)?foreign\s+key\s*\()/i,
    share: 0,
    isFreeText: true,
  },
  {
    cause: SOURCE_CODE,
    line: /^\s*(import\s.*["';]\s*$|import\s+[\w.]+(\s+as\s+\w+)?\s*$|from\s+[\w.]+\s+import\s|export\s+(\*|\{|default|const|function|class|type|interface|async)|(const|let|var)\s+[\w{[$].*=|#include\s*[<"]|(pub\s+)?(def|fn|func|function|class)\s+\w+.*[:{]\s*$|(use|using|package)\s+[\w.:]+.*;\s*$|module\.exports\b)/,
    share: 0.02,
  },
  {
    cause:
      "this is a tool's report of cycles, not a graph. It lacks the arcs on no listed cycle, and its lines hold more than names. " +
      "Name the project's folder, or give the tool's whole graph as JSON or DOT.",
    line: CYCLE_REPORT,
    share: 0,
    isFreeText: true,
  },
  {
    cause: `its arrows carry labels, as in Cypher, which are not read. ${EXPORT}`,
    line: /\)\s*<?-\[[^\]]*\]->?\s*\(|\s-{1,2}(\[[^\]]*\]|\w+|\s[\w ]+\s-)-{1,2}>\s/,
    share: 0,
    isFreeText: true,
  },
  { cause: BALLOTS, line: /^\s*\d+\s*[:*]\s*\S[^>]*(?<![-=])>/, share: 0.5 },
  {
    cause: "this is a drawn tree, whose indentation is not read. Have the tool write its graph as JSON or DOT.",
    line: /^(\[\w+\])?[\s│|]*([├└╰][─-]|[+\\`|]-{1,3} )/,
    share: 0.3,
  },
  {
    cause: "this is RDF in a notation that is not read. Convert it to N-Triples.",
    line: /^\s*(@prefix|@base|PREFIX)\s.*</,
    share: 0,
  },
  {
    cause: `this is a diagram in a language that is not read. Export it as DOT, GraphML or a Mermaid flowchart.`,
    line: /^\s*(@startuml|(sequence|class|state|er)Diagram\b)/,
    share: 0,
  },
  {
    cause: `this is a web page or other markup, not a graph. ${EXPORT}`,
    line: /^\s*<\/?[a-z][\w:-]*(\s[^>]*)?>/i,
    share: 0.4,
  },
  {
    cause: `this is a log, not a graph. ${EXPORT}`,
    line: /^(\W{0,2}\d[\d/.:,TZ+ -]{6,}.{0,40}\b(TRACE|DEBUG|INFO|WARN(ING)?|ERROR|FATAL)\b|\W?(TRACE|DEBUG|INFO|WARN(ING)?|ERROR|FATAL)[\]: ]|\w{3} [ \d]\d \d\d:\d\d:\d\d |\S+ \S+ \S+ \[\d\d\/\w{3}\/|\[?\d{4}-\d\d-\d\d[T ]\d\d:\d\d\S*( \S+){3})/i,
    share: 0.4,
  },
  {
    cause: SOURCE_CODE,
    line: /\{\s*$|^\s*[})\]]+[;,]?\s*$|;\s*\}\s*$|\)\s*[;:]\s*$|^\s*[\w.$]+\s*(:=|<-|\+=|=)\s*\S.*[()]|^\s*(if|for|while|return|fi|done|end)\b/,
    share: 0.25,
    isFreeText: true,
  },
  {
    cause: `this is YAML, TOML or another file of settings, which is not read. If it holds a graph, convert it to JSON.`,
    line: /^(\s+(- )?["']?[\w./@-]+["']?:(\s|$)|\s*- \S+(: .*)?$|\[{1,2}[\w.:" -]+\]{1,2}\s*$|\s*[\w.-]+\s*=\s*[^>\s]|[\w-]+:\s*$|[\w-]+: ["'[{])/,
    share: 0.5,
    isFreeText: true,
  },
  {
    cause: `these are settings or addresses, each with its value, not a graph. ${EXPORT}`,
    line: /^\s*([a-z][\w.-]+\s+(yes|no|on|off|true|false|\d+(\.\d+){3}(:\d+)?)\s*$|(127\.0\.[01]\.1|::1)\s+[a-z])/i,
    share: 0.25,
  },
];

const COMMON_WORD =
  /^(the|of|and|to|in|is|it|that|for|with|as|are|was|be|this|on|not|you|we|by|or|an|der|die|das|und|ist|le|la|les|et|el|los|que|y)$/i;

/** Long lines that are full of the small words of a language, or that end as sentences do. */
function isProse(lines: string[]): boolean {
  const words = lines.flatMap((line) => line.trim().split(/\s+/));
  if (words.length < 4 * lines.length) return false;
  const sentences = lines.filter((line) => /\p{Ll}{2}[.!?](\s+\p{Lu}|\s*$)/u.test(line));
  return (
    words.filter((word) => COMMON_WORD.test(word)).length > words.length / 8 || sentences.length > lines.length / 2
  );
}

/** Whether nearly every line has a tab inside it, or as many commas or semicolons. */
const isEvenTable = (lines: string[]): boolean =>
  lines.length > 2 &&
  [/(?<=\S)\t.*/g, /,(?=\S)/g, /;(?=\S)/g].some((delimiter) => {
    const counts = lines.map((line) => line.replace(/"[^"]*"/g, "q").match(delimiter)?.length ?? 0);
    return counts[1] > 0 && counts.filter((count) => count === counts[1]).length >= 0.9 * lines.length;
  });

const linesOf = (start: string): string[] =>
  start
    .split(/\r\n?|\n/)
    .filter((line) => !/^\s*($|#(?!include)|%|\/\/|\/?\*[*\s/]|--\s)/.test(line))
    .slice(0, LINES_JUDGED)
    .map((line) => line.slice(0, 400));

/**
 * What the text is, as the cause of a refusal, if it is of a known kind. A table of arcs can resemble most kinds,
 * so unless its reading `isSuspect`, only those count that one line gives away.
 */
export function foreignCause(start: string, isSuspect = true): string | undefined {
  const lines = linesOf(start);
  const isTable = isEvenTable(lines);
  const kind = KINDS.filter(({ share, isFreeText }) => (isSuspect || share === 0) && !(isFreeText && isTable)).find(
    ({ line, share }) => lines.filter((each) => line.test(each)).length > share * lines.length,
  );
  return kind?.cause ?? (isSuspect && !isTable && isProse(lines) ? `this is prose, not a graph. ${EXPORT}` : undefined);
}
