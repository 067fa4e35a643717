import { LEAGUE_LISTS } from "../engine/protocol.js";
import { type Model, TABS } from "../state/model.js";
import { clip, fit, spaces, widthOf } from "../text/cells.js";
import { amber, bold, coloured, cyan, dim, green, inverse } from "../text/style.js";
import { Lines } from "./lines.js";

const TITLES = {
  live: "Live",
  levels: "Levels",
  arcs: "Arcs",
  analysis: "Analysis",
  matrix: "Matrix",
  places: "Table",
  upsets: "Upsets",
};
/** The product's name gives way to this much of the graph's. */
const NAME_ROOM = 16;

export const spinner = (): string => "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏"[Math.floor(performance.now() / 100) % 10];

function status({ work, run }: Model): string {
  if (work?.paused) return amber("● paused");
  if (work) return cyan(`${spinner()} ${work.stopping ? "stopping" : work.search ? "solving" : "analysing"}`);
  if (!run) return "";
  return run.savedTo ? green("✓ saved") : amber("○ unsaved");
}

function tabsOf({ view, leagueList }: Model): string {
  if (view === "start" || view === "opening") return view === "start" ? dim("Choose a graph") : "";
  const [tabs, chosen] = view === "league" ? [LEAGUE_LISTS, leagueList] : [TABS, view];
  const titles = tabs.map((tab, index) => {
    if (tab !== chosen) return ` ${dim(`${index + 1}`)} ${TITLES[tab]} `;
    return coloured() ? cyan(inverse(bold(` ${index + 1} ${TITLES[tab]} `))) : `[${index + 1} ${TITLES[tab]}]`;
  });
  return titles.join("");
}

export function Header({ model }: { model: Model }) {
  const { graph, size } = model;
  const tabs = tabsOf(model);
  const brand = ` ${bold(cyan("feedarc"))}  `;
  const fitsBrand = widthOf(`${brand}${tabs}  ○ unsaved `) + NAME_ROOM <= size.width;
  const left = fitsBrand ? brand + tabs : tabs;
  const state = status(model);
  const room = size.width - widthOf(left) - widthOf(state) - 2;
  const name = clip(graph?.name ?? "", room - 2);
  return (
    <Lines lines={[fit(`${left}${spaces(room - widthOf(name) - 1)}${name}${name ? " " : ""} ${state}`, size.width)]} />
  );
}
