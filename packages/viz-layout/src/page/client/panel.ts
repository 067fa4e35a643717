// The side panel, which shows one sheet at a time.
import { type Address, hashOf } from "./address.js";
import { add, formatCount } from "./dom.js";
import type { Fact } from "./graph.js";

export interface Entry {
  text: string;
  /** Small print under the text. */
  note?: string;
  /** In a table, its row. */
  cells?: string[];
  address?: Address;
}

/** Entries are made only when they are shown, since a list may hold a million. */
export interface List {
  title: string;
  intro?: string;
  length: number;
  /** What the heading counts, if an entry may stand for several things. */
  total?: number;
  /** It is a table, whose entries have cells. */
  columns?: { header: string[]; nameColumn: number };
  at(index: number): Entry;
}

export interface Sheet {
  /** Without one, the lists have the main headings. */
  heading?: string;
  paragraphs?: string[];
  links?: Entry[];
  facts?: Fact[];
  lists: List[];
}

const PAGE_SIZE = 200;
/** Where several lists share the panel, each starts short, so that the next is in sight. */
const SHARED_PAGE_SIZE = { list: 12, table: 24 };

export const titleOf = ({ title, total, length }: List): string => `${title} (${formatCount(total ?? length)})`;

function addEntry(parent: Element, { text, note, address }: Entry): void {
  const element = add(parent, address ? "a" : "span");
  // A long path breaks after a slash, and not within its line number.
  for (const part of text.split(/(?<=\/)/)) element.append(part, document.createElement("wbr"));
  if (address) element.setAttribute("href", hashOf(address));
  if (note) add(element, "small", note);
}

/** Returns the element that holds the entries, and a function that adds one. */
function addFrame(root: Element, { columns }: List): [HTMLElement, (entry: Entry) => void] {
  if (!columns) {
    const list = add(root, "ul");
    return [list, (entry) => addEntry(add(list, "li"), entry)];
  }
  const table = add(add(root, "div", "", "table"), "table");
  const head = add(add(table, "thead"), "tr");
  for (const [column, name] of columns.header.entries())
    add(head, "th", name, column === columns.nameColumn ? "name" : "");
  const body = add(table, "tbody");
  const addRow = (entry: Entry): void => {
    const row = add(body, "tr");
    for (const [column, cell] of (entry.cells ?? []).entries()) {
      if (column === columns.nameColumn) addEntry(add(row, "td", "", "name"), entry);
      else add(row, "td", cell);
    }
  };
  return [body, addRow];
}

function addList(root: Element, list: List, firstCount: number): void {
  const [holder, addOne] = addFrame(root, list);
  const more = add(root, "button", "", "more");
  function extend(count: number): void {
    const start = holder.childElementCount;
    const end = Math.min(list.length, start + count);
    for (let index = start; index < end; index++) addOne(list.at(index));
    if (start > 0) holder.children[start].querySelector("a")?.focus();
    if (end === list.length) more.remove();
    else more.textContent = `Show more (${formatCount(list.length - end)} left)`;
  }
  more.addEventListener("click", () => extend(PAGE_SIZE));
  extend(firstCount);
}

export function showSheet(root: HTMLElement, { heading, paragraphs = [], links = [], facts = [], lists }: Sheet): void {
  root.replaceChildren();
  root.parentElement?.scrollTo(0, 0);
  if (heading !== undefined) add(root, "h2", heading || "(no name)");
  for (const paragraph of paragraphs) if (paragraph) add(root, "p", paragraph);
  const contents = links.length > 0 ? add(root, "p", "", "contents") : root;
  for (const link of links) addEntry(contents, link);
  const table = facts.length > 0 ? add(root, "dl") : root;
  for (const [name, value] of facts) {
    add(table, "dt", name);
    add(table, "dd", value);
  }
  const filled = lists.filter(({ length }) => length > 0);
  for (const list of filled) {
    add(root, heading === undefined ? "h2" : "h3", titleOf(list));
    if (list.intro) add(root, "p", list.intro);
    addList(root, list, filled.length > 1 ? SHARED_PAGE_SIZE[list.columns ? "table" : "list"] : PAGE_SIZE);
  }
}
