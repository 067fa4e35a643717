import type { Report } from "../input/report.js";
import { shown } from "../printable.js";

const GAP = /\s+|(?:\/\/|#).*|\/\*[\s\S]*?\*\//y;
const SYMBOL = /->|--|[{}[\];,:=+]/y;
const WORD = /[A-Za-z_\x80-\uffff][\w\x80-\uffff]*/y;
const NUMERAL = /-?(?:\.\d+|\d+(?:\.\d*)?)/y;
const QUOTED = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"/y;
const KEYWORD = /^(strict|graph|digraph|subgraph|node|edge)$/i;

/** DOT's tokens, one at a time. `kind` is a symbol, a keyword in lower case, `id`, `html` or `end`. */
export class DotTokens {
  kind = "";
  text = "";
  private at = 0;
  private line = 1;

  constructor(
    private readonly source: string,
    private readonly report: Report,
  ) {
    this.advance();
  }

  is(...kinds: string[]): boolean {
    return kinds.includes(this.kind);
  }

  accept(...kinds: string[]): boolean {
    const matches = kinds.includes(this.kind);
    if (matches) this.advance();
    return matches;
  }

  expect(kind: string): void {
    if (!this.accept(kind)) throw this.unexpected(shown(kind));
  }

  /** Takes an id, joining `"a" + "b"`. */
  id(): string {
    let id = "";
    do {
      id += this.text;
      if (!this.accept("id", "html")) throw this.unexpected("a name");
    } while (this.accept("+"));
    return id;
  }

  unexpected(wanted: string): Error {
    if (this.kind === "end") return this.report.cutShort("the graph is never closed");
    return this.report.error(`expected ${wanted}, but found ${shown(this.text)}. Check the brackets and quotes.`);
  }

  private advance(): void {
    while (this.match(GAP));
    this.report.line = this.line;
    if (this.at >= this.source.length) this.kind = "end";
    else if (this.match(SYMBOL)) this.kind = this.text;
    else if (this.match(WORD)) this.kind = KEYWORD.test(this.text) ? this.text.toLowerCase() : "id";
    else if (this.match(QUOTED)) {
      this.kind = "id";
      this.text = this.text.slice(1, -1).replace(/\\([\s\S])/g, (pair, c) => (c === '"' ? c : c === "\n" ? "" : pair));
    } else if (this.match(NUMERAL)) {
      this.kind = "id";
      // Graphviz would split `2nd` or `a-1` into two nodes, which is never what was meant.
      const neighbours = (this.source[this.at - this.text.length - 1] ?? "") + (this.source[this.at] ?? "");
      if (/[\w.\x80-\uffff]/.test(neighbours)) throw this.needsQuotes();
    } else if (this.source[this.at] === "<") this.takeHtml();
    else if (/^("|\/\*)/.test(this.source.slice(this.at, this.at + 2))) {
      throw this.report.cutShort("a quote or comment opens here and never closes");
    } else throw this.needsQuotes();
  }

  private needsQuotes(): Error {
    const around = this.source.slice(Math.max(0, this.at - 20), this.at + 20).replace(/\s+/g, " ");
    return this.report.error(`a name in ${shown(around.trim())} holds more than letters and digits. Put it in quotes.`);
  }

  private takeHtml(): void {
    let end = this.at + 1;
    for (let depth = 1; depth > 0; end++) {
      if (end >= this.source.length) throw this.report.cutShort("a < opens here and never closes");
      if (this.source[end] === "<") depth++;
      else if (this.source[end] === ">") depth--;
    }
    this.take(end);
    this.kind = "html";
    this.text = this.text.slice(1, -1);
  }

  private match(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const matches = pattern.test(this.source);
    if (matches) this.take(pattern.lastIndex);
    return matches;
  }

  private take(end: number): void {
    this.text = this.source.slice(this.at, end);
    this.at = end;
    for (let i = this.text.indexOf("\n"); i >= 0; i = this.text.indexOf("\n", i + 1)) this.line++;
  }
}
