// The account of a folder: which files and imports were unread, and which a rule left out.
import type { Notice, Reading } from "@feedarc/graph-core";
import { ReadingLog } from "@feedarc/graph-core/internal";
import { pathOf } from "./describe.js";
import { extensionOf, languageOf } from "./languages.js";
import type { ImportFacts, ImportProblem } from "./model.js";

const LEFT_OUT: Partial<Record<keyof ImportFacts["leftOut"], [code: string, text: string]>> = {
  type: ["type-imports", "type-only import(s), which --imports all counts"],
  dynamic: ["dynamic-imports", "dynamic import(s), which --imports all counts"],
  lazy: ["lazy-imports", "lazy import(s), which --imports all counts"],
  excluded: ["excluded-imports", "import(s) of excluded files"],
  computed: ["computed-imports", "import(s) with a computed path"],
};

/** Past these numbers, the smaller groups share one entry. */
const MOST_PREFIXES = 4;
const MOST_LANGUAGES = 2;
const MOST_EXAMPLES = 3;

/** The largest first. */
function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups].sort(([, one], [, other]) => other.length - one.length);
}

/** `@a/b/c` gives `@a/*`, and `a` stays. A relative path has none. */
const prefixOf = ({ specifier = "." }: { specifier?: string }): string =>
  specifier.startsWith(".") ? "" : specifier.replace(/(?<=.[/:]).*/s, "*");

const quoted = (word: string): string => (/^[\w@./=-]+$/.test(word) ? word : `'${word}'`);

function remedyFor(prefix: string, [{ likelyFolder }]: readonly ImportProblem[], facts: ImportFacts): string {
  const name = prefix.replace(/\/\*$/, "");
  if (likelyFolder !== undefined) return `try --alias ${quoted(`${name}=${pathOf(facts, likelyFolder) || "."}`)}`;
  const external = `--external ${quoted(prefix)} if it is not the project's own code`;
  if (/^\w[\w.-]*$/.test(prefix)) return `declare it in package.json, or add --alias or ${external}`;
  return prefix.endsWith(":*") ? `add ${external}` : `add --alias ${quoted(`${name}=<path>`)}, or ${external}`;
}

function logProblems(log: ReadingLog, facts: ImportFacts): void {
  const exampleOf = ({ file, line, specifier, detail }: ImportProblem): string =>
    [`${pathOf(facts, file)}:${line}`, specifier ?? detail ?? []].flat().join(" ");
  const unread = (code: string, text: string, problems: readonly ImportProblem[]): void =>
    log.unread(code, text, problems.slice(0, MOST_EXAMPLES).map(exampleOf), problems.length);
  const ofType = (type: ImportProblem["type" | "cause"]): ImportProblem[] =>
    facts.problems.filter((problem) => (problem.cause ?? problem.type) === type && !problem.isAsset);

  unread("cut-short", "file(s) that the run was stopped before", ofType("skipped"));
  unread("unparsed", "file(s) that did not parse; mend them, or use --exclude", ofType("unparsed"));
  const unresolved = ofType("unresolved");
  // Where other imports with the prefix lead to modules, the alias is known and the file is missing.
  const known = new Set(unresolved.length > 0 ? facts.imports.flat().map(prefixOf) : []);
  const isMissing = (problem: ImportProblem): boolean =>
    known.has(prefixOf(problem)) && !/^@[\w-]/.test(prefixOf(problem));
  const groups = grouped(unresolved, (problem) => (isMissing(problem) ? "" : prefixOf(problem)));
  const relative = groups.find(([prefix]) => prefix === "")?.[1] ?? [];
  unread("unknown-imports", "import(s) of missing files; generate them, or name them with --exclude", relative);
  const named = groups.filter(([prefix]) => prefix !== "");
  const shown = named.length > MOST_PREFIXES + 1 ? MOST_PREFIXES : named.length;
  for (const [prefix, problems] of named.slice(0, shown)) {
    const text = `import(s) of ${prefix}, which is no file or known package; ${remedyFor(prefix, problems, facts)}`;
    log.unread("unknown-imports", text, [exampleOf(problems[0])], problems.length);
  }
  const rest = named.slice(shown);
  const count = rest.reduce((sum, [, problems]) => sum + problems.length, 0);
  const text = `import(s) of ${rest.length} other unknown names; use --alias or --external`;
  log.unread(
    "unknown-imports",
    text,
    Array.from(rest, ([prefix]) => prefix),
    count,
  );
  unread(
    "unreadable-imports",
    "import(s) of files in a language that is not read; --exclude leaves those out",
    ofType("unreadable"),
  );
  const computed = "import(s) with a computed path; name the file with --external if they lead outside the project";
  unread("computed-imports", computed, ofType("computed"));
  const assets = facts.problems.filter(({ isAsset }) => isAsset);
  log.leaveOut(
    "missing-assets",
    "import(s) of missing styles, pictures or data",
    assets.slice(0, 1).map(exampleOf),
    assets.length,
  );
}

function logLanguages(log: ReadingLog, facts: ImportFacts, files: readonly string[]): void {
  const nameOf = (file: string): string => languageOf(file)?.name ?? `.${extensionOf(file)}`;
  const languages = grouped(files, nameOf).map(([, group]) => group);
  const parts = languages.length > MOST_LANGUAGES ? [languages.flat()] : languages;
  for (const part of parts) {
    const names = [...new Set(part.map(nameOf))].join(", ");
    const flags = [...new Set(part.map(extensionOf))].map((extension) => `--exclude '*.${extension}'`).join(" ");
    const text = `source file(s) in a language that is not read: ${names}; ${flags} leaves them out`;
    log.unread("other-language", text, [pathOf(facts, part[0])], part.length);
  }
}

export function readingOf(facts: ImportFacts, unreadFiles: readonly string[], assumed: readonly Notice[]): Reading {
  const log = new ReadingLog();
  logProblems(log, facts);
  logLanguages(log, facts, unreadFiles);
  for (const { code, text } of assumed) log.assume(code, text);
  for (const [reason, [code, text]] of Object.entries(LEFT_OUT)) {
    log.leaveOut(code, text, [], facts.leftOut[reason as keyof typeof LEFT_OUT]);
  }
  return log.reading;
}
