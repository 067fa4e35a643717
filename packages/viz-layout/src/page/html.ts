import { escapeText } from "../svg.js";
import { createHighlighter } from "./client/highlighter.js";
import { startPage } from "./client/main.js";
import { createPanel } from "./client/panel.js";
import { createViewport } from "./client/viewport.js";
import type { PageData } from "./data.js";
import { PAGE_STYLE } from "./style.js";

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

/**
 * The functions under client/ go into the page as their own source text, so each may use only its
 * parameters and the browser's globals. Bundlers that keep function names add calls of `__name` to that text.
 */
const script = (): string => `const __name = (value) => value;
(${startPage})(${createViewport}, ${createHighlighter}, ${createPanel});`;

export function htmlPage(svg: string, data: PageData, title: string, notices: readonly string[]): string {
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
${svg}<nav>
<button id="zoom-in" aria-label="Zoom in">+</button>
<button id="zoom-out" aria-label="Zoom out">−</button>
<button id="fit">Fit</button>
</nav>
</main>
<aside>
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
