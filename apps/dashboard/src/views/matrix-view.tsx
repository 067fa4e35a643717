import { counted } from "@feedarc/commands";
import { blocksPerCell, matrixChart, matrixLegend } from "../charts/matrix-chart.js";
import type { MatrixPicture } from "../engine/protocol.js";
import type { Model } from "../state/model.js";
import { alignRight, centre, clip, spaces, widthOf, wrap } from "../text/cells.js";
import { clamp, number } from "../text/numbers.js";
import { inside, panel, type Size } from "../text/panel.js";
import { cyan, dim, red } from "../text/style.js";
import { Lines, type ViewProps } from "./lines.js";

const KEY_WIDTH = 20;
const NAMES = { narrowest: 8, widest: 48 };

const noteOn = (picture?: MatrixPicture): string =>
  picture ? dim(picture.cost === undefined ? "as read" : `cost ${number(picture.cost)}`) : "";

/** The matrix alone, as large as the size allows. */
export function matrixPanel(model: Model, size: Size): string[] {
  const { width, height } = inside(size);
  const blocks = Math.min(width, 2 * height);
  const picture = model.matrixOf(blocks);
  const lines = picture ? matrixChart(picture, blocks).map((line) => centre(line, width)) : [];
  const above = new Array<string>((height - lines.length) >> 1).fill("");
  return panel({ title: "Matrix", note: noteOn(picture), ...size }, [...above, ...lines]);
}

function keyLines(picture: MatrixPicture, weighted: boolean): string[] {
  const { nodesPerBin, cost } = picture;
  const [above, below] = cost === undefined ? ["forward", "backward"] : ["kept", "feedback"];
  const binned = nodesPerBin > 1 ? ` A cell is ${counted(nodesPerBin, "node")} wide. Names are of hubs.` : "";
  return [
    `${cyan("⣿⣿")} ${above}, above`,
    `${red("⣿⣿")} ${below}, below`,
    "",
    dim(`${weighted ? "weight" : "arcs"} in a cell`),
    matrixLegend(picture),
    "",
    ...wrap(`An arc leads from its row to its column.${binned}`, KEY_WIDTH).map(dim),
  ];
}

/** Where a line holds two rows of one node each, it names both. */
function namesByLine({ names, nodesPerBin }: MatrixPicture, blocksPerRow: number, lines: number): string[] {
  return Array.from({ length: lines }, (_, line) => {
    const row = (2 * line) / blocksPerRow;
    return blocksPerRow === 1 && nodesPerBin === 1 ? names.slice(row, row + 2).join(", ") : (names[row] ?? "");
  });
}

export function MatrixView({ model, ...size }: ViewProps) {
  const { width, height } = inside(size);
  const blocks = Math.min(width - KEY_WIDTH - NAMES.narrowest - 5, 2 * height);
  const picture = model.matrixOf(blocks);
  const frame = { title: "Matrix", note: noteOn(picture), ...size };
  if (!picture?.size) return <Lines lines={panel(frame, [dim(picture ? "The graph has no nodes." : "…")])} />;
  const chart = matrixChart(picture, blocks);
  const side = widthOf(chart[0]);
  const names = namesByLine(picture, blocksPerCell(picture, blocks), chart.length);
  const longest = Math.min(NAMES.widest, Math.max(...names.map(widthOf)));
  const nameWidth = clamp(longest, 1, width - side - KEY_WIDTH - 5);
  const margin = spaces((width - nameWidth - side - KEY_WIDTH - 5) >> 1);
  const key = keyLines(picture, model.graph?.facts?.weighted ?? false);
  const lines = Array.from({ length: height }, (_, row) => {
    if (row >= chart.length) return margin + spaces(nameWidth + side + 5) + (key[row] ?? "");
    const name = names[row];
    const label = alignRight(clip(name, nameWidth), nameWidth) + dim(name ? " ┤" : " │");
    return `${margin}${label}${chart[row]}${dim("│")}  ${key[row] ?? ""}`;
  });
  return <Lines lines={panel(frame, lines)} />;
}
