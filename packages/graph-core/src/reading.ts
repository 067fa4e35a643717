// The account of an input: each row, column, file or import was used, left out by a stated rule, or unread.
import type { Notice } from "@feedarc/runtime";
import { printable } from "./text.js";

export type { Notice };

/** The items that share one cause. `text` gives the cause and its remedy, without the count. */
export interface ReadingEntry extends Notice {
  count: number;
  /** The first few. */
  examples: string[];
}

export interface Reading {
  /** False if anything is unread. */
  complete: boolean;
  /** What could have changed the answer, grouped by cause. */
  unread: ReadingEntry[];
  /** Each convention or guess that a flag could change, with that flag. */
  assumed: Notice[];
  /** What a stated rule left out, such as a type-only import or an unplayed game. */
  leftOut: ReadingEntry[];
}

const MOST_EXAMPLES = 5;

type Entries = Map<string, ReadingEntry>;

function addEntry(entries: Entries, { code, text, count, examples }: ReadingEntry): void {
  const key = `${code} ${text}`;
  const entry = entries.get(key) ?? { code, text: printable(text), count: 0, examples: [] };
  entries.set(key, entry);
  entry.count += count;
  for (const example of examples.slice(0, MOST_EXAMPLES - entry.examples.length)) {
    if (!entry.examples.includes(printable(example))) entry.examples.push(printable(example));
  }
}

/** Collects a reading. Items with the same code and text make one entry. */
export class ReadingLog {
  private readonly unreadEntries: Entries = new Map();
  private readonly leftOutEntries: Entries = new Map();
  private readonly assumptions = new Map<string, Notice>();

  /** It goes on from the `earlier` readings. */
  constructor(...earlier: (Reading | undefined)[]) {
    for (const reading of earlier) {
      for (const entry of reading?.unread ?? []) addEntry(this.unreadEntries, entry);
      for (const entry of reading?.leftOut ?? []) addEntry(this.leftOutEntries, entry);
      for (const { code, text } of reading?.assumed ?? []) this.assume(code, text);
    }
  }

  unread(code: string, text: string, examples: string[] = [], count = 1): void {
    addEntry(this.unreadEntries, { code, text, count, examples });
  }

  leaveOut(code: string, text: string, examples: string[] = [], count = 1): void {
    addEntry(this.leftOutEntries, { code, text, count, examples });
  }

  assume(code: string, text: string): void {
    this.assumptions.set(`${code} ${text}`, { code, text: printable(text) });
  }

  get reading(): Reading {
    const copies = (entries: Entries): ReadingEntry[] =>
      Array.from(entries.values(), (entry) => ({ ...entry, examples: [...entry.examples] }));
    return {
      complete: this.unreadEntries.size === 0,
      unread: copies(this.unreadEntries),
      assumed: [...this.assumptions.values()],
      leftOut: copies(this.leftOutEntries),
    };
  }
}
