import type { NodeClass } from "../figure/colouring.js";
import { weightScale } from "../matrix/shades.js";
import type { Caption } from "../render/picture.js";
import { escapeText } from "../svg.js";
import { createDiagramView } from "./client/diagram-view.js";
import { createExplorer } from "./client/explorer.js";
import { listenForGestures } from "./client/gestures.js";
import { openGraph } from "./client/graph.js";
import { type PageKit, startPage } from "./client/main.js";
import { createMatrixCells } from "./client/matrix-cells.js";
import { createMarginPainter } from "./client/matrix-margins.js";
import { paintHighlight } from "./client/matrix-marks.js";
import { createMatrixPainter } from "./client/matrix-paint.js";
import { createMatrixView } from "./client/matrix-view.js";
import { createPanel } from "./client/panel.js";
import { findNodes } from "./client/search.js";
import type { PageData } from "./data.js";
import { PAGE_STYLE } from "./style.js";

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

/**
 * These functions go into the page as their own source text, so each may use only its parameters and the browser's
 * globals. They reach each other through the kit.
 */
const KIT: PageKit = {
  createDiagramView,
  createExplorer,
  createMarginPainter,
  createMatrixCells,
  createMatrixPainter,
  createMatrixView,
  createPanel,
  findNodes,
  listenForGestures,
  openGraph,
  paintHighlight,
  weightScale,
};

/** Bundlers that keep function names add calls of `__name` to their text. */
function script(): string {
  const members = Object.entries(KIT).map(([name, member]) => `${name}: ${member}`);
  return `const __name = (value) => value;\n(${startPage})({\n${members.join(",\n")}\n});`;
}

const swatch = ({ label, colour }: NodeClass): string =>
  `<span><i style="background: ${colour}"></i>${escapeText(label)}</span>`;

/** A matrix is painted by the script, so its heading stands beside it. */
function matrixHeading({ title, notes }: Caption, classes: readonly NodeClass[]): string {
  const heading = title ? `<h1>${escapeText(title)}</h1>` : "";
  return `<header>${heading}<p>${escapeText(notes.join(". "))}</p>${classes.map(swatch).join("")}</header>`;
}

export function htmlPage(svg: string, data: PageData, caption: Caption, notices: readonly string[]): string {
  const title = caption.title ?? "Node hierarchy";
  const picture = data.matrix ? '<canvas role="img"></canvas><div id="tip"></div>' : svg;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${escapeText(title)}</title>
<style>${PAGE_STYLE}</style>
</head>
<body>
<main>
${picture}<nav>
<button id="zoom-in" aria-label="Zoom in">+</button>
<button id="zoom-out" aria-label="Zoom out">−</button>
<button id="fit">Fit</button>
</nav>
</main>
<aside>
${data.matrix ? matrixHeading(caption, data.matrix.classes) : ""}
<input id="search" type="search" placeholder="Search nodes ( / )" aria-label="Search nodes" autocomplete="off">
${notices.map((notice) => `<p class="notice">${escapeText(notice)}</p>`).join("\n")}
<section id="panel" aria-live="polite"></section>
</aside>
<script id="data" type="application/json">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script type="module">${script()}</script>
</body>
</html>
`;
}
