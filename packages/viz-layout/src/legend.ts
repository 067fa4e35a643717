import { MUTED_INK, text } from "./svg.js";
import { shorten, textWidth } from "./text.js";

export interface LegendEntry {
  label: string;
  /** Draws a sample 28 pixels wide, starting at x and centred on y. */
  sample(x: number, y: number): string;
}

export interface Heading {
  title?: string;
  /** Lines of small print. */
  notes?: readonly string[];
  entries?: readonly LegendEntry[];
  /** Further entries, each group from the start of a line. */
  groups?: readonly (readonly LegendEntry[])[];
}

const MARGIN = 14;

function wrap(sentence: string, fontSize: number, width: number): string[] {
  const lines: string[] = [];
  for (const word of sentence.split(" ").map((each) => shorten(each, Math.floor(width / (0.65 * fontSize))))) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, fontSize) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** A title, notes and a legend, wrapped to the width. */
export function drawHeading({ title, notes = [], entries = [], groups = [] }: Heading, width: number) {
  const parts: string[] = [];
  let y = 6;
  for (const line of title ? wrap(title, 14, width - 2 * MARGIN) : []) {
    y += 20;
    parts.push(text(line, { x: MARGIN, y: y - 3, "font-size": 14 }));
  }
  for (const line of notes.flatMap((note) => wrap(note, 11, width - 2 * MARGIN))) {
    y += 17;
    parts.push(text(line, { x: MARGIN, y: y - 3, "font-size": 11, fill: MUTED_INK }));
  }
  for (const group of [entries, ...groups]) {
    let x = Infinity;
    for (const { label, sample } of group) {
      const entryWidth = 34 + textWidth(label, 11);
      if (x + entryWidth > width - MARGIN) [x, y] = [MARGIN, y + 20];
      parts.push(sample(x, y - 7), text(label, { x: x + 34, y: y - 3, "font-size": 11 }));
      x += entryWidth + 18;
    }
  }
  return { markup: parts.join("\n"), height: y + 10 };
}
