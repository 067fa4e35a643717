// The cells as vector paths, one for each shade, in a grid whose unit is a cell.
import { NO_ARC } from "../../matrix/bins.js";
import type { Matrix } from "../../matrix/matrix.js";
import { type ArcRole, SHADE_COUNT, shadesOf } from "../../matrix/shades.js";
import { element } from "../../svg.js";

function layer(matrix: Matrix, role: ArcRole): string {
  const { size, scale, nodesPerBin } = matrix;
  const cells = matrix[role];
  const paths = new Array<string>(SHADE_COUNT).fill("");
  const shadeAt = (row: number, column: number): number => {
    const weight = column < size ? cells[row * size + column] : NO_ARC;
    if (weight === NO_ARC || !scale) return -1;
    return Math.min(SHADE_COUNT - 1, Math.round(scale.share(weight) * (SHADE_COUNT - 1)));
  };
  // A bin on the diagonal holds arcs of both directions, so each takes its own half.
  const halved = nodesPerBin > 1 && role !== "unsolved";
  for (let row = 0; row < size; row++) {
    const isHalf = (column: number) => halved && column === row && matrix.feedback[row * size + row] !== NO_ARC;
    for (let column = 0, run = 1; column < size; column += run) {
      const shade = shadeAt(row, column);
      run = 1;
      if (shade < 0) continue;
      if (isHalf(column)) {
        paths[shade] += `M${column} ${row}${role === "kept" ? "h1v1" : "v1h1"}z`;
        continue;
      }
      while (shadeAt(row, column + run) === shade && !isHalf(column + run)) run++;
      paths[shade] += `M${column} ${row}h${run}v1h-${run}z`;
    }
  }
  const shades = shadesOf(role);
  const drawn = paths.flatMap((d, shade) => (d ? element("path", { fill: shades[shade], d }) : []));
  return drawn.length > 0 ? element("g", { class: `cells ${role}` }, drawn) : "";
}

export function drawCells(matrix: Matrix): string {
  const layers = (["unsolved", "kept", "feedback"] as const).map((role) => layer(matrix, role));
  return element("g", { transform: `scale(${matrix.cell})`, "shape-rendering": "crispEdges" }, layers);
}
