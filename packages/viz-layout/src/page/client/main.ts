// Runs in the page, so it imports only types (see ../html.ts).
import type { PageData } from "../data.js";
import type { createDiagramView, DiagramKit } from "./diagram-view.js";
import type { createExplorer } from "./explorer.js";
import type { openGraph } from "./graph.js";
import type { createMatrixView, MatrixKit } from "./matrix-view.js";
import type { createPanel } from "./panel.js";
import type { findNodes } from "./search.js";
import type { OnPick } from "./view.js";

export interface PageKit extends DiagramKit, MatrixKit {
  createDiagramView: typeof createDiagramView;
  createExplorer: typeof createExplorer;
  createMatrixView: typeof createMatrixView;
  createPanel: typeof createPanel;
  findNodes: typeof findNodes;
  openGraph: typeof openGraph;
}

export function startPage(kit: PageKit): void {
  const find = <Found extends Element = HTMLElement>(selector: string) => document.querySelector(selector) as Found;
  const data: PageData = JSON.parse(find("#data").textContent ?? "");
  const graph = kit.openGraph(data);
  const search = find<HTMLInputElement>("#search");
  const onPick: OnPick = (picked) => explorer.pick(picked);
  const view = data.matrix
    ? kit.createMatrixView(kit, find("main > canvas"), graph, data.matrix, onPick)
    : kit.createDiagramView(kit, find("main > svg"), graph, onPick);
  const explorer = kit.createExplorer(graph, view, kit.createPanel(find("#panel")), data.bands);
  const matches = () => kit.findNodes(graph.ids, graph.labels, search.value);

  const shortcuts: Record<string, () => void> = {
    "+": () => view.zoom(1.5),
    "-": () => view.zoom(1 / 1.5),
    "0": view.fit,
    "/": () => search.focus(),
  };
  find("#zoom-in").addEventListener("click", shortcuts["+"]);
  find("#zoom-out").addEventListener("click", shortcuts["-"]);
  find("#fit").addEventListener("click", view.fit);
  search.addEventListener("input", () =>
    search.value.trim() ? explorer.showMatches(matches()) : explorer.showStart(),
  );
  addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      search.value = "";
      search.blur();
      explorer.showStart();
    } else if (event.target === search) {
      const [first] = event.key === "Enter" && search.value.trim() ? matches() : [];
      if (first !== undefined) explorer.goToNode(first);
    } else if (event.key in shortcuts && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      shortcuts[event.key]();
    }
  });
  explorer.showStart();
  // The notices are about the first view, and then give their room to the lists.
  const dismiss = () => document.body.classList.add("exploring");
  new MutationObserver(dismiss).observe(find("#panel"), { childList: true });
}
