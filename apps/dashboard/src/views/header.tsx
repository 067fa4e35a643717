import { type Model, TABS } from "../state/model.js";
import { clip, fit, widthOf } from "../text/cells.js";
import { bold, coloured, cyan, dim, green, inverse, yellow } from "../text/style.js";
import { Lines } from "./lines.js";

const TITLES = { live: "Live", levels: "Levels", arcs: "Arcs", analysis: "Analysis" };

export const spinner = (): string => "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏"[Math.floor(performance.now() / 100) % 10];

function status({ work, run }: Model): string {
  if (work?.paused) return yellow("● paused");
  if (work) return cyan(`${spinner()} ${work.stopping ? "stopping" : work.search ? "solving" : "analysing"}`);
  if (!run) return "";
  return run.savedTo ? green("✓ saved") : yellow("○ unsaved");
}

export function Header({ model }: { model: Model }) {
  const { view, graph, size } = model;
  const tabs = TABS.map((tab, index) => {
    if (tab !== view) return ` ${dim(`${index + 1}`)} ${TITLES[tab]} `;
    return coloured() ? cyan(inverse(bold(` ${index + 1} ${TITLES[tab]} `))) : `[${index + 1} ${TITLES[tab]}]`;
  });
  const left = ` ${bold(cyan("feedarc"))}  ${view === "start" ? dim("Choose a graph") : view === "opening" ? "" : tabs.join("")}`;
  const state = status(model);
  const room = size.width - widthOf(left) - widthOf(state) - 3;
  const name = clip(graph?.name ?? "", room - 1);
  const gap = " ".repeat(Math.max(0, room - widthOf(name)));
  return <Lines lines={[fit(`${left}${gap}${name}  ${state}`, size.width)]} />;
}
