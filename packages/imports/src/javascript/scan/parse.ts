// From a file to a syntax tree.
import { type ParseResult, type ParserOptions, parseSync, rawTransferSupported } from "oxc-parser";
import { type Outline, outlineOf } from "./outline.js";
import type { Dialect, Source } from "./source.js";
import type { ScanJob } from "./types.js";

export interface Parsed extends Source {
  /** What the tree was made from, if it is not the whole text. */
  outline?: Outline;
  result: ParseResult;
  error?: { offset: number; message: string };
}

// Raw transfer gives the whole tree for less than the module record costs by way of JSON.
let rawTransfer = rawTransferSupported();

function parseAs(lang: Dialect, text: string, sourceType: ParserOptions["sourceType"], astType?: "js"): ParseResult {
  try {
    return parseSync("module", text, { lang, sourceType, astType, preserveParens: false, rawTransfer });
  } catch (error) {
    // It reserves gigabytes of address space, which a machine may refuse.
    if (!rawTransfer) throw error;
    rawTransfer = false;
    return parseAs(lang, text, sourceType, astType);
  }
}

/** How many statements before an error are given up, in search of a beginning that parses. */
const SALVAGE_TRIES = 4;

/** After an error that leaves no tree, the statements before it still hold imports. */
function salvage(text: string, language: Dialect, offset: number): ParseResult | undefined {
  const starts = Array.from(text.slice(0, offset + 1).matchAll(/^[\w@]/gm), ({ index }) => index);
  for (const start of starts.slice(-SALVAGE_TRIES).reverse()) {
    const result = parseAs(language, text.slice(0, start), "unambiguous");
    if (result.program.body.length > 0) return result;
  }
  return undefined;
}

const errorOf = ({ errors }: ParseResult) => errors.find(({ severity }) => (severity as string) === "Error");

/** Front matter is the body of an async function that may also import. Offsets stay as they are. */
const withoutReturns = (text: string): string =>
  text.replace(/\breturn(?=\s*[;}\n])/g, "void 0").replace(/\breturn\b/g, "void  ");

/** Below this many characters, the whole tree costs less than parsing twice. */
const OUTLINE_FROM = 3000;
/** `import("…")` may be a type, and a parameter's decorator is part of TypeScript's tree alone. */
const NEEDS_TYPES = /import\s*\(|@(?<=(?:^|[(,]|\*\/)[ \t]*@)/m;

/** An outline keeps only the calls that are spelled `require` or `import`. */
const NEEDS_CODE = /createRequire\(|meta\.glob|require\.context/;

function tryOutline(lang: Dialect, text: string, sourceType: ParserOptions["sourceType"]): Outline | undefined {
  try {
    return rawTransfer && text.length >= OUTLINE_FROM ? outlineOf(text, { lang, sourceType }) : undefined;
  } catch {
    // The outline only saves time. The full parse meets the same fault, and deals with it.
    return undefined;
  }
}

/** Builds no more of the tree than the rules call for. */
export function parseFile({ path, rules }: ScanJob, source: Source, needs?: "types" | "code"): Parsed {
  const { text, language } = source;
  const withTypes = needs === "types" || rules.decoratorMetadata;
  const type = /\.(m[jt]s|astro)$/.test(path) ? "module" : "unambiguous";
  const astType = language === "jsx" || !(withTypes || NEEDS_TYPES.test(text)) ? "js" : undefined;
  // Where every import stays, it does not matter how its names are used.
  const keepsAll = language === "jsx" || rules.keeps === "statements";
  const outline =
    keepsAll && !needs && !source.perInstance && !NEEDS_CODE.test(text) ? tryOutline(language, text, type) : undefined;
  if (outline !== undefined) {
    const result = parseAs(language, outline.code, type, astType);
    if (!errorOf(result)) return { ...source, outline, result };
  }
  const result = parseAs(language, text, type, astType);
  const error = errorOf(result);
  if (!error) return { ...source, result };

  // CommonJS may `return` at its top, a module may `await` there, and most of Flow's annotations read as TypeScript.
  const retries: [Dialect, ParserOptions["sourceType"]][] = [
    [language, "commonjs"],
    [language, "module"],
  ];
  if (language === "jsx" && text.includes("@flow")) retries.push(["tsx", "unambiguous"]);
  for (const [other, sourceType] of retries) {
    const retried = parseAs(other, path.endsWith(".astro") ? withoutReturns(text) : text, sourceType);
    if (!errorOf(retried)) return { ...source, language: other, result: retried };
  }
  const offset = error.labels[0]?.start ?? 0;
  const readable = result.program.body.length > 0 ? result : (salvage(text, language, offset) ?? result);
  return { ...source, result: readable, error: { offset, message: error.message } };
}
