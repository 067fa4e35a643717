// Runs in the page, so it imports only types (see ../html.ts).

export interface PanelItem {
  text: string;
  /** Small print under the text. */
  note?: string;
  choose?: () => void;
}

/** Items are made only when they are shown, since a list may hold a million. */
export interface PanelList {
  length: number;
  /** What the heading counts, if an item may stand for several things. */
  total?: number;
  at(index: number): PanelItem | undefined;
}

/** The side panel. Names reach it only as text, never as markup. */
export function createPanel(root: HTMLElement) {
  const pageSize = 200;
  /** Where several lists share the panel, each starts short, so that the next is in sight. */
  const sharedPageSize = 12;

  function add<Name extends keyof HTMLElementTagNameMap>(parent: Element, name: Name, text = "") {
    const element = parent.appendChild(document.createElement(name));
    element.textContent = text;
    return element;
  }

  function addItems(list: HTMLElement, items: PanelList, start: number, count: number): void {
    const end = Math.min(items.length, start + count);
    for (let index = start; index < end; index++) {
      const { text, note, choose } = items.at(index) as PanelItem;
      const entry = choose ? add(add(list, "li"), "button", text) : add(list, "li", text);
      if (choose) entry.addEventListener("click", choose);
      if (note) add(entry, "small", note);
    }
    if (end === items.length) return;
    const more = add(list, "li");
    more.className = "more";
    add(more, "button", `Show more (${(items.length - end).toLocaleString("en-US")} left)`).addEventListener(
      "click",
      () => {
        more.remove();
        addItems(list, items, end, pageSize);
      },
    );
  }

  return (heading: string, detail: string, lists: Record<string, PanelList>, facts: [string, string][] = []): void => {
    root.replaceChildren();
    root.parentElement?.scrollTo(0, 0);
    add(root, "h2", heading);
    if (detail) add(root, "p", detail);
    const table = facts.length > 0 ? add(root, "dl") : root;
    for (const [name, value] of facts) {
      add(table, "dt", name);
      add(table, "dd", value);
    }
    const filled = Object.entries(lists).filter(([, items]) => items.length > 0);
    for (const [name, items] of filled) {
      add(root, "h3", `${name} (${(items.total ?? items.length).toLocaleString("en-US")})`);
      addItems(add(root, "ul"), items, 0, filled.length > 1 ? sharedPageSize : pageSize);
    }
  };
}
