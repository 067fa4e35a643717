// Reads the imports and exports of one file. It needs no other file, so any thread can do it.
import type { Program } from "oxc-parser";
import { readCalls } from "./calls.js";
import { readCommonJsExports } from "./commonjs-exports.js";
import { readDeclarations } from "./declarations.js";
import { membersOf } from "./mentions.js";
import { type Parsed, parseFile } from "./parse.js";
import { ModuleRecord } from "./record.js";
import { isComponentFile } from "./source.js";
import { countBelow } from "./tree.js";
import type { EmitRules, Scan, ScanJob } from "./types.js";
import { findUses, rootOf, type Uses } from "./uses.js";

const REFERENCE = /^\/\s*<reference\s+path\s*=\s*["'](.+?)["']/;

function rulesFor({ path, rules }: ScanJob, { language, text }: Parsed): EmitRules {
  if (language === "jsx") return { keeps: "statements" };
  // A component's template uses names that its script never mentions.
  if (isComponentFile(path)) return { ...rules, keeps: rules.keeps ?? "values" };
  if (language !== "tsx") return { ...rules, jsxFactories: undefined };
  const element = /@jsx\s+([\w$]+)/.exec(text)?.[1] ?? rules.jsxFactories?.[0];
  const fragment = /@jsxFrag\s+([\w$]+)/i.exec(text)?.[1] ?? rules.jsxFactories?.[1];
  return element === undefined ? rules : { ...rules, jsxFactories: [element, fragment ?? element] };
}

/** `import A = B.C` uses `B` if `A` is used or exported. */
function usesThroughAliases(program: Program, text: string, record: ModuleRecord, rules: EmitRules): Uses {
  const aliases = program.body.flatMap((statement) => {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (node?.type !== "TSImportEqualsDeclaration") return [];
    return [{ alias: node.id.name, source: rootOf(node.moduleReference), isExported: node !== statement }];
  });
  const locals = [...record.bindings].flatMap(([local, { isType }]) => (isType ? [] : local));
  const names = new Set([...locals, ...aliases.map(({ alias }) => alias)]);
  const uses = findUses(program, text, names, rules);
  for (const { alias, source, isExported } of aliases.reverse()) {
    const [root, member] = source;
    if (root === undefined || !(isExported || uses.has(alias) || record.exports.has(alias))) continue;
    uses.set(root, (uses.get(root) ?? new Set<string>()).add(member));
  }
  return uses;
}

/** Gives each site the names that it takes, and those that it needs as values. */
function applyUses(
  record: ModuleRecord,
  uses: Uses,
  rules: EmitRules,
  mentioned: (local: string) => string[] | undefined,
): void {
  for (const [local, { site, name, isType }] of record.bindings) {
    const { names, needs } = record.sites[site];
    const members = uses.get(local);
    const used = name === "*" && members && !members.has("*") && !record.passedOn.has(local) ? [...members] : [name];
    for (const each of (name === "*" && mentioned(local)) || used) names.push(each);
    if (isType) continue;
    if (members) for (const each of used) needs?.push({ name: each, enumCounts: rules.keepsEnumUses ?? false });
    if (record.passedOn.has(local)) needs?.push({ name, enumCounts: rules.keepsEnumExports ?? false });
  }
}

/** Reads the text only as far as it is asked. */
function lineFinder(text: string): (offset: number) => number {
  const newline = text.includes("\n") ? "\n" : "\r";
  const ends = [-1];
  return (offset) => {
    for (let end = ends[ends.length - 1]; end < offset; ends.push(end)) {
      end = text.indexOf(newline, end + 1);
      if (end < 0) end = Infinity;
    }
    return countBelow(ends.length, (place) => ends[place], offset);
  };
}

function scan(job: ScanJob): Scan {
  const parsed = parseFile(job);
  const { text, outline, language, result, error } = parsed;
  const { program } = result;
  const rules = rulesFor(job, parsed);
  const code = outline?.code ?? text;
  const lineInText = lineFinder(text);
  const lineAt = (offset: number): number => lineInText(outline ? outline.offsetInText(offset) : offset);

  const record = new ModuleRecord(lineAt);
  readDeclarations(program, code, record, rules);
  readCalls(program, code, record);
  const keepsAll = rules.keeps === "statements";
  const uses: Uses = keepsAll ? new Map() : usesThroughAliases(program, text, record, rules);
  applyUses(record, uses, rules, (local) => (keepsAll || job.countsTypes ? membersOf(text, local) : undefined));
  if (record.exports.size + record.stars.length === 0) readCommonJsExports(program, record);
  if (language !== "jsx" && text.includes("<reference")) {
    for (const { value, start } of result.comments) {
      const path = start < (program.body[0]?.start ?? Infinity) ? REFERENCE.exec(value)?.[1] : undefined;
      if (path !== undefined) record.add(path.startsWith(".") ? path : `./${path}`, start, "type");
    }
  }
  if (language === "dts") for (const site of record.sites) site.kind = "type";
  const { sites, exports, stars, computed } = record;
  return { sites, exports, stars, computed, error: error && { line: lineAt(error.offset), message: error.message } };
}

export function scanFile(job: ScanJob): Scan {
  try {
    return scan(job);
  } catch (error) {
    // The file cannot be opened, or is nested too deeply for the stack.
    if (!(error instanceof RangeError) && (error as NodeJS.ErrnoException).syscall === undefined) throw error;
    const { message } = error as Error;
    return { sites: [], exports: new Map(), stars: [], computed: 0, error: { line: 1, message } };
  }
}
