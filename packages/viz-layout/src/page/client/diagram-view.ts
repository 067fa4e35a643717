import { type Box, createCamera, middleOf } from "./camera.js";
import type { PageGraph } from "./graph.js";
import type { Highlight, Picked, View } from "./view.js";

/** The SVG of nodes and lines. It zooms and pans by changing the view box. */
export function createDiagramView(surface: HTMLElement, graph: PageGraph, onPick: (picked: Picked) => void): View {
  const svg = surface.querySelector("svg") as SVGSVGElement;
  const { width, height } = svg.viewBox.baseVal;
  const [markElements, linkElements] = ["node", "link"].map((kind) => {
    const elements: Element[] = [];
    for (const element of svg.querySelectorAll<SVGElement>(`[data-${kind}]`)) {
      elements[Number(element.dataset[kind])] = element;
    }
    return elements;
  });
  let lit: Element[] = [];
  /** The chosen nodes, or else the source of the first arc. */
  let foremost: Element[] = [];

  // A dashed line is hard to hit, so a wide invisible one lies under each feedback arc.
  for (const element of svg.querySelectorAll<SVGElement>(".feedback [data-link]")) {
    const target = document.createElementNS("http://www.w3.org/2000/svg", "path");
    target.setAttribute("d", element.firstElementChild?.getAttribute("d") ?? "");
    target.setAttribute("class", "target");
    target.dataset.target = element.dataset.link;
    element.closest(".figure")?.prepend(target);
  }

  function boxOf(elements: readonly Element[]): Box {
    const boxes = elements.map((element) => element.getBoundingClientRect());
    const least = (side: "left" | "top") => boxes.reduce((value, box) => Math.min(value, box[side]), Infinity);
    const most = (side: "right" | "bottom") => boxes.reduce((value, box) => Math.max(value, box[side]), -Infinity);
    return [camera.toPicture(least("left"), least("top")), camera.toPicture(most("right"), most("bottom"))];
  }

  const camera = createCamera(surface, {
    size: [width, height],
    area: () => [
      [0, 0],
      [surface.clientWidth, surface.clientHeight],
    ],
    scales: { mostFitted: 2, most: 12, readable: 1 },
    loose: true,
    focus: () => (foremost.length > 0 ? middleOf(boxOf(foremost.slice(0, 1))) : undefined),
    draw({ x, y, k }) {
      const box = [-x, -y, surface.clientWidth, surface.clientHeight];
      svg.setAttribute("viewBox", box.map((length) => length / k).join(" "));
    },
  });

  function highlight({ nodes = [], arcs = [] }: Highlight): void {
    for (const element of lit) element.classList.remove("lit", "chosen");
    const marksOf = (some: readonly number[]) => some.flatMap((node) => markElements[graph.marks[node]] ?? []);
    const drawn = arcs.filter((arc) => graph.links[arc] >= 0);
    const ends = drawn.flatMap((arc) => [graph.sources[arc], graph.targets[arc]]);
    foremost = [...marksOf(nodes), ...marksOf(ends)];
    lit = [...new Set([...foremost, ...drawn.map((arc) => linkElements[graph.links[arc]])])];
    for (const element of lit) element.classList.add("lit");
    for (const element of new Set(marksOf(nodes))) element.classList.add("chosen");
    svg.classList.toggle("focused", lit.length > 0);
  }

  surface.addEventListener("click", (event) => {
    const clicked = (event.target as Element).closest<SVGElement>("[data-node], [data-link], [data-target]");
    const { node, link, target } = clicked?.dataset ?? {};
    const line = link ?? target;
    onPick(node ? { mark: Number(node) } : line ? { line } : {});
  });
  return {
    camera,
    highlight,
    reveal() {
      if (lit.length > 0) camera.show(boxOf(lit));
    },
    arcsAt: ({ line }) => (line ? graph.arcsWhere((arc) => graph.links[arc] === Number(line)) : []),
  };
}
