// Reads the imports and exports of one file. It needs no other file, so any thread can do it.
import { isBuiltin } from "node:module";
import type { Node } from "oxc-parser";
import { readCalls } from "./calls.js";
import { readCommonJsExports } from "./commonjs-exports.js";
import { readDeclarations } from "./declarations.js";
import { mayBeDeep } from "./depth.js";
import { markEarlyCalls, mayCallEarly } from "./early-calls.js";
import { readNames } from "./names.js";
import { type Parsed, parseFile } from "./parse.js";
import { ModuleRecord } from "./record.js";
import { isComponentFile, readSource, type Source } from "./source.js";
import { forEachChild, lineFinder } from "./tree.js";
import type { EmitRules, Scan, ScanJob } from "./types.js";

const REFERENCE = /^\/\s*<reference\s+path\s*=\s*["'](.+?)["']/;

/** The comments `@jsx`, `@jsxFrag`, `@jsxRuntime` and `@jsxImportSource` overrule the compiler's options. */
function jsxRulesFor({ jsxFactories = ["React", "React"], jsxImportSource }: EmitRules, text: string): EmitRules {
  const pragmas = text.includes("@jsx") ? [...text.matchAll(/@(jsx\w*)[ \t]+([^\s*]+)/g)] : [];
  const pragma = (name: string): string | undefined => pragmas.find(([, key]) => key.toLowerCase() === name)?.[2];
  const runtime = pragma("jsxruntime");
  const source = pragma("jsximportsource") ?? jsxImportSource ?? (runtime === "automatic" ? "react" : undefined);
  const [element, fragment] = [pragma("jsx"), pragma("jsxfrag")].map((name) => name?.split(".")[0]);
  if (source !== undefined && runtime !== "classic" && element === undefined) {
    return { jsxImportSource: source, jsxFactories: undefined };
  }
  return { jsxImportSource: undefined, jsxFactories: [element ?? jsxFactories[0], fragment ?? jsxFactories[1]] };
}

export function rulesFor({ path, rules }: ScanJob, { language, text }: Source): EmitRules {
  if (language === "jsx") return { keeps: "statements", ...jsxRulesFor(rules, text) };
  const plain = { ...rules, jsxFactories: undefined, jsxImportSource: undefined };
  // A component's template uses names that its script never mentions.
  if (isComponentFile(path)) return { ...plain, keeps: rules.keeps ?? "values" };
  return language === "tsx" ? { ...rules, ...jsxRulesFor(rules, text) } : plain;
}

function holdsJsx({ text, outline, result }: Parsed): boolean {
  if (!/<\/|\/>/.test(text)) return false;
  let found = outline !== undefined;
  function visit(node: Node): void {
    found ||= node.type.startsWith("JSX");
    if (!found) forEachChild(node, visit);
  }
  visit(result.program);
  return found;
}

function scan(job: ScanJob, source: Source): Scan {
  const parsed = parseFile(job, source);
  const { text, outline, language, result, error } = parsed;
  const { program } = result;
  const rules = rulesFor(job, parsed);
  const code = outline?.code ?? text;
  const lineAt = lineFinder(text);

  const record = new ModuleRecord((inCode) => {
    const offset = outline ? outline.offsetInText(inCode) : inCode;
    return { offset, line: lineAt(offset) };
  });
  readDeclarations(program, code, record, rules);
  readCalls(program, code, record, source.perInstance);
  const lazySites = record.sites.filter(({ kind, specifier }) => kind === "lazy" && !isBuiltin(specifier));
  if (lazySites.length > 0 && !source.perInstance && (!outline || mayCallEarly(program, code, text))) {
    markEarlyCalls(outline ? parseFile(job, source, "code").result.program : program, lazySites);
  }
  readNames({ ...job, rules }, parsed, record);
  if (record.exports.size + record.stars.length === 0) readCommonJsExports(program, record);
  if (language !== "jsx" && text.includes("<reference")) {
    for (const { value, start } of result.comments) {
      const path = start < (program.body[0]?.start ?? Infinity) ? REFERENCE.exec(value)?.[1] : undefined;
      if (path !== undefined) record.add(path.startsWith(".") ? path : `./${path}`, start, "type");
    }
  }
  if (rules.jsxImportSource !== undefined && rules.jsxImportSource !== "react" && holdsJsx(parsed)) {
    record.add(`${rules.jsxImportSource}/jsx-runtime`, 0, "static", { isImplicit: true, names: ["jsx"] });
  }
  if (language === "dts") for (const site of record.sites) site.kind = "type";
  const { sites, exports, stars } = record;
  return { sites, exports, stars, error: error && { line: lineAt(error.offset), message: error.message } };
}

export const emptyScan = (message: string): Scan => ({
  sites: [],
  exports: new Map(),
  stars: [],
  error: { line: 1, message },
});

/** Without `hasDeepStack`, a file that might overflow the stack is only marked `isDeep`. */
export function scanFile(job: ScanJob, hasDeepStack = false): Scan {
  const tooDeep = (): Scan => ({ ...emptyScan("It is nested too deeply"), isDeep: true });
  try {
    const source = readSource(job.path);
    return !hasDeepStack && mayBeDeep(source.text) ? tooDeep() : scan(job, source);
  } catch (error) {
    return error instanceof RangeError ? tooDeep() : emptyScan((error as Error).message);
  }
}
