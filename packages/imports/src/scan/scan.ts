// Reads the imports and exports of one file. It needs no other file, so any thread can do it.
import { readCalls } from "./calls.js";
import { readCommonJsExports } from "./commonjs-exports.js";
import { readDeclarations } from "./declarations.js";
import { readNames } from "./names.js";
import { type Parsed, parseFile } from "./parse.js";
import { ModuleRecord } from "./record.js";
import { isComponentFile } from "./source.js";
import { countBelow } from "./tree.js";
import type { EmitRules, Scan, ScanJob } from "./types.js";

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
  readNames({ ...job, rules }, program, text, record);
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
