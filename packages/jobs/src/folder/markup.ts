// The report's look. Users' text reaches it only through `escaped`.
import { type Cell, counted } from "@feedarc/commands";
import { printable } from "@feedarc/graph-core/internal-text";

const MAX_ROWS = 500;

export const STYLE = `
:root { color-scheme: light dark; --paper: #fff; --ink: #1f2328; --rule: #d0d7de; --link: #0663a9; --notice: #fff8c5; --tone: none; }
@media (prefers-color-scheme: dark) {
  :root { --paper: #141414; --ink: #e6e8eb; --rule: #3a3f46; --link: #79b8f3; --notice: #3b3212; --tone: invert(0.92) hue-rotate(180deg); }
}
body { margin: min(2rem, 4vw); font: 15px/1.45 system-ui, sans-serif; color: var(--ink); background: var(--paper); overflow-wrap: anywhere; }
a { color: var(--link); }
li { margin: 0.3rem 0; }
mark { color: inherit; background: var(--notice); }
img { max-width: 100%; filter: var(--tone); }
.scrolls { overflow-x: auto; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 0.2rem 0.7rem; border-bottom: 1px solid var(--rule); text-align: left; white-space: nowrap; }
figure { display: inline-block; width: min(100%, 440px); margin: 1rem 1.5rem 0 0; vertical-align: top; }
figcaption { font-weight: bold; }
figure div { display: grid; grid-template-columns: fit-content(50%) 1fr auto; gap: 2px 8px; align-items: center; font-size: 13px; }
figure i { height: 10px; background: var(--link); }
`;

export const escaped = (cell: Cell): string =>
  printable(String(cell ?? "")).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** `name` tells the table from the others. A wide one scrolls, and so must take the keyboard's focus. */
export function table(name: string, header: readonly string[], rows: readonly Cell[][]): string {
  const line = (cells: readonly Cell[], tag: string) =>
    `<tr>${cells.map((cell) => `<${tag}>${escaped(cell)}</${tag}>`).join("")}</tr>\n`;
  const body = rows.slice(0, MAX_ROWS).map((row) => line(row, "td"));
  const rest =
    rows.length > MAX_ROWS ? `<p>The CSV files have the other ${counted(rows.length - MAX_ROWS, "row")}.</p>` : "";
  const frame = `class="scrolls" tabindex="0" role="group" aria-label="${escaped(name)}"`;
  return `<div ${frame}><table>${line(header, "th")}${body.join("")}</table></div>${rest}`;
}
