// Runs in the page, so it imports only types (see ../html.ts).
import type { PageData } from "../data.js";

export function createHighlighter(svg: SVGSVGElement, { links }: PageData) {
  const nodeElements = [...svg.querySelectorAll("[data-node]")];
  const linkElements: Element[] = [];
  for (const element of svg.querySelectorAll<SVGElement>("[data-link]")) {
    linkElements[Number(element.dataset.link)] = element;
  }

  // A dashed line is hard to hit, so a wide invisible one lies under each feedback arc.
  links.forEach(({ kind }, link) => {
    if (kind !== "feedback") return;
    const target = document.createElementNS("http://www.w3.org/2000/svg", "path");
    target.setAttribute("d", linkElements[link].firstElementChild?.getAttribute("d") ?? "");
    target.setAttribute("class", "target");
    target.dataset.target = `${link}`;
    svg.querySelector(".figure")?.prepend(target);
  });

  /** Marks the chosen nodes, lights the links and their ends, and fades the rest. Returns the nodes that are lit. */
  return (chosenNodes: readonly number[], litLinks: readonly number[]): Element[] => {
    for (const element of svg.querySelectorAll(".lit")) element.classList.remove("lit", "chosen");
    const ends = litLinks.flatMap((link) => [links[link].source, links[link].target]);
    const litNodes = [...chosenNodes, ...ends].map((node) => nodeElements[node]);
    for (const element of [...litNodes, ...litLinks.map((link) => linkElements[link])]) element.classList.add("lit");
    for (const node of chosenNodes) nodeElements[node].classList.add("chosen");
    svg.classList.toggle("focused", litNodes.length > 0);
    return litNodes;
  };
}
