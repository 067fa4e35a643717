import { progressBar } from "../charts/bars.js";
import { type LeagueList, NAME_COLUMNS } from "../engine/protocol.js";
import type { Model } from "../state/model.js";
import { alignRight, fit, widthOf } from "../text/cells.js";
import { panel } from "../text/panel.js";
import { cyan, dim } from "../text/style.js";
import { Lines, type ViewProps } from "./lines.js";
import { listPanel } from "./list-panel.js";

const LEAGUE_TITLES: Record<LeagueList, string> = { places: "League table", upsets: "Biggest upsets" };

const NARROWEST_NAME = 8;

/** Names stand to the left and give way to the figures, which stand to the right. */
const tableColumns = (header: string[]) => (rows: string[][], width: number) => {
  const isName = header.map((name) => NAME_COLUMNS.includes(name));
  const wanted = header.map((name, column) => Math.max(name.length, ...rows.map((row) => widthOf(row[column]))));
  const gap = width < 70 ? " " : "  ";
  const figures = wanted.reduce((sum, cells, column) => sum + gap.length + (isName[column] ? 0 : cells), -gap.length);
  const nameWidth = Math.max(NARROWEST_NAME, Math.floor((width - figures) / isName.filter(Boolean).length));
  const cellOf = (text: string, column: number) =>
    isName[column] ? fit(text, Math.min(nameWidth, Math.max(wanted[column], 24))) : alignRight(text, wanted[column]);
  const format = (row: string[]) => row.map(cellOf).join(gap);
  return { heading: format(header), format };
};

function waitingLines({ work }: Model, width: number): string[] {
  if (!work) return ["There is no ranking.", dim("Press t to read the file as a graph, or o to open another.")];
  const fraction = work.search?.lanes[0].search?.fraction ?? 0;
  return ["Ranking…", progressBar(fraction, width, cyan), dim("Press x to stop now and keep the best.")];
}

export function LeagueView({ model, width, height }: ViewProps) {
  const league = model.run?.result.league;
  const list = model.leagueList;
  const title = LEAGUE_TITLES[list];
  if (!league) return <Lines lines={panel({ title, width, height }, waitingLines(model, width - 4))} />;
  const facts = league.facts.map(([name, value]) => `${dim(name.padEnd(8))} ${value}`);
  const top = panel({ title: "Ranking", width, height: facts.length + 2 }, facts);
  const table = listPanel(model[list], {
    title,
    empty: "None: the ranking overturns no result, or no majority.",
    focused: true,
    layOut: tableColumns(league.headers[list]),
    width,
    height: height - top.length,
  });
  return <Lines lines={[...top, ...table]} />;
}
