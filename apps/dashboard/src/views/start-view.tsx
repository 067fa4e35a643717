import { homedir } from "node:os";
import type { Ensemble } from "@feedarc/generators";
import type { FileRow } from "../engine/protocol.js";
import { GENERATOR_FIELDS } from "../state/choosing.js";
import type { Model } from "../state/model.js";
import { centre, clipStart, fit, spread } from "../text/cells.js";
import { showable } from "../text/names.js";
import { roughly } from "../text/numbers.js";
import { beside, panel, type Size, shares } from "../text/panel.js";
import { blue, cyan, dim, red } from "../text/style.js";
import { Lines, type ViewProps } from "./lines.js";
import { listPanel, selectable } from "./list-panel.js";

const ENSEMBLE_NAMES: Record<Ensemble, string> = {
  er: "Erdős–Rényi",
  rr: "regular",
  brr: "balanced regular",
  sfc: "scale-free config.",
  sfs: "scale-free static",
};

const banner = () => [
  `${cyan("●")} ──→ ${cyan("●")} ──→ ${cyan("●")} ──→ ${cyan("●")}`,
  red("↑                 ╎"),
  red("╰╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╯"),
  dim("Cut the fewest arcs that break every cycle, and see the hierarchy."),
];

const fileColumns = (_: FileRow[], width: number) => ({
  format: ({ name, bytes }: FileRow) =>
    bytes === undefined ? blue(`${name}/`) : spread(name, dim(`${roughly(bytes)}B`), width),
});

function generatorPanel({ generator, pane }: Model, size: Size): string[] {
  const focused = pane === "generator";
  const lines = GENERATOR_FIELDS.map((field, index) => {
    const selected = focused && index === generator.cursor;
    const value =
      field === "model" ? `← ${ENSEMBLE_NAMES[generator.model]} →` : generator[field] + (selected ? "_" : "");
    return selectable(dim(field.padEnd(9)) + value, size.width - 4, selected);
  });
  return panel({ title: "Generate a random graph", focused, ...size }, lines);
}

export function OpeningView({ width, height }: ViewProps) {
  const lines = banner();
  const top = (height - lines.length) >> 1;
  return (
    <Lines lines={Array.from({ length: height }, (_, row) => fit(centre(lines[row - top] ?? "", width), width))} />
  );
}

export function StartView({ model, width, height }: ViewProps) {
  const top =
    height >= 20 ? ["", ...banner(), ""].slice(height < 28 ? 1 : 0).map((line) => fit(centre(line, width), width)) : [];
  const rest = height - top.length;
  const [left, right] = shares(width, 2);
  const folder = `${model.folder}/`.startsWith(`${homedir()}/`)
    ? `~${model.folder.slice(homedir().length)}`
    : model.folder;
  const files = listPanel(model.files, {
    title: clipStart(showable(folder), left - 18),
    empty: "This folder is empty.",
    focused: model.pane === "files",
    layOut: fileColumns,
    width: left,
    height: rest,
  });
  const formHeight = GENERATOR_FIELDS.length + 2;
  const examples = listPanel(model.examples, {
    title: "Examples",
    empty: "None is bundled.",
    focused: model.pane === "examples",
    layOut: fileColumns,
    width: right,
    height: rest - formHeight,
  });
  const form = generatorPanel(model, { width: right, height: formHeight });
  return <Lines lines={[...top, ...beside(files, [...examples, ...form])]} />;
}
