// Little of a module's text imports anything, or runs at load. An outline has only that part, each statement still on its
// line, and is many times quicker to parse.
// This follows only strings, brackets and indentation, as in the Python reference's "Lexical analysis".

interface Line {
  start: number;
  /** Where its code starts. */
  code: number;
  /** At its line break. */
  end: number;
  /** Outside its strings, it says `import` or `__all__`. */
  matters: boolean;
}

const FUNCTION = /(?:async[ \t]+)?def[ \t]/y;
const CLASS = /class[ \t]/y;
const FURTHER_CLAUSE = /(?:elif|else|except|finally)\b/y;
const INDENTATION = /[ \t\f]*/y;
const SIGNIFICANT = /["'#()[\]{}\\\n]|import|__all__/g;

/** The place after the string that opens at `start`, or -1 if it is not closed. */
export function endOfString(text: string, start: number): number {
  const triple = text[start].repeat(3);
  const quote = text.startsWith(triple, start) ? triple : text[start];
  for (let end = text.indexOf(quote, start + quote.length); end >= 0; end = text.indexOf(quote, end + 1)) {
    let backslashes = 0;
    while (text[end - 1 - backslashes] === "\\") backslashes++;
    if (backslashes % 2 === 0) return end + quote.length;
  }
  return -1;
}

/** The logical line at `start`, or undefined if a string or a bracket is left open. `text` ends in a line break. */
function lineAt(text: string, start: number): Line | undefined {
  INDENTATION.lastIndex = start;
  INDENTATION.test(text);
  const code = INDENTATION.lastIndex;
  let [depth, matters] = [0, false];
  for (SIGNIFICANT.lastIndex = code; SIGNIFICANT.test(text); ) {
    const place = SIGNIFICANT.lastIndex - 1;
    const mark = text[place];
    if (mark === "\n" || mark === "#") {
      const end = mark === "#" ? text.indexOf("\n", place) : place;
      SIGNIFICANT.lastIndex = end + 1;
      if (depth > 0) continue;
      return { start, code: place === code ? end : code, end, matters };
    }
    if (mark === '"' || mark === "'") {
      const end = endOfString(text, place);
      if (end < 0) return undefined;
      SIGNIFICANT.lastIndex = end;
    } else if (mark === "\\") SIGNIFICANT.lastIndex++;
    else if (mark === "t" || mark === "_") matters = true;
    else depth += "([{".includes(mark) ? 1 : -1;
    if (depth < 0) return undefined;
  }
  return undefined;
}

function breaksIn(text: string, start: number, end: number): string {
  let count = 0;
  for (let at = text.indexOf("\n", start); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) count++;
  return "\n".repeat(count);
}

/** The lines that hold code, or undefined if the text's strings or brackets do not match. */
function linesOf(text: string): Line[] | undefined {
  const lines: Line[] = [];
  for (let start = 0; start < text.length; ) {
    const line = lineAt(text, start);
    if (!line) return undefined;
    if (line.code < line.end) lines.push(line);
    start = line.end + 1;
  }
  return lines;
}

const indentOf = ({ start, code }: Line): number => code - start;

function begins(text: string, line: Line, word: RegExp): boolean {
  word.lastIndex = line.code;
  return word.test(text);
}

/** The last line of the statement that starts at `first`, with its blocks and their `else` or `except`. */
function lastLineOf(text: string, lines: readonly Line[], first: number): number {
  const indent = indentOf(lines[first]);
  const goesOn = (line: Line): boolean =>
    indentOf(line) > indent || (indentOf(line) === indent && begins(text, line, FURTHER_CLAUSE));
  let last = first;
  while (last + 1 < lines.length && goesOn(lines[last + 1])) last++;
  return last;
}

/** The text with only the statements that say `import` or `__all__`, and the functions and classes around them. */
export function importsOutlineOf(text: string): string {
  const lines = linesOf(text);
  if (!lines) return text;
  const pieces: string[] = [];
  let copied = 0;
  for (let first = 0, last = 0; first < lines.length; first = last + 1) {
    last = lastLineOf(text, lines, first);
    if (!lines.slice(first, last + 1).some(({ matters }) => matters)) continue;
    const header = lines[first];
    if (!header.matters && (begins(text, header, FUNCTION) || begins(text, header, CLASS))) last = first;
    pieces.push(breaksIn(text, copied, header.start), text.slice(header.start, lines[last].end));
    copied = lines[last].end;
  }
  return `${pieces.join("")}\n`;
}

/** The text with `...` on the last line of each function's body, and nothing on its others. */
export function loadOutlineOf(text: string): string {
  const lines = linesOf(text) ?? [];
  const pieces: string[] = [];
  let copied = 0;
  for (let header = 0; header < lines.length; header++) {
    const last = begins(text, lines[header], FUNCTION) ? lastLineOf(text, lines, header) : header;
    if (last === header) continue;
    const [{ start, code }, { end }] = [lines[header + 1], lines[last]];
    pieces.push(text.slice(copied, start), breaksIn(text, start, end), text.slice(start, code), "...");
    [copied, header] = [end, last];
  }
  return pieces.join("") + text.slice(copied);
}
