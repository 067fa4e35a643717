// Runs in the page, so it imports only types (see ../html.ts).
import type { PageData, PageLink } from "../data.js";
import type { createHighlighter } from "./highlighter.js";
import type { createPanel, PanelItem } from "./panel.js";
import type { createViewport } from "./viewport.js";

export function startPage(
  makeViewport: typeof createViewport,
  makeHighlighter: typeof createHighlighter,
  makePanel: typeof createPanel,
): void {
  const find = <Found extends Element = HTMLElement>(selector: string) => document.querySelector(selector) as Found;
  const data: PageData = JSON.parse(find("#data").textContent ?? "");
  const { nodes, links } = data;
  const svg = find<SVGSVGElement>("main > svg");
  const search = find<HTMLInputElement>("#search");
  const highlight = makeHighlighter(svg, data);
  const show = makePanel(find("#panel"));
  const viewport = makeViewport(svg, (target) => {
    const {
      node,
      link,
      target: near,
    } = target.closest<SVGElement>("[data-node], [data-link], [data-target]")?.dataset ?? {};
    if (node) showNode(Number(node));
    else if (link ?? near) showLink(Number(link ?? near));
    else showStart();
  });

  const linksWhere = (test: (link: PageLink) => boolean) => [...links.keys()].filter((link) => test(links[link]));
  const withDetail = (text: string, { detail }: PageLink) => (detail ? `${text} (${detail})` : text);
  const nameOf = ({ source, target, kind }: PageLink) =>
    `${nodes[source].label} ${kind === "both" ? "↔" : "→"} ${nodes[target].label}`;
  const nodeItem = (node: number, text: string): PanelItem => ({ text, choose: () => viewport.reveal(showNode(node)) });
  const linkItem = (link: number): PanelItem => ({
    text: withDetail(nameOf(links[link]), links[link]),
    choose: () => viewport.reveal(showLink(link)),
  });

  function showStart(): void {
    highlight([], []);
    show("Explore", "Click a node for its arcs, or a feedback arc for its cycle. Scroll to zoom and drag to pan.", {
      "Feedback arcs": linksWhere(({ kind }) => kind === "feedback").map(linkItem),
    });
  }

  function showNode(node: number): Element[] {
    const own = linksWhere(({ source, target }) => source === node || target === node);
    const neighbours = (test: (link: PageLink) => boolean) =>
      own
        .map((link) => links[link])
        .filter((link) => link.kind !== "feedback" && test(link))
        .map((link) => {
          const other = link.source === node ? link.target : link.source;
          return nodeItem(other, withDetail(nodes[other].label, link));
        });
    show(nodes[node].label, nodes[node].detail, {
      "Feedback arcs": own.filter((link) => links[link].kind === "feedback").map(linkItem),
      "Kept arcs to": neighbours(({ kind, source }) => kind !== "both" && source === node),
      "Kept arcs from": neighbours(({ kind, target }) => kind !== "both" && target === node),
      "Opposite pairs with": neighbours(({ kind }) => kind === "both"),
      "Nodes, best connected first": (nodes[node].members ?? []).map((text) => ({ text })),
    });
    return highlight([node], own);
  }

  function showLink(index: number): Element[] {
    const link = links[index];
    const { cycle = [], example = [] } = link;
    const closes =
      cycle.length + example.length > 0 ? "Feedback arc" : "Feedback arc that closes no cycle of kept arcs";
    show(nameOf(link), withDetail(link.kind === "feedback" ? closes : "Opposite pair", link), {
      "Shortest cycle": cycle.map((step) => nodeItem(links[step].target, nameOf(links[step]))),
      "The cycle of one such arc": example.map((name, i) => ({
        text: `${name} → ${example[(i + 1) % example.length]}`,
      })),
    });
    return highlight([], [index, ...cycle]);
  }

  /** Lists the matches, exact ones first, and returns them. */
  function showMatches(): PanelItem[] {
    const query = search.value.trim().toLowerCase();
    if (!query) {
      showStart();
      return [];
    }
    const matches = nodes.flatMap(({ id, label, members }, node) =>
      (members?.map((name) => [name]) ?? [[label, id]]).flatMap((names) => {
        const lowered = names.map((name) => name.toLowerCase());
        if (!lowered.some((name) => name.includes(query))) return [];
        return { node, exact: lowered.includes(query), text: members ? `${names[0]} (${label})` : label };
      }),
    );
    const items = matches.sort((a, b) => +b.exact - +a.exact).map(({ node, text }) => nodeItem(node, text));
    highlight([...new Set(matches.map(({ node }) => node))], []);
    show("Search", items.length > 0 ? "Enter goes to the first match." : "No node matches.", { Matches: items });
    return items;
  }

  const shortcuts: Record<string, () => void> = {
    "+": () => viewport.zoom(1.5),
    "-": () => viewport.zoom(1 / 1.5),
    "0": viewport.fit,
    "/": () => search.focus(),
  };
  find("#zoom-in").addEventListener("click", shortcuts["+"]);
  find("#zoom-out").addEventListener("click", shortcuts["-"]);
  find("#fit").addEventListener("click", viewport.fit);
  search.addEventListener("input", showMatches);
  addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      search.value = "";
      search.blur();
      showStart();
    } else if (event.target === search) {
      if (event.key === "Enter") showMatches()[0]?.choose?.();
    } else if (event.key in shortcuts && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      shortcuts[event.key]();
    }
  });
  showStart();
}
