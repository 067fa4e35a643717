// What every summary ends with: what was not read, what was assumed, and what the budget cut short.
import type { ReadingEntry } from "@feedarc/graph-core";
import { describeEntry } from "@feedarc/graph-core/internal";
import type { Account } from "../definition.js";
import { counted } from "./numbers.js";
import { formatFacts } from "./table.js";

const MOST_LINES = 4;
const MOST_EXAMPLES = 2;

/** A few lines under one heading, however many there are. */
function linesUnder(heading: string, texts: readonly string[]): [string, string][] {
  const hidden = texts.length > MOST_LINES ? texts.length - MOST_LINES + 1 : 0;
  const shown =
    hidden > 0
      ? [...texts.slice(0, -hidden), `… and ${counted(hidden, "more entry", "more entries")} in --json`]
      : texts;
  return shown.map((text, line) => [line === 0 ? heading : "", text]);
}

/** The summary, and then the account. */
export function formatAccount(summary: string, { reading, cutShort = [] }: Partial<Account>): string {
  const { unread = [], assumed = [], leftOut = [] } = reading ?? {};
  const mostFirst = (entries: ReadingEntry[]): string[] =>
    entries
      .toSorted((one, other) => other.count - one.count)
      .map((entry) => describeEntry({ ...entry, examples: entry.examples.slice(0, MOST_EXAMPLES) }));
  const facts = [
    ...linesUnder("Unread", mostFirst(unread)),
    ...linesUnder(
      "Assumed",
      assumed.map(({ text }) => text),
    ),
    ...linesUnder("Left out", mostFirst(leftOut)),
    ...linesUnder("Cut short", cutShort),
  ];
  return facts.length === 0 ? summary : `${summary}\n${formatFacts(facts)}`;
}
