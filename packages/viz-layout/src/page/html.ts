import type { Reading } from "@feedarc/graph-core";
import { describeEntry } from "@feedarc/graph-core/internal";
import type { NodeClass } from "../figure/colouring.js";
import type { Caption } from "../render/picture.js";
import { escapeText } from "../svg.js";
import script from "./client/main.bundle";
import type { PageData } from "./data.js";
import type { Guide } from "./guide.js";
import { PAGE_STYLE } from "./style.js";

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

const KEYS = [
  ["n, p", "next and previous in the list"],
  ["b", "back"],
  ["Escape", "clear the selection"],
  ["/", "search"],
  ["arrows", "pan, or move in a list"],
  ["+, −, 0", "zoom in, zoom out, fit"],
];

const each = (tag: string, texts: readonly string[], attributes = ""): string =>
  texts.map((text) => `<${tag}${attributes}>${escapeText(text)}</${tag}>`).join("\n");

const swatches = (classes: readonly NodeClass[] = []): string =>
  classes.map(({ label, colour }) => `<span><i style="background: ${colour}"></i>${escapeText(label)}</span>`).join("");

/** What was unread stays in sight with every selection, since it could change any of them. */
function unreadNotice({ unread }: Reading): string {
  if (unread.length === 0) return "";
  const entries = unread.toSorted((one, other) => other.count - one.count).map(describeEntry);
  return `<details id="unread" class="notice" open>
<summary>Not all of the input was read, so the answer may be wrong</summary><ul>${each("li", entries)}</ul></details>`;
}

function conventions({ assumed, leftOut }: Reading): string {
  const entries = [
    ...assumed.map(({ text }) => `Assumed: ${text}`),
    ...leftOut.map((entry) => `Left out: ${describeEntry(entry)}`),
  ];
  return entries.length > 0
    ? `<details><summary>How the input was read</summary><ul>${each("li", entries)}</ul></details>`
    : "";
}

export function htmlPage(
  svg: string,
  data: PageData,
  { title, notes, words }: Caption,
  { summary = [], reading }: Guide,
  notices: readonly string[],
): string {
  const { matrix } = data;
  const heading = escapeText(title ?? words.title);
  const searching = escapeText(`Search ${words.node[1]}`);
  // A matrix is painted by the script, so its caption and its key stand beside it.
  const picture = matrix ? '<canvas role="img" aria-label="Matrix"></canvas><div id="tip"></div>' : svg;
  const key = matrix ? `<div id="ramps"></div>${swatches(matrix.arcClasses)}${swatches(matrix.classes)}` : "";
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${heading}</title>
<style>${PAGE_STYLE}</style>
</head>
<body>
<main>
<div id="picture" tabindex="0" role="group" aria-label="The drawing. The arrow keys pan it.">${picture}</div>
<div id="strip">
<div id="key">${key}</div>
<div id="zoom">
<button id="zoom-in" aria-label="Zoom in">+</button>
<button id="zoom-out" aria-label="Zoom out">−</button>
<button id="fit">Fit</button>
</div>
</div>
</main>
<aside>
<div id="controls">
<input id="search" type="search" placeholder="${searching} ( / )" aria-label="${searching}" autocomplete="off">
<nav aria-label="Steps">
<button id="back">Back</button>
<button id="all">Overview</button>
<button id="previous" aria-label="Previous">‹</button>
<button id="next" aria-label="Next">›</button>
<output id="step"></output>
</nav>
</div>
<div id="side">
<header>
<h1>${heading}</h1>
${each("p", [...(matrix ? [notes.join(". ")] : []), ...summary], ' class="at-start"')}
${reading ? unreadNotice(reading) : ""}
${each("p", notices, ' class="notice at-start"')}
</header>
<section id="panel"></section>
<footer class="at-start">
${reading ? conventions(reading) : ""}
<details><summary>Keys</summary><dl>${KEYS.map(([keys, effect]) => `<dt>${keys}</dt><dd>${effect}</dd>`).join("")}</dl></details>
</footer>
</div>
</aside>
<script id="data" type="application/json">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script type="module">${script}</script>
</body>
</html>
`;
}
