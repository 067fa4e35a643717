// The account of an input: each row, column, file or import was used, left out by a stated rule, or unread.
import type { Notice } from "@feedarc/runtime";
import { formatNumber, printable } from "./text.js";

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

/** A notice about an input, with the part of the reading that holds it too. A `plain` one is in no part. */
export interface ReadNotice extends Notice {
  kind: "unread" | "assumed" | "leftOut" | "plain";
}

export const MOST_EXAMPLES = 5;

type Logged = ReadNotice & ReadingEntry;

/** An entry as one line: its count, its text and its examples. */
export function describeEntry({ count, text, examples }: ReadingEntry): string {
  const listed = examples.length > 0 ? ` (${examples.join("; ")}${count > examples.length ? "; ..." : ""})` : "";
  return `${formatNumber(count)} ${text}${listed}`;
}

const entryOf = ({ code, text, count, examples }: Logged): ReadingEntry => ({
  code,
  text: text.replace(/(?<=\p{L})\(s\)/u, count === 1 ? "" : "s"),
  count,
  examples: [...examples],
});

function noticeOf(logged: Logged): ReadNotice {
  const { code, text, kind } = logged;
  if (kind === "assumed" || kind === "plain") return { code, text, kind };
  return { code, text: `${kind === "unread" ? "unread:" : "left out"} ${describeEntry(entryOf(logged))}.`, kind };
}

/**
 * Collects a reading. Items with the same code and text make one entry.
 * In an entry's text, a noun that is written as `row(s)` follows the count.
 */
export class ReadingLog {
  private readonly logged = new Map<string, Logged>();

  /** It goes on from the `earlier` readings. */
  constructor(...earlier: (Reading | undefined)[]) {
    for (const reading of earlier) this.include(reading);
  }

  include(reading: Reading | undefined): void {
    for (const { code, text, examples, count } of reading?.unread ?? []) this.unread(code, text, examples, count);
    for (const { code, text, examples, count } of reading?.leftOut ?? []) this.leaveOut(code, text, examples, count);
    for (const { code, text } of reading?.assumed ?? []) this.assume(code, text);
  }

  unread(code: string, text: string, examples: string[] = [], count = 1): void {
    this.add("unread", code, text, examples, count);
  }

  leaveOut(code: string, text: string, examples: string[] = [], count = 1): void {
    this.add("leftOut", code, text, examples, count);
  }

  assume(code: string, text: string): void {
    this.add("assumed", code, text, [], 1);
  }

  /** A remark that says nothing of how the input was read, such as a flag that had no effect. */
  note(code: string, text: string): void {
    this.add("plain", code, text, [], 1);
  }

  get reading(): Reading {
    const all = (kind: Logged["kind"]) => [...this.logged.values()].filter((logged) => logged.kind === kind);
    const unread = all("unread").map(entryOf);
    return {
      complete: unread.length === 0,
      unread,
      assumed: all("assumed").map(({ code, text }) => ({ code, text })),
      leftOut: all("leftOut").map(entryOf),
    };
  }

  /** All that was logged, one line each, in the order in which it came. */
  get codedNotices(): ReadNotice[] {
    return Array.from(this.logged.values(), noticeOf);
  }

  private add(kind: Logged["kind"], code: string, text: string, examples: string[], count: number): void {
    if (count === 0) return;
    const key = `${kind} ${code} ${text}`;
    const entry = this.logged.get(key) ?? { kind, code, text: printable(text), count: 0, examples: [] };
    this.logged.set(key, entry);
    entry.count += count;
    for (const example of examples.slice(0, MOST_EXAMPLES - entry.examples.length)) {
      if (!entry.examples.includes(printable(example))) entry.examples.push(printable(example));
    }
  }
}
