// The colour bar: a ramp for each kind of arc, all over one axis.

import { counted } from "@feedarc/graph-core/internal-text";
import type { NodeClass } from "../../figure/colouring.js";
import type { ArcTotals } from "../../figure/hierarchy.js";
import type { Matrix } from "../../matrix/matrix.js";
import { ARC_ROLES, type ArcRole, SHADE_COUNT, shadesOf } from "../../matrix/shades.js";
import { element, MUTED_INK, point, text } from "../../svg.js";
import { fitText, formatWeight, textWidth } from "../../text.js";
import { capitalised, type Words } from "../../words.js";

const SHADE_WIDTH = 9;
const STEP = 15;
const THICKNESS = 12;

function describe(role: ArcRole, totals: ArcTotals, weighted: boolean, labelled: boolean, words: Words): string {
  const { count, weight } = totals[role];
  if (role === "unsolved")
    return `${counted(count / 2, "opposite pair")}, ${labelled ? "as diamonds " : ""}on both sides`;
  const [name, where] = [words[role], role === "kept" ? "above" : "below"];
  if (count === 0) return counted(count, ...name);
  return `${counted(words.countsByWeight ? weight : count, ...name)}${weighted ? ` of weight ${formatWeight(weight)}` : ""}, ${where} the diagonal`;
}

interface Key {
  markup: string;
  width: number;
  height: number;
}

/** A swatch for each class of arcs, over the totals. */
function classKey(classes: readonly NodeClass[], totals: readonly string[]): Key {
  const lines = [...classes.map(({ label }) => fitText(label, 11, 260)), ...totals];
  const indent = (row: number): number => (row < classes.length ? THICKNESS + 8 : 0);
  const parts = [
    ...classes.map(({ colour }, row) =>
      element("rect", { y: row * STEP, width: THICKNESS, height: THICKNESS, fill: colour }),
    ),
    ...lines.map((line, row) => text(line, { x: indent(row), y: row * STEP + 10 })),
  ];
  const width = Math.max(...lines.map((line, row) => indent(row) + textWidth(line, 11)));
  return { markup: element("g", { class: "key", "font-size": 11 }, parts), width, height: lines.length * STEP };
}

export function drawKey({ scale, part, labelled, arcColouring }: Matrix, totals: ArcTotals, words: Words): Key {
  const weighted = part.graph.weights !== undefined && !words.countsByWeight;
  const roles = ARC_ROLES.filter((role) => role !== "unsolved" || totals.unsolved.count > 0);
  const ticks = scale?.ticks ?? [{ share: 0.6, label: "" }];
  const shadeOf = (share: number) => Math.round(share * (SHADE_COUNT - 1));
  const [first, last] = [shadeOf(ticks[0].share), shadeOf(ticks[ticks.length - 1].share)];
  const graded = last > first;
  const shadeWidth = graded ? Math.round((SHADE_WIDTH * SHADE_COUNT) / (last - first + 1)) : THICKNESS;
  const barWidth = shadeWidth * (last - first + 1);
  const captions = roles.map((role) => describe(role, totals, weighted, labelled, words));
  if (arcColouring) return classKey(arcColouring.classes, captions);
  const parts = roles.flatMap((role, row) => [
    ...shadesOf(role)
      .slice(first, last + 1)
      .map((fill, i) =>
        element("rect", { x: i * shadeWidth, y: row * STEP, width: shadeWidth, height: THICKNESS, fill }),
      ),
    text(captions[row], { x: barWidth + 10, y: row * STEP + 10 }),
  ]);
  const bottom = roles.length * STEP - (STEP - THICKNESS);
  if (graded) {
    const at = (share: number) => shadeWidth * (share * (SHADE_COUNT - 1) - first + 0.5);
    parts.push(
      element("path", { d: ticks.map(({ share }) => `M${point(at(share), bottom)}v4`).join(""), stroke: MUTED_INK }),
      ...ticks.map(({ share, label }) => text(label, { x: at(share), y: bottom + 16, "text-anchor": "middle" })),
      text(`${weighted ? "Weight" : capitalised(words.arc[1])} in a cell (log scale)`, {
        x: barWidth / 2,
        y: bottom + 32,
        "text-anchor": "middle",
        fill: MUTED_INK,
      }),
    );
  }
  return {
    markup: element("g", { class: "key", "font-size": 11, "shape-rendering": "crispEdges" }, parts),
    width: barWidth + 10 + Math.max(...captions.map((caption) => textWidth(caption, 11))),
    height: bottom + (graded ? 36 : 0),
  };
}
