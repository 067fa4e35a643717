// Runs in the page, so it imports only types (see ../html.ts).

export interface PanelItem {
  text: string;
  choose?: () => void;
}

/** The side panel. Names reach it only as text, never as markup. */
export function createPanel(root: HTMLElement) {
  const pageSize = 200;

  function add<Name extends keyof HTMLElementTagNameMap>(parent: Element, name: Name, text = "") {
    const element = parent.appendChild(document.createElement(name));
    element.textContent = text;
    return element;
  }

  function addItems(list: HTMLElement, items: readonly PanelItem[]): void {
    for (const { text, choose } of items.slice(0, pageSize)) {
      if (choose) add(add(list, "li"), "button", text).addEventListener("click", choose);
      else add(list, "li", text);
    }
    if (items.length <= pageSize) return;
    const more = add(list, "li");
    add(more, "button", `Show more (${items.length - pageSize} left)`).addEventListener("click", () => {
      more.remove();
      addItems(list, items.slice(pageSize));
    });
  }

  return (heading: string, detail: string, lists: Record<string, readonly PanelItem[]> = {}): void => {
    root.replaceChildren();
    add(root, "h2", heading);
    if (detail) add(root, "p", detail);
    for (const [name, items] of Object.entries(lists)) {
      if (items.length === 0) continue;
      add(root, "h3", `${name} (${items.length})`);
      addItems(add(root, "ul"), items);
    }
  };
}
