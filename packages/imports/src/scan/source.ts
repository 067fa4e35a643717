// From a file to its code and its language.
import { readFileSync } from "node:fs";

export type Language = "jsx" | "ts" | "tsx" | "dts";

export const isDeclarationFile = (path: string): boolean => /\.d\.([^./\\]+\.)?[cm]?ts$/.test(path);
export const isComponentFile = (path: string): boolean => /\.(vue|svelte)$/.test(path);

export function readText(path: string): string {
  const bytes = readFileSync(path);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  return bytes.toString("utf8", bytes[0] === 0xef && bytes[1] === 0xbb ? 3 : 0);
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

export function readSource(path: string): { text: string; language: Language } {
  const text = readText(path);
  return isComponentFile(path) ? scriptsOf(text) : { text, language: languageOf(path) };
}
