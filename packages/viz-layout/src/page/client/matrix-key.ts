import type { WeightScale } from "../../matrix/weight-scale.js";
import { add, formatCount } from "./dom.js";
import type { PageGraph } from "./graph.js";

const BAR_WIDTH = 200;

/** Returns a function that shows the colour bar for cells of `bin` by `bin` nodes. */
export function createMatrixKey(root: HTMLElement, graph: PageGraph, shades: readonly string[][]) {
  const { words } = graph;
  const names = [
    [words.kept[1], ", above the diagonal"],
    [words.feedback[1], ", below it"],
  ];
  if (graph.roles.includes(2)) names.push(["opposite pairs", ""]);
  const lastShade = shades[0].length - 1;

  return ({ ticks }: WeightScale, bin: number): void => {
    const [first, last] = [ticks[0], ticks[ticks.length - 1]].map(({ share }) => Math.round(share * lastShade));
    root.replaceChildren();
    names.forEach(([name, side], role) => {
      const ramp = shades[role].slice(first, last + 1);
      const bar = add(root, "i");
      bar.style.width = `${last > first ? BAR_WIDTH : 12}px`;
      bar.style.background = `linear-gradient(to right, ${[...ramp, ramp.at(-1)].join(", ")})`;
      add(add(root, "span", name), "span", side, "if-wide");
    });
    if (last === first) return;
    const axis = add(root, "div", "", "ticks");
    for (const { share, label } of ticks) {
      add(axis, "span", label).style.left = `${(100 * (share * lastShade - first + 0.5)) / (last - first + 1)}%`;
    }
    const measure = graph.weighted && !words.countsByWeight ? "weight" : words.arc[1];
    const cell = bin > 1 ? ` of ${formatCount(bin)} by ${formatCount(bin)} ${words.node[1]}` : "";
    add(root, "span", `${measure} in a cell${cell}`);
  };
}
