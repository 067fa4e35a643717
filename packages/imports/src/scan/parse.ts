// From a file to a syntax tree.
import { readFileSync } from "node:fs";
import { type ParseResult, type ParserOptions, parseSync, rawTransferSupported } from "oxc-parser";

type Language = NonNullable<ParserOptions["lang"]>;

export interface Parsed {
  text: string;
  language: Language;
  result: ParseResult;
  error?: { offset: number; message: string };
}

export const isDeclarationFile = (path: string): boolean => /\.d\.([^./\\]+\.)?[cm]?ts$/.test(path);
export const isComponentFile = (path: string): boolean => /\.(vue|svelte)$/.test(path);

export function readText(path: string): string {
  const bytes = readFileSync(path);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  return bytes.toString("utf8", bytes[0] === 0xef && bytes[1] === 0xbb ? 3 : 0);
}

// Raw transfer gives the whole tree for less than the module record costs by way of JSON.
let rawTransfer = rawTransferSupported();

function parseAs(lang: Language, text: string, sourceType: ParserOptions["sourceType"]): ParseResult {
  try {
    return parseSync("module", text, { lang, sourceType, preserveParens: false, rawTransfer });
  } catch (error) {
    // It reserves gigabytes of address space, which a machine may refuse.
    if (!rawTransfer) throw error;
    rawTransfer = false;
    return parseAs(lang, text, sourceType);
  }
}

const SCRIPT = /<!--[\s\S]*?-->|(<script\b(?:"[^"]*"|'[^']*'|[^"'>])*(?<!\/)>)([\s\S]*?)<\/script\s*>/g;

/** The scripts of a Vue or Svelte component, each on its own lines. */
function scriptsOf(component: string): { text: string; language: Language } {
  let text = "";
  let language: Language = "jsx";
  let end = 0;
  for (const { 1: tag, 2: script, index } of component.matchAll(SCRIPT)) {
    if (tag === undefined || /\btype=["'](?!module|text\/(java|type)script)/.test(tag)) continue;
    language = (/\blang=["']?(tsx?)/.exec(tag)?.[1] as Language | undefined) ?? language;
    text += `;${component.slice(end, index + tag.length).replace(/[^\r\n]/g, "")}${script}`;
    end = index + tag.length + script.length;
  }
  return { text, language };
}

function languageOf(path: string): Language {
  if (isDeclarationFile(path)) return "dts";
  return path.endsWith(".tsx") ? "tsx" : /\.[cm]?ts$/.test(path) ? "ts" : "jsx";
}

/** How many statements before an error are given up, in search of a beginning that parses. */
const SALVAGE_TRIES = 4;

/** After an error that leaves no tree, the statements before it still hold imports. */
function salvage(text: string, language: Language, offset: number): ParseResult | undefined {
  const starts = Array.from(text.slice(0, offset + 1).matchAll(/^[\w@]/gm), ({ index }) => index);
  for (const start of starts.slice(-SALVAGE_TRIES).reverse()) {
    const result = parseAs(language, text.slice(0, start), "unambiguous");
    if (result.program.body.length > 0) return result;
  }
  return undefined;
}

const errorOf = ({ errors }: ParseResult) => errors.find(({ severity }) => (severity as string) === "Error");

export function parseFile(path: string): Parsed {
  const whole = readText(path);
  const { text, language } = isComponentFile(path) ? scriptsOf(whole) : { text: whole, language: languageOf(path) };
  const result = parseAs(language, text, /\.m[jt]s$/.test(path) ? "module" : "unambiguous");
  const error = errorOf(result);
  if (!error) return { text, language, result };

  // CommonJS may `return` at its top, a module may `await` there, and most of Flow's annotations read as TypeScript.
  const retries: [Language, ParserOptions["sourceType"]][] = [
    [language, "commonjs"],
    [language, "module"],
  ];
  if (language === "jsx" && text.includes("@flow")) retries.push(["tsx", "unambiguous"]);
  for (const [other, sourceType] of retries) {
    const retried = parseAs(other, text, sourceType);
    if (!errorOf(retried)) return { text, language: other, result: retried };
  }
  const offset = error.labels[0]?.start ?? 0;
  const readable = result.program.body.length > 0 ? result : (salvage(text, language, offset) ?? result);
  return { text, language, result: readable, error: { offset, message: error.message } };
}
