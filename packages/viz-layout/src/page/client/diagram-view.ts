// Runs in the page, so it imports only types (see ../html.ts).
import type { listenForGestures } from "./gestures.js";
import type { PageGraph } from "./graph.js";
import type { Highlight, OnPick, View } from "./view.js";

export interface DiagramKit {
  listenForGestures: typeof listenForGestures;
}

/** The SVG of nodes and lines. It zooms and pans by changing the view box. */
export function createDiagramView(kit: DiagramKit, svg: SVGSVGElement, graph: PageGraph, onPick: OnPick): View {
  const view = svg.viewBox.baseVal;
  const whole = { x: view.x, y: view.y, width: view.width, height: view.height };
  const [markElements, linkElements] = ["node", "link"].map((kind) => {
    const elements: Element[] = [];
    for (const element of svg.querySelectorAll<SVGElement>(`[data-${kind}]`)) {
      elements[Number(element.dataset[kind])] = element;
    }
    return elements;
  });
  let lit: Element[] = [];

  // A dashed line is hard to hit, so a wide invisible one lies under each feedback arc.
  for (const element of svg.querySelectorAll<SVGElement>(".feedback [data-link]")) {
    const target = document.createElementNS("http://www.w3.org/2000/svg", "path");
    target.setAttribute("d", element.firstElementChild?.getAttribute("d") ?? "");
    target.setAttribute("class", "target");
    target.dataset.target = element.dataset.link;
    element.closest(".figure")?.prepend(target);
  }

  const pixelsPerUnit = () => svg.getScreenCTM()?.a ?? 1;
  const toPicture = (x: number, y: number) => new DOMPoint(x, y).matrixTransform(svg.getScreenCTM()?.inverse());

  function zoom(wanted: number, about = new DOMPoint(view.x + view.width / 2, view.y + view.height / 2)): void {
    const factor = Math.max(view.width / (4 * whole.width), Math.min(wanted, 12 / pixelsPerUnit()));
    view.x = about.x - (about.x - view.x) / factor;
    view.y = about.y - (about.y - view.y) / factor;
    view.width /= factor;
    view.height /= factor;
  }

  function highlight({ nodes = [], arcs = [] }: Highlight): void {
    for (const element of lit) element.classList.remove("lit", "chosen");
    const marksOf = (some: readonly number[]) => some.flatMap((node) => markElements[graph.marks[node]] ?? []);
    const drawn = arcs.filter((arc) => graph.links[arc] >= 0);
    const ends = drawn.flatMap((arc) => [graph.sources[arc], graph.targets[arc]]);
    lit = [...new Set([...marksOf(nodes), ...marksOf(ends), ...drawn.map((arc) => linkElements[graph.links[arc]])])];
    for (const element of lit) element.classList.add("lit");
    for (const element of new Set(marksOf(nodes))) element.classList.add("chosen");
    svg.classList.toggle("focused", lit.length > 0);
  }

  /** Centres what is lit, at a size at which labels can be read if it all fits. */
  function reveal(): void {
    if (lit.length === 0) return;
    const boxes = lit.map((element) => element.getBoundingClientRect());
    const least = (side: "left" | "top") => boxes.reduce((value, box) => Math.min(value, box[side]), Infinity);
    const most = (side: "right" | "bottom") => boxes.reduce((value, box) => Math.max(value, box[side]), -Infinity);
    const [from, to] = [toPicture(least("left"), least("top")), toPicture(most("right"), most("bottom"))];
    const fitting = Math.min(svg.clientWidth / (to.x - from.x + 120), svg.clientHeight / (to.y - from.y + 120));
    zoom(Math.min(fitting, Math.max(1, pixelsPerUnit())) / pixelsPerUnit());
    view.x = (from.x + to.x - view.width) / 2;
    view.y = (from.y + to.y - view.height) / 2;
  }

  kit.listenForGestures(svg, {
    zoom: (factor, x, y) => zoom(factor, toPicture(x, y)),
    pan(dx, dy) {
      view.x -= dx / pixelsPerUnit();
      view.y -= dy / pixelsPerUnit();
    },
    click(event) {
      const clicked = (event.target as Element).closest<SVGElement>("[data-node], [data-link], [data-target]");
      const { node, link, target } = clicked?.dataset ?? {};
      const line = Number(link ?? target);
      onPick(node ? { mark: Number(node) } : { arcs: graph.arcsWhere((arc) => graph.links[arc] === line) });
    },
  });
  return { highlight, reveal, zoom, fit: () => void Object.assign(view, whole) };
}
