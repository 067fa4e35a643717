// Names that still hold a piece of the file's notation, which shows that its rows were split in the wrong places.
import type { Collector } from "../input/collector.js";
import { listedNames } from "../table/references.js";

/** Most names have none of these characters, and need no closer look. */
const MARKED = /[^\p{L}\p{N}_./@ -]|^[^\p{L}\p{N}]|^\d+\. /u;
const STRAY_SEPARATOR = /^[,;|]+[^,;|]|[^,;|][,;|]+$|\t/;
const NOTATION = [
  /^[\p{P}=<>|+~^`─-╿]+$/u,
  /[\p{L}\d]:$/u,
  /(?<!operator)[-=]>|<-|[→←]| > /,
  /[─-╿]|^[-*•+] /,
  // A count or an item's number.
  /^\d+(\)\s|:\s*\p{L})/u,
];
/** What a list or a report puts before a name. */
const PREFIX = /^(\d+[.):] ?|[-*•+] |.*[:\]] +)/;

/** So many names show a layout that was misjudged. */
const NAMES_JUDGED = 5000;

function isUnbalanced(name: string): boolean {
  const count = (marks: RegExp) => name.match(marks)?.length ?? 0;
  return count(/[([{]/g) !== count(/[)\]}]/g) || (/^"|"$/.test(name) && count(/"/g) % 2 === 1);
}

export interface OddNames {
  /** Names that hold notation. */
  odd: string[];
  /** Their part of the names that were judged. */
  share: number;
  /** Names that are other nodes' names with a separator, and so split a node or hide an arc. */
  splitting: string[];
}

export function oddNames({ nodes, splitText }: Collector): OddNames {
  const odd: string[] = [];
  const splitting: string[] = [];
  let judged = 0;
  for (const name of splitText ? nodes.textIds() : []) {
    if (++judged > NAMES_JUDGED) break;
    if (!splitText || !MARKED.test(name)) continue;
    const parts = /[,;|\n]/.test(name) ? listedNames(name) : [];
    const isList = parts.length > 1 && parts.every((part) => nodes.has(part));
    const isStray = STRAY_SEPARATOR.test(name);
    const isPrefixed = splitText.hasArrows && PREFIX.test(name) && nodes.has(name.replace(PREFIX, ""));
    const isOdd = isStray || (!splitText.isHeaded && (isUnbalanced(name) || NOTATION.some((each) => each.test(name))));
    // Whoever put a name in quotes meant it, unless it is a list of others.
    if (!isList && (!(isOdd || isPrefixed) || splitText.start.includes(`"${name}"`))) continue;
    if (isOdd || isPrefixed) odd.push(name);
    if (isList || isPrefixed || (isStray && parts.length === 1 && nodes.has(parts[0]))) splitting.push(name);
  }
  return { odd, splitting, share: odd.length / Math.max(1, Math.min(nodes.ids.length, NAMES_JUDGED)) };
}
