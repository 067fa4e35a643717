// From a file to its code and its language.
import type { Span } from "oxc-parser";
import { readText } from "../../project/text.js";

export type Dialect = "jsx" | "ts" | "tsx" | "dts";

export const isDeclarationFile = (path: string): boolean => /\.d\.([^./\\]+\.)?[cm]?ts$/.test(path);
export const isComponentFile = (path: string): boolean => /\.(vue|svelte|astro)$/.test(path);

export interface Source {
  text: string;
  language: Dialect;
  /** Of a component: the code that runs for each instance, and not at load. */
  perInstance?: Span[];
}

const SCRIPT = /<!--[\s\S]*?-->|(<script\b(?:"[^"]*"|'[^']*'|[^"'>])*?)(?:\/>|>([\s\S]*?)<\/script\s*>)/g;

const lineBreaksOf = (text: string): string => text.replace(/[^\r\n]/g, "");

/** The scripts of a Vue or Svelte component, each on its own lines. */
function scriptsOf(component: string, isVue: boolean): Source {
  const source: Required<Source> = { text: "", language: "jsx", perInstance: [] };
  let end = 0;
  for (const { 1: tag, 2: script = "", index } of component.matchAll(SCRIPT)) {
    if (tag === undefined || /\btype=["'](?!module|text\/(java|type)script)/.test(tag)) continue;
    source.language = (/\blang=["']?(tsx?)/.exec(tag)?.[1] as Dialect | undefined) ?? source.language;
    const file = isVue ? /\ssrc=("[^"\n]+"|'[^'\n]+')/.exec(tag)?.[1] : undefined;
    const start = source.text.length;
    source.text += `;${lineBreaksOf(component.slice(end, index + tag.length))}${file ? `import ${file};` : ""}${script}`;
    end = index + tag.length + 1 + script.length;
    if (isVue ? /\ssetup\b/.test(tag) : !/\smodule\b|=["']module/.test(tag)) {
      source.perInstance.push({ start, end: source.text.length });
    }
  }
  return source;
}

/** The front matter of an Astro component. Its `<script>` tags are programs of their own, for the browser. */
function frontMatterOf(component: string): Source {
  const [, before = "", code = ""] =
    /^((?:\s|<!--[\s\S]*?-->)*)---([\s\S]*?)(?:[\r\n][ \t]*---|---[ \t]*(?=[\r\n<]|$)(?![\s\S]*[\r\n]---)|$)/.exec(
      component,
    ) ?? [];
  const text = lineBreaksOf(before) + code;
  return { text, language: "ts", perInstance: [{ start: 0, end: text.length }] };
}

function dialectOf(path: string): Dialect {
  if (isDeclarationFile(path)) return "dts";
  return path.endsWith(".tsx") ? "tsx" : /\.[cm]?ts$/.test(path) ? "ts" : "jsx";
}

export function readSource(path: string): Source {
  const text = readText(path);
  if (!isComponentFile(path)) return { text, language: dialectOf(path) };
  return path.endsWith(".astro") ? frontMatterOf(text) : scriptsOf(text, path.endsWith(".vue"));
}
