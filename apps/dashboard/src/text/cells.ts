// Measures, cuts and pads styled text by terminal cells.
import stringWidth from "string-width";

// biome-ignore lint/suspicious/noControlCharactersInRegex: styles start with the escape character
const STYLES = /(\x1b\[[\d;]+m)/g;
/** Anything but ASCII, common punctuation, arrows, lines, blocks and braille, which take one cell each. */
const NEEDS_MEASURING = /[^ -~·±…≈–›←-↓─-▟●○▲✓\u2800-\u28ff]/;
const graphemes = new Intl.Segmenter();

export const unstyled = (text: string): string => text.replace(STYLES, "");

export function widthOf(text: string): number {
  const bare = unstyled(text);
  return NEEDS_MEASURING.test(bare) ? stringWidth(bare) : bare.length;
}

export const spaces = (count: number): string => " ".repeat(Math.max(0, count));

/** The cells `from .. to - 1`. Every style code stays, and half of a wide character becomes a space. */
export function slice(text: string, from: number, to = Number.POSITIVE_INFINITY): string {
  let kept = "";
  let column = 0;
  for (const [index, part] of text.split(STYLES).entries()) {
    if (index % 2 === 1) kept += part;
    else if (column >= to) continue;
    else if (!NEEDS_MEASURING.test(part)) {
      kept += part.slice(Math.max(0, from - column), to - column);
      column += part.length;
    } else {
      for (const { segment } of graphemes.segment(part)) {
        const end = column + widthOf(segment);
        kept += column >= from && end <= to ? segment : spaces(Math.min(end, to) - Math.max(column, from));
        column = end;
        if (column >= to) break;
      }
    }
  }
  return kept;
}

export function clip(text: string, width: number): string {
  if (width <= 0) return "";
  return widthOf(text) <= width ? text : `${slice(text, 0, width - 1)}…`;
}

/** Keeps the end of the text, which is what matters in a path. */
export function clipStart(text: string, width: number): string {
  const excess = widthOf(text) - width;
  return excess <= 0 ? text : `…${slice(text, excess + 1)}`;
}

/** Exactly `width` cells. */
export function fit(text: string, width: number): string {
  const room = width - widthOf(text);
  return room >= 0 ? text + spaces(room) : clip(text, width);
}

export const alignRight = (text: string, width: number): string => spaces(width - widthOf(text)) + text;
export const centre = (text: string, width: number): string => spaces((width - widthOf(text)) >> 1) + text;

/** `left` and `right` at the two ends of `width` cells. The left gives way. */
export const spread = (left: string, right: string, width: number): string =>
  right ? `${fit(left, width - widthOf(right) - 1)} ${right}` : fit(left, width);

/** Breaks unstyled text into lines, at spaces where it can. */
export function wrap(text: string, width: number): string[] {
  return text.split("\n").flatMap((paragraph) => {
    const lines: string[] = [];
    let line = "";
    for (const word of paragraph.split(" ")) {
      if (line && widthOf(line) + 1 + widthOf(word) > width) {
        lines.push(line);
        line = "";
      }
      line += line ? ` ${word}` : word;
      if (widthOf(line) <= width) continue;
      const long = line;
      line = "";
      for (const { segment } of graphemes.segment(long)) {
        if (widthOf(line + segment) > width) {
          lines.push(line);
          line = "";
        }
        line += segment;
      }
    }
    return [...lines, line];
  });
}
