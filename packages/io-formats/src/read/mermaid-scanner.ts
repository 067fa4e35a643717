// The pieces of a Mermaid flowchart: ids, shapes with their text, and links.
import type { Report } from "../input/report.js";
import { shown } from "../printable.js";
import { decodeEntities } from "./entities.js";

/** An id may hold `-`, `=` and `:`, but not where a link or a class starts. */
const ID = /(?:[^\s[\](){}<>|";@~=:&-]|-(?![>.-])|=(?!=)|:(?!::)|(?<=\S)&(?=\S))+/uy;
const LINK = /([xo<]?)(--+[-xo>]|==+[=xo>]|-?\.+-[xo>]?|~~~+)/y;
const LINK_WITH_TEXT = [
  /([xo<]?)--((?:"[^"]*"|[^"-]|-(?!-))+)(--+[-xo>])/y,
  /([xo<]?)==((?:"[^"]*"|[^"=]|=(?!=))+)(==+[=xo>])/y,
  /([xo<]?)-\.((?:"[^"]*"|[^".]|\.(?!\.*-))+)(\.+-[xo>]?)/y,
];

/** Longer openings come first. */
const SHAPES: [open: string, close: RegExp, name: string][] = [
  ["(((", /\)\)\)/, "doublecircle"],
  ["((", /\)\)/, "circle"],
  ["([", /\]\)/, "stadium"],
  ["(-", /-?\)/, "ellipse"],
  ["(", /\)/, "rounded"],
  ["[[", /\]\]/, "subroutine"],
  ["[(", /\)\]/, "cylinder"],
  ["[/", /[/\\]?\]/, "slanted"],
  ["[\\", /[/\\]?\]/, "slanted"],
  ["[", /\]/, "rect"],
  ["{{", /\}\}/, "hexagon"],
  ["{", /\}/, "diamond"],
  [">", /\]/, "flag"],
];
const SHAPE_PATTERNS = SHAPES.map(([open, close, name]) => ({
  open,
  name,
  rest: new RegExp(`((?:"[^"]*"|[^"])*?)${close.source}`, "y"),
}));

export interface Link {
  /** `none` is an invisible link, which only steers the layout. */
  direction: "forward" | "both" | "open" | "none";
  stroke: "dotted" | "thick" | undefined;
  label: string | undefined;
}

/** Text as it is shown: without quotes, Markdown's backticks and markup, and with `#quot;` and the like decoded. */
export const plainText = (text: string): string =>
  decodeEntities(
    text
      .trim()
      .replace(/^"`?([\s\S]*?)`?"$/, "$1")
      .replace(/<br\s*\/?>/gi, "\n")
      .replace(/<\/?(b|i|u|em|strong|code|small|span|sub|sup)\b[^<>]*>/gi, "")
      .replace(/(?<!&)#(\w+);/g, (_, name) => (/^\d+$/.test(name) ? `&#${name};` : `&${name};`)),
  ).trim();

export class MermaidScanner {
  private at = 0;
  private readonly linkIds = new Set<string>();

  constructor(
    private readonly text: string,
    private readonly report: Report,
    firstLine: number,
  ) {
    report.line = firstLine;
  }

  get isDone(): boolean {
    return this.at >= this.text.length;
  }

  /** Takes a sticky pattern, if it comes next. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (!match) return undefined;
    this.at = pattern.lastIndex;
    if (match[0].includes("\n")) this.report.line += match[0].split("\n").length - 1;
    return match;
  }

  /** Takes the pattern after any spaces, or leaves those too. */
  takeAfter(gap: RegExp, pattern: RegExp): RegExpExecArray | undefined {
    const before = [this.at, this.report.line];
    this.take(gap);
    const match = this.take(pattern);
    if (!match) [this.at, this.report.line] = before;
    return match;
  }

  unexpected(wanted: string): Error {
    if (this.isDone) return this.report.cutShort(`it ends where ${wanted} should follow`);
    const found = this.text.slice(this.at, this.at + 80).split("\n")[0];
    return this.report.error(`expected ${wanted}, but found ${shown(found.trim())}. Check the flowchart in Mermaid.`);
  }

  id(): string {
    const match = this.takeAfter(/\s*/y, ID);
    if (!match) throw this.unexpected("a node");
    return match[0];
  }

  shape(): { shape: string; label: string } | undefined {
    this.takeAfter(/[ \t]+/y, /(?=[[({])/y);
    const shape = SHAPE_PATTERNS.find(({ open }) => this.text.startsWith(open, this.at));
    if (!shape) return undefined;
    this.at += shape.open.length;
    const match = this.take(shape.rest);
    if (!match) throw this.report.cutShort(`a ${shape.open} opens here and never closes`);
    return { shape: shape.name, label: plainText(match[1]) };
  }

  /** The fields of `@{ shape: rect, label: "Text" }`. */
  fields(): [name: string, value: string][] {
    const body = this.take(/@\{((?:"[^"]*"|[^"}])*)\}/y)?.[1] ?? "";
    const fields = body.matchAll(/(\w+)\s*:\s*("[^"]*"|'[^']*'|[^,\n]*)/g);
    return Array.from(fields, ([, name, value]) => [name, plainText(value.replace(/^'(.*)'$/, "$1"))]);
  }

  /** Takes `e1@{ animate: true }`, where `e1` is the id of a link and not of a node. */
  takeLinkSettings(): boolean {
    const pattern = /([^\s"@[\](){}|]+)@\{[^}]*\}/y;
    pattern.lastIndex = this.at;
    return this.linkIds.has(pattern.exec(this.text)?.[1] ?? "") && this.take(pattern) !== undefined;
  }

  link(): Link | undefined {
    // A link may have an id of its own, and may start on the next line.
    const gap = /\s*/y;
    const id = this.takeAfter(gap, /([^\s"@[\](){}|]+)@(?=[xo<]?[-=~.])/y)?.[1];
    if (id !== undefined) this.linkIds.add(id);
    let [, start, line] = this.takeAfter(gap, LINK) ?? [];
    let text = line && this.takeAfter(/\s*/y, /\|((?:"[^"]*"|[^"|])*)\|/y)?.[1];
    for (const pattern of LINK_WITH_TEXT) if (!line) [, start, text, line] = this.takeAfter(gap, pattern) ?? [];
    if (!line) return undefined;
    const head = /[xo>]$/.exec(line)?.[0];
    const arrow = !head ? "open" : start === (head === ">" ? "<" : head) ? "both" : "forward";
    return {
      direction: line.startsWith("~") ? "none" : arrow,
      stroke: line.includes(".") ? "dotted" : line.includes("=") ? "thick" : undefined,
      label: (text && plainText(text)) || undefined,
    };
  }
}
