export const find = <Found extends Element = HTMLElement>(selector: string): Found =>
  document.querySelector(selector) as Found;

/** Names reach the page only through here, as text and never as markup. */
export function add<Name extends keyof HTMLElementTagNameMap>(parent: Element, name: Name, text = "", className = "") {
  const element = parent.appendChild(document.createElement(name));
  element.textContent = text;
  if (className) element.className = className;
  return element;
}

export const formatCount = (count: number): string => count.toLocaleString("en-US");
